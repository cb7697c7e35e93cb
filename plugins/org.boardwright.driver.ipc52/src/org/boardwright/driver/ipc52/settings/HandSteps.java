package org.boardwright.driver.ipc52.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drawing;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Checksum;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;

/** What only a person can set on a card, and what to do between its two modes. */
public final class HandSteps {
    public static final String TO_RUN_MODE = "run-mode";
    public static final String TO_SET_UP_MODE = "set-up-mode";

    private static final String SWITCHES = "dip_switches";
    private static final String NEEDS = "a change at the card";
    private static final int CHECKSUM_DIP = 7;
    private static final int FIRST_SHUNT_CHANNEL = 16;

    private HandSteps() {}

    public static List<Setting> of(CardFile file) {
        return List.of(lineHardware(file.board().bus().line()), shunts(file), switches(file.board()));
    }

    /** @param then what follows once the card is in that mode, as a sentence with a space before it, or nothing */
    private static NextStep toMode(BoardConfig board, boolean setUpMode, String then) {
        List<Boolean> dips = dips(board, setUpMode);
        return new NextStep(
                setUpMode ? TO_SET_UP_MODE : TO_RUN_MODE,
                "Put " + board.name()
                        + (setUpMode ? " in SET-UP mode: leave it alone on the line, on" : " in RUN mode: on")
                        + " DSW2 set " + positions(dips) + ", and switch the card off and on." + then,
                Optional.of(drawing(dips)));
    }

    public static NextStep toRunMode(BoardConfig board) {
        return toMode(board, false, " Then download again.");
    }

    public static NextStep toSetUpMode(BoardConfig board) {
        return toMode(board, true, " Then download again, this card alone.");
    }

    /** Into SET-UP mode for a tool, and back. */
    public static Tool.Detour detour(BoardConfig board) {
        return new Tool.Detour(toMode(board, true, ""), toMode(board, false, ""));
    }

    /** A card in RUN mode reveals DIP 7. */
    public static void checkChecksum(BoardConfig board, boolean checksum, Reading reading) {
        List<Boolean> dips = new ArrayList<>(dips(board, false));
        if (dips.set(CHECKSUM_DIP - 1, checksum) != checksum) {
            reading.see(SWITCHES, new Value(wire(dips), "DIP 7 " + (checksum ? "ON" : "OFF")))
                    .hint(
                            SWITCHES,
                            "the card works " + (checksum ? "with" : "without")
                                    + " checksums; move DIP 7, and switch it off and on");
        }
    }

    private static Setting switches(BoardConfig board) {
        List<Boolean> dips = dips(board, false);
        String meaning =
                board.bus().baud() + " baud, " + Ipc52Facts.unit(board.stated()).getLiteral() + ", checksum "
                        + Literals.onOff(board.stated().isOn(Checksum.class));
        return new Setting(
                SWITCHES,
                "DIP switch DSW2",
                new Value(wire(dips), meaning),
                new Route.ByHand(
                        "a change of the DIP switches",
                        "On DSW2 set " + positions(dips)
                                + ". DIP 8 is ON only for SET-UP mode. The card reads them when it is switched on.",
                        Optional.of(drawing(dips))));
    }

    private static Setting lineHardware(LineType line) {
        String ends = " only if the card is at an end of the line.";
        Drawing.Jumper receiver = new Drawing.Jumper("J9", 3, List.of(2), "2-3");
        Route step =
                switch (line) {
                    case RS232 ->
                        new Route.ByHand(
                                NEEDS,
                                "With the power off, fit a MAX 232 as IC14 (as delivered), and leave IC15, IC18, IC19 and IC20 empty.");
                    case CURRENT_LOOP ->
                        new Route.ByHand(
                                NEEDS,
                                "With the power off, fit an HCPL 4200 as IC15 and an HCPL 4100 as IC19, and leave"
                                        + " IC14, IC18 and IC20 empty. The loop is passive: give it a supply.");
                    case RS422 ->
                        new Route.ByHand(
                                NEEDS,
                                "With the power off, fit an SN 75176 as IC18 and as IC20, and leave IC14, IC15 and IC19 empty."
                                        + " Set J3 to 2-3 and 4-5, and J9 to 2-3. Close J4, J5, J6 and J7" + ends,
                                Optional.of(new Drawing.Jumpers(
                                        List.of(new Drawing.Jumper("J3", 5, List.of(2, 4), "2-3, 4-5"), receiver))));
                    case RS485 ->
                        new Route.ByHand(
                                NEEDS,
                                "With the power off, fit an SN 75176 as IC18, and leave IC14, IC15, IC19 and IC20 empty."
                                        + " Set J3 to 1-2 and 3-4, and J9 to 2-3. Close J4 and J5" + ends,
                                Optional.of(new Drawing.Jumpers(
                                        List.of(new Drawing.Jumper("J3", 5, List.of(1, 3), "1-2, 3-4"), receiver))));
                };
        return new Setting("line_drivers", "line drivers and jumpers", Value.of(line.getLiteral()), step);
    }

    private static Setting shunts(CardFile file) {
        List<Channel> inputs = file.channels().stream()
                .filter(channel -> ProbeFacts.of(channel.getProbe()).needsShunt())
                .toList();
        String places = inputs.stream().map(HandSteps::shuntPlace).collect(Collectors.joining(", "));
        String instruction = inputs.isEmpty()
                ? "Leave the eight places for 100 Ω shunts below CN4 empty, as delivered."
                : "Below CN4, fit a 100 Ω shunt in "
                        + inputs.stream()
                                .map(channel -> "place " + shuntPlace(channel) + " (channel " + channel.getNumber()
                                        + " " + channel.getName() + ")")
                                .collect(Collectors.joining(", "))
                        + ". Leave the other places empty.";
        Value value =
                new Value(places, inputs.isEmpty() ? "none" : (inputs.size() == 1 ? "place " : "places ") + places);
        return new Setting("shunts", "100 Ω shunts", value, new Route.ByHand(NEEDS, instruction));
    }

    private static String shuntPlace(Channel channel) {
        return Integer.toString(channel.getNumber() - FIRST_SHUNT_CHANNEL + 1);
    }

    private static List<Boolean> dips(BoardConfig board, boolean setUpMode) {
        return Ipc52Facts.dipSwitches(board.stated(), board.bus().baud(), setUpMode);
    }

    private static Drawing drawing(List<Boolean> dips) {
        return new Drawing.DipSwitch("DSW2", dips);
    }

    private static String wire(List<Boolean> dips) {
        return dips.stream().map(on -> on ? "1" : "0").collect(Collectors.joining());
    }

    /** Such as "DIP 3, 7 ON and DIP 1, 2, 4, 5, 6, 8 OFF". */
    private static String positions(List<Boolean> dips) {
        return Stream.of(true, false)
                .filter(dips::contains)
                .map(on -> IntStream.range(0, dips.size())
                        .filter(index -> dips.get(index).equals(on))
                        .mapToObj(index -> Integer.toString(index + 1))
                        .collect(Collectors.joining(", ", "DIP ", on ? " ON" : " OFF")))
                .collect(Collectors.joining(" and "));
    }
}
