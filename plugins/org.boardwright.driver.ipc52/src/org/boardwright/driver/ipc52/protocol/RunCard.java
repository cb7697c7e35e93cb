package org.boardwright.driver.ipc52.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Glitch;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;

/** One card in RUN mode. Its name starts every frame, and so ends a frame that was broken off. */
public final class RunCard {
    /** Nothing answers to the name. */
    public static final class Absent extends BoardException {
        Absent() {
            super("no card answers");
        }
    }

    private static final int MOST_ATTEMPTS = 5;
    private static final int MOST_SILENCES = 2;
    private static final int LOG_END = 0xAA;
    private static final int MOST_LOGGED = 447;
    private static final int UNIT_AT = 1;
    private static final List<RunCommand> UNITS = List.of(RunCommand.USE_CELSIUS, RunCommand.USE_FAHRENHEIT);

    /** How far to look for an echo among the nibbles of a card that is sending. */
    private static final int LONGEST_BURST = 400;

    private final Handshake handshake;
    private final int name;
    private final ChecksumRule sums = new ChecksumRule();
    private boolean checksum;
    private boolean valuesInDoubt;

    /** The command that gives the card the unit that it was last known to have. */
    private Optional<RunCommand> unit = Optional.empty();

    RunCard(Handshake handshake, int name, boolean checksum) {
        this.handshake = handshake;
        this.name = name;
        this.checksum = checksum;
    }

    /** Whether DIP 7 is on, as the last {@link #configuration} found it. */
    public boolean usesChecksum() {
        return checksum;
    }

    /** Whether a broken frame may have left another set-point or hysteresis behind. */
    public boolean valuesInDoubt() {
        return valuesInDoubt;
    }

    /** Counts the bytes found between commands, any of which casts doubt on the answer before it. */
    public int leftovers() {
        return handshake.leftovers();
    }

    /** Counts the whole answers found between commands. The answer before one may have been another master's. */
    public int lateAnswers() {
        return handshake.lateAnswers();
    }

    /** Whether one reading can be believed: it has a checksum, and no other master was heard. */
    public boolean isChecked() {
        return checksum && !handshake.hasOtherMaster();
    }

    /** Whether the name is echoed. It is asked once, for scans. */
    public boolean isEchoed() throws LinkException {
        try {
            handshake.send(new int[] {name}, 1, Duration.ZERO, 0, "card " + name + ": are you there?");
            return true;
        } catch (ExchangeFailure failed) {
            return false;
        }
    }

    /** The answer to command 31. Call it first: it also finds out whether the card wants checksums. */
    public int[] configuration() throws LinkException {
        int[] answer = persist(attempt -> configurationOnce(attempt == 1 ? checksum : attempt % 2 == 1));
        unit = Optional.of(answer[UNIT_AT]).filter(code -> code < UNITS.size()).map(UNITS::get);
        return answer;
    }

    /** For commands that only read, or that do no harm when repeated. */
    public int[] ask(RunCommand command, int... parameters) throws LinkException {
        settleSums(parameters);
        return persist(attempt -> {
            transmit(command, "", checksum, parameters);
            return command.answer == 0
                    ? new int[0]
                    : answer(command, handshake.read(length(command.answer), Handshake.ANSWER_TIME), command.answer);
        });
    }

    /**
     * Sends a command once.
     *
     * @throws Glitch if the card may have taken something else
     */
    public void tell(RunCommand command, String meaning, int... parameters) throws LinkException {
        settleSums(parameters);
        try {
            transmit(command, meaning, checksum, parameters);
            handshake.expectNothing();
        } catch (ExchangeFailure failed) {
            // A card that answers at once has dropped the broken frame; one that does not has swallowed more bytes.
            try {
                configurationOnce(checksum);
            } catch (ExchangeFailure again) {
                valuesInDoubt |=
                        !checksum && (command == RunCommand.SET_SETPOINT || command == RunCommand.SET_HYSTERESIS);
                configuration();
            }
            undo(failed);
            throw new Glitch(failed.lasting().getMessage());
        }
    }

