package org.boardwright.driver.ipc52;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.line.Progress;
import org.boardwright.driver.ipc52.live.DataLog;
import org.boardwright.driver.ipc52.protocol.CardLine;
import org.boardwright.driver.ipc52.protocol.RunCard;
import org.boardwright.driver.ipc52.protocol.RunCommand;
import org.boardwright.driver.ipc52.protocol.SetUpCard;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;

/** What a card can do beside holding settings. */
record CardTools(Cards cards, CardFile file, Tool.Operator operator) {
    private static final String CHANNEL = "channel";
    private static final Tool.Parameter ANY_CHANNEL =
            new Tool.Parameter(CHANNEL, "Channel", false, board -> channels(board, channel -> true));

    private static final Tool LOG = new Tool(
            "log",
            "Read the data logger",
            "Reads the logged values, and leaves them on the card. Their times are counted back from now.",
            false,
            List.of(ANY_CHANNEL));
    private static final Tool CALIBRATE = new Tool(
            "calibrate",
            "Calibrate a voltage or current input",
            "Guides you through calibrating the offset and the gain of one input. The card must be in SET-UP mode, and you need a 2 V or 20 mA reference.",
            true,
            List.of(
                    new Tool.Parameter(
                            CHANNEL,
                            "Channel",
                            true,
                            board -> channels(board, channel -> ChannelGroup.of(channel) == ChannelGroup.SIGNAL)),
                    new Tool.Parameter("step", "Step", false, board -> List.of(Calibration.OFFSET, Calibration.GAIN))));
    private static final Tool COLD_JUNCTION = new Tool(
            "cold-junction",
            "Adjust the cold junction",
            "Tells the card the true temperature at its sensor, which every thermocouple depends on. The card must be in SET-UP mode.",
            true,
            List.of(new Tool.Parameter(
                    "temperature",
                    "Temperature at the card, " + Ipc52Facts.AMBIENT_CELSIUS + " °C, such as 23.5 °C",
                    true,
                    board -> List.of(),
                    text -> ColdJunction.stored(text).isPresent())));
    private static final Tool RESET = new Tool(
            "reset-minmax",
            "Reset minimum and maximum",
            "Resets the card's minimum and maximum to the present value.",
            true,
            List.of(ANY_CHANNEL));
    private static final Tool BEEP =
            new Tool("beep", "Beep", "Sounds the card's buzzer, to find it by ear.", false, List.of());
    private static final Tool SYNCHRONISE = new Tool(
            "sync-leds",
            "Synchronise the LEDs",
            "Restarts the channel scan of all cards on the bus together, so that their LEDs run in step.",
            false,
            List.of());

    static final List<Tool> ALL = List.of(LOG, CALIBRATE, COLD_JUNCTION, RESET, BEEP, SYNCHRONISE);

    static boolean needsSetUpMode(Tool tool) {
        return tool.equals(CALIBRATE) || tool.equals(COLD_JUNCTION);
    }

    Tool.Result run(Tool tool, Map<String, String> arguments) throws LinkException {
        Optional<Channel> channel = file.channels().stream()
                .filter(each -> each.getName().equals(arguments.get(CHANNEL)))
                .findFirst();
        if (tool.equals(CALIBRATE)) {
            return new Calibration(inSetUpMode(), cards.line(), operator)
                    .run(channel.orElseThrow(), Optional.ofNullable(arguments.get("step")));
        }
        if (tool.equals(COLD_JUNCTION)) {
            Tool.Result result = ColdJunction.adjust(
                    inSetUpMode(),
                    ColdJunction.stored(arguments.getOrDefault("temperature", ""))
                            .orElseThrow());
            cards.line().dismiss(CardLine.Doubt.COLD_JUNCTION);
            return cards.line().dismiss(CardLine.Doubt.HALF_COMMAND)
                    ? Tool.Result.of(result.message()
                            + " The card was found in the middle of a command: run a plan to check its other settings.")
                    : result;
        }
        if (tool.equals(SYNCHRONISE)) {
            return synchronise();
        }
        RunCard card = inRunMode(file.board());
        if (tool.equals(LOG)) {
            return log(card, channel);
        }
        if (tool.equals(BEEP)) {
            card.ask(RunCommand.BEEP);
            return Tool.Result.of("The card was told to beep.");
        }
        List<Channel> channels = channel.map(List::of).orElseGet(file::acquired);
        for (Channel each : channels) {
            card.ask(RunCommand.RESET_MINIMUM_AND_MAXIMUM, each.getNumber());
        }
        return Tool.Result.of(
                channels.isEmpty()
                        ? "No channel is in acquisition."
                        : "Reset the minimum and maximum of "
                                + channels.stream().map(Channel::getName).collect(Collectors.joining(", ")) + ".");
    }

