package org.boardwright.driver.ipc52;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Sample;
import org.boardwright.driver.ipc52.live.LiveValues;
import org.boardwright.driver.ipc52.protocol.RunCard;
import org.boardwright.driver.ipc52.protocol.RunCommand;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.driver.ipc52.settings.Field;
import org.boardwright.driver.ipc52.settings.Field.Kind;
import org.boardwright.driver.ipc52.settings.FieldWords;
import org.boardwright.link.LinkException;
import org.boardwright.model.Names;
import org.boardwright.model.ipc52.Ipc52Facts;

/**
 * The user outputs and the PB outputs. Each command sets eight lines and none reads them, so a line that the file leaves
 * out goes off. The record never switches one on: the card may have lost its power since, or be another card.
 */
final class OutputBanks {
    static final List<Kind> BOTH = List.of(Kind.OUTPUT, Kind.PB);
    private final CardFile file;
    private final CardState known;
    private final CardState byHand = new CardState();
    private boolean holding;

    OutputBanks(CardFile file, CardState known) {
        this.file = file;
        this.known = known;
    }

    boolean hasOtherFunction(Kind bank) {
        return known.contradicts(file.wanted(), function(bank));
    }

    /** Commands 19 and 20 are only for user outputs, and RUN mode cannot read whether the lines are such. */
    Optional<String> functionWarning(Kind bank) {
        return Optional.of(
                        "RUN mode cannot check that the " + (bank == Kind.OUTPUT ? "output" : "PB")
                                + " lines are set up as user"
                                + " outputs, and no record shows it. The manual allows switching them only then. Download in SET-UP mode first.")
                .filter(text -> isSet(bank) && !known.has(function(bank)));
    }

    Optional<String> leftOutWarning(Kind bank) {
        FieldWords wording = new FieldWords(file);
        String leftOut = Ipc52Facts.LINES
                .wholeNumbers()
                .mapToObj(bank::at)
                .filter(field -> !file.wanted().has(field))
                .map(field -> wording.label(field) + " off")
                .collect(Collectors.joining(", "));
        return Optional.of(
                        "The card sets eight lines at once and cannot report them, so the lines that have no state in the file are also set: "
                                + leftOut + ".")
                .filter(text -> !leftOut.isEmpty());
    }

    List<String> holdWarnings() {
        return BOTH.stream()
                .filter(bank -> isSet(bank) && !hasOtherFunction(bank))
                .flatMap(bank -> Stream.concat(leftOutWarning(bank).stream(), functionWarning(bank).stream()))
                .toList();
    }

    void send(RunCard card, Kind bank) throws LinkException {
        card.tell(
                command(bank),
                (bank == Kind.OUTPUT ? "outputs" : "PB lines") + " 7 to 0 = "
                        + Integer.toBinaryString(0x100 | bits(bank)).substring(1),
                bits(bank));
    }

    /** Sends the outputs, which a card forgets without power, and returns what was sent. */
    Map<String, Sample> hold(RunCard card, Hold hold) throws LinkException {
        Map<Field, String> outputs = new LiveValues(file).switchable();
        outputs.forEach((field, name) -> byHand.with(
                field,
                hold.switchedByHand(name)
                        .map(on -> on ? 1 : 0)
                        .or(() -> file.wanted().valid(field))
                        .orElse(0)));
        for (Kind bank : outputs.keySet().stream()
                .map(Field::kind)
                .distinct()
                .filter(each -> !hasOtherFunction(each))
                .toList()) {
            card.ask(command(bank), bits(bank));
        }
        holding = true;
        Map<String, Sample> samples = new HashMap<>();
        outputs.forEach((field, name) -> samples.put(
                name,
                hasOtherFunction(field.kind())
                        ? new Sample.Missing("needs SET-UP mode")
                        : new Sample.State(isOn(field))));
        return samples;
    }

    /** Only while the outputs are held is it known how to leave the other seven as they are. */
    void switchOne(RunCard card, String signal, boolean on) throws LinkException {
        Field field = new LiveValues(file)
                .switchable().entrySet().stream()
                        .filter(output -> holding
                                && Names.same(output.getValue(), signal)
                                && !hasOtherFunction(output.getKey().kind()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElseThrow(() -> new BoardException("the card cannot switch " + signal
                                + " alone; monitor it while holding the file's outputs"));
        byHand.with(field, on ? 1 : 0);
        card.ask(command(field.kind()), bits(field.kind()));
    }

    private int bits(Kind bank) {
        return Ipc52Facts.LINES
                .wholeNumbers()
                .map(line -> isOn(bank.at(line)) ? 1 << line : 0)
                .sum();
    }

    private boolean isOn(Field field) {
        return byHand.valid(field).or(() -> file.wanted().valid(field)).orElse(0) == 1;
    }

    private boolean isSet(Kind bank) {
        return file.wanted().fields().stream().anyMatch(field -> field.kind() == bank);
    }

    private static Field function(Kind bank) {
        return (bank == Kind.OUTPUT ? Kind.OUTPUT_LINES : Kind.PB_LINES).only();
    }

    private static RunCommand command(Kind bank) {
        return bank == Kind.OUTPUT ? RunCommand.SET_OUTPUT_LINES : RunCommand.SET_PB_LINES;
    }
}