    /**
     * A channel's log, newest first: tenths of °F, or counts.
     *
     * @throws CancellationException after the card was told to stop sending
     */
    public int[] log(int channel, BooleanSupplier cancelled) throws LinkException {
        settleSums(channel);
        int[] values = persist(attempt -> {
            transmit(RunCommand.READ_LOG, "channel " + channel, checksum, channel);
            return logAnswer(cancelled);
        });
        return IntStream.range(0, values.length / 3 - 1)
                .map(index -> Signed.measured(values, index * 3))
                .toArray();
    }

    private interface Attempt {
        int[] run(int number) throws LinkException, ExchangeFailure;
    }

    private int[] persist(Attempt attempt) throws LinkException {
        List<ExchangeFailure> failures = new ArrayList<>();
        for (int number = 1; ; number++) {
            if (handshake.heardStream()) {
                interrupt(RunCommand.STOP_STREAMING);
            }
            int[] answer;
            try {
                answer = attempt.run(number);
            } catch (ExchangeFailure failed) {
                failures.add(failed);
                if (failures.stream()
                                .filter(each -> each.kind == ExchangeFailure.Kind.SILENCE)
                                .count()
                        == MOST_SILENCES) {
                    throw new Absent();
                }
                if (number == MOST_ATTEMPTS) {
                    throw failed.lasting();
                }
                restoreUnit(failed);
                continue;
            }
            for (ExchangeFailure failed : failures) {
                undo(failed);
            }
            return answer;
        }
    }

    /** One wrong bit makes 27 of 31, and 26 of 24. This comes before the next try, whose answer may depend on the unit. */
    private void restoreUnit(ExchangeFailure failed) throws LinkException {
        if (!checksum
                && unit.isPresent()
                && UNITS.stream().anyMatch(command -> failed.commandsEchoed.contains(command.code))) {
            interrupt(unit.get());
        }
    }

    /** Without a checksum, a damaged code runs another command at once. Two of those last, and cannot be read. */
    private void undo(ExchangeFailure failed) throws LinkException {
        Map<RunCommand, RunCommand> remedies = Map.of(
                RunCommand.BUZZER_ON, RunCommand.BUZZER_OFF, RunCommand.STOP_SCANNING, RunCommand.START_SCANNING);
        for (Map.Entry<RunCommand, RunCommand> remedy : remedies.entrySet()) {
            if (!checksum && failed.commandsEchoed.contains(remedy.getKey().code)) {
                interrupt(remedy.getValue());
            }
        }
    }

    private int[] configurationOnce(boolean withSum) throws LinkException, ExchangeFailure {
        RunCommand command = RunCommand.READ_CONFIGURATION;
        transmit(command, "", withSum);
        boolean summed = withSum;
        int[] nibbles = handshake.read(2 * command.answer + (withSum ? 2 : 0), Handshake.ANSWER_TIME);
        if (nibbles.length == 0 && !withSum) {
            handshake.resume(nibbles(command.code), 2 * command.answer + 2, "no answer yet, so its checksum");
            summed = true;
            nibbles = handshake.read(2 * command.answer + 2, Handshake.ANSWER_TIME);
        }
        int[] answer = checked(command, nibbles, command.answer, summed);
        checksum = summed;
        return answer;
    }

    private int[] logAnswer(BooleanSupplier cancelled) throws LinkException, ExchangeFailure {
        int[] end = nibbles(LOG_END, LOG_END, LOG_END);
        IntStream.Builder nibbles = IntStream.builder();
        for (int count = 1; count <= MOST_LOGGED + 1; count++) {
            if (cancelled.getAsBoolean()) {
                interrupt(RunCommand.ABORT_LOG);
                throw new CancellationException();
            }
            int[] entry = handshake.read(end.length, Handshake.ANSWER_TIME.plus(handshake.wireTime(logLength(count))));
            IntStream.of(entry).forEach(nibbles);
            if (entry.length < end.length || Arrays.equals(entry, end)) {
                if (checksum && entry.length == end.length) {
                    IntStream.of(handshake.read(2, Duration.ZERO)).forEach(nibbles);
                }
                return answer(RunCommand.READ_LOG, nibbles.build().toArray(), count * 3);
            }
        }
        throw handshake.badAnswer("the log has no end mark");
    }