    private Tool.Result log(RunCard card, Optional<Channel> only) throws LinkException {
        Progress progress = new Progress() {
            @Override
            public void report(String subject, String doing, int done, int total) {
                operator.report(doing, done, total);
            }

            @Override
            public boolean isCancelled() {
                return operator.isCancelled();
            }
        };
        List<Tool.Series> history = DataLog.read(
                card,
                file,
                number -> only.map(channel -> channel.getNumber() == number).orElse(true),
                progress);
        int values =
                history.stream().mapToInt(series -> series.samples().size()).sum();
        return new Tool.Result(
                values == 0
                        ? "The log is empty."
                        : "Logged values: " + values
                                + ". The card keeps no times, so each may be late by up to one logger period.",
                history);
    }

    /** A card that is not scanning measures nothing, so every card is started again whatever happens. */
    private Tool.Result synchronise() throws LinkException {
        List<RunCard> all = new ArrayList<>();
        for (BoardConfig board : cards.boards()) {
            try {
                all.add(inRunMode(board));
            } catch (BoardException failure) {
                throw new BoardException("nothing was sent, because of " + board.name() + ": " + failure.getMessage());
            }
        }
        List<String> stopped = new ArrayList<>();
        try {
            for (RunCard card : all) {
                card.ask(RunCommand.STOP_SCANNING);
            }
        } finally {
            for (int index = 0; index < all.size(); index++) {
                try {
                    all.get(index).ask(RunCommand.START_SCANNING);
                } catch (LinkException failure) {
                    stopped.add(cards.boards().get(index).name());
                }
            }
            failIfStopped(stopped);
        }
        return Tool.Result.of("Restarted the scan of "
                + cards.boards().stream().map(BoardConfig::name).collect(Collectors.joining(", ")) + ".");
    }

    private static void failIfStopped(List<String> stopped) throws BoardException {
        if (!stopped.isEmpty()) {
            throw new BoardException("the line failed, and " + String.join(", ", stopped)
                    + " may have stopped measuring; check the cable and"
                    + " synchronise again, or switch the cards off and on");
        }
    }

    private RunCard inRunMode(BoardConfig board) throws LinkException {
        if (cards.reach(board) instanceof Cards.Contact.InRun run) {
            return run.card();
        }
        throw new BoardException(
                "this needs RUN mode, but a card is in SET-UP mode; set its DIP 8 off, and switch it off and on");
    }

    /** Unlike a download, a tool never gives a card an address, so one with another board's is the wrong card. */
    private SetUpCard inSetUpMode() throws LinkException {
        if (!(cards.reach(file.board()) instanceof Cards.Contact.InSetUp setUp)) {
            throw new BoardException(
                    "this needs SET-UP mode; leave the card alone on the line, set DIP 8 on, and switch it off and on");
        }
        if (setUp.name() != file.board().address() && cards.boards().size() > 1) {
            throw new BoardException("the card in SET-UP mode has the address " + setUp.name() + ", not "
                    + file.board().address() + "; connect the right card, or download this one first");
        }
        return setUp.card();
    }

    private static List<String> channels(BoardConfig board, IntPredicate numbers) {
        return new CardFile(board)
                .channels().stream()
                        .filter(channel -> channel.getProbe() != Probe.OFF && numbers.test(channel.getNumber()))
                        .map(Channel::getName)
                        .toList();
    }
}