    private int[] answer(RunCommand command, int[] nibbles, int count) throws LinkException, ExchangeFailure {
        return checked(command, nibbles, count, checksum);
    }

    private int[] checked(RunCommand command, int[] nibbles, int count, boolean summed)
            throws LinkException, ExchangeFailure {
        String title = Handshake.title(command);
        handshake.expectEnd(nibbles, 2 * count + (summed ? 2 : 0), title);
        if (IntStream.of(nibbles).anyMatch(nibble -> nibble > 0x0F)) {
            throw handshake.badAnswer("the answer to '" + title + "' held a data byte above 0F");
        }
        int[] values = IntStream.range(0, nibbles.length / 2)
                .map(index -> nibbles[2 * index] << 4 | nibbles[2 * index + 1])
                .toArray();
        int[] answer = Arrays.copyOf(values, count);
        if (summed && !sums.accepts(answer, values[count])) {
            throw handshake.badAnswer("the answer to '" + title + "' had a wrong checksum");
        }
        return answer;
    }

    /** The configuration often sums alike either way; measured values seldom do. */
    private void settleSums(int... parameters) throws LinkException {
        for (RunCommand question : List.of(RunCommand.READ_COLD_JUNCTION, RunCommand.READ_CHANNELS)) {
            if (checksum && sums.isOpenFor(parameters)) {
                ask(question);
            }
        }
    }

    private void transmit(RunCommand command, String meaning, boolean withSum, int... parameters)
            throws LinkException, ExchangeFailure {
        Parameters.check(command, command.parameters, parameters);
        if (UNITS.contains(command)) {
            unit = Optional.of(command);
        }
        int[] sum = withSum ? nibbles(sums.ofRequest(command.code, parameters)) : new int[0];
        int[] frame = Stream.of(new int[] {name, command.code}, nibbles(parameters), sum)
                .flatMapToInt(IntStream::of)
                .toArray();
        String detail = meaning.isEmpty() && parameters.length > 0 ? Arrays.toString(parameters) : meaning;
        int answerLength = command == RunCommand.READ_LOG ? logLength(0) : length(command.answer);
        handshake.send(
                frame,
                1,
                Duration.ZERO,
                answerLength,
                handshake.link().isTraced()
                        ? "card " + name + ", " + Parameters.meaning(command.code, command, detail)
                        : "");
    }

    /**
     * Sends a command to a card that may be sending. Its name and the code stand out among nibbles. The checksum goes
     * out in any case, since a card without one has finished the command by then and ignores it.
     */
    private void interrupt(RunCommand command) throws LinkException {
        Link link = handshake.link();
        int[] frame = {name, command.code, command.code >> 4, command.code & 0x0F};
        link.trace(
                Trace.Kind.SENT,
                Handshake.bytes(frame),
                "card " + name + ", " + Parameters.meaning(command.code, command, ""));
        for (int value : frame) {
            link.write(Handshake.bytes(value));
            int[] heard = {};
            for (int count = 0;
                    count < LONGEST_BURST && (count == 0 || heard.length == 1 && heard[0] != value);
                    count++) {
                heard = handshake.read(1, Duration.ZERO);
            }
        }
        link.awaitSilence();
    }

    /** The most bytes that a log can have after so many entries. */
    private int logLength(int entriesRead) {
        return length(3 * (MOST_LOGGED + 1 - entriesRead));
    }

    private int length(int values) {
        return 2 * values + (checksum ? 2 : 0);
    }

    private static int[] nibbles(int... values) {
        return IntStream.of(values)
                .flatMap(value -> IntStream.of(value >> 4, value & 0x0F))
                .toArray();
    }
}
