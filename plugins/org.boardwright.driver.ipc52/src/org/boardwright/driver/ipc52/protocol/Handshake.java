package org.boardwright.driver.ipc52.protocol;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;

/** Sends one byte at a time and waits for its echo, as both modes demand. */
final class Handshake {
    /** The manual gives no answer time. This leaves room for a write to the EEPROM. */
    static final Duration ANSWER_TIME = Duration.ofMillis(100);

    private static final int NONE = -1;

    /** More unasked nibbles than this can only be a timed transmission or its like. */
    private static final int STREAM_NIBBLES = 100;

    private final Link link;
    private int stray = NONE;
    private int leftovers;
    private int lateAnswers;
    private boolean heardStream;

    Handshake(Link link) {
        this.link = link;
    }

    Link link() {
        return link;
    }

    /**
     * Sends a command.
     *
     * @param codeAt where the command's code stands in the frame
     * @param answerLength of what follows the last echo: a server or a radio link may hand both over together
     */
    void send(int[] frame, int codeAt, Duration firstEcho, int answerLength, String meaning)
            throws LinkException, ExchangeFailure {
        byte[] waiting = link.drain();
        noteUnasked(waiting);
        lateAnswers += nibbles(waiting) >= RunFrames.VALUE_NIBBLES ? 1 : 0;
        for (int index = 0; index < frame.length; index++) {
            Duration answer = wireTime(index == frame.length - 1 ? answerLength : 0);
            int[] echo = index == 0 ? open(frame[0], firstEcho.plus(answer)) : carryOn(frame[index], answer);
            if (echo.length != 1 || echo[0] != frame[index]) {
                link.trace(Trace.Kind.SENT, bytes(Arrays.copyOf(frame, index + 1)), meaning);
                throw wrongEcho(frame[index], echo, index, codeAt);
            }
        }
        if (link.isTraced()) {
            link.trace(Trace.Kind.SENT, bytes(frame), meaning + "; each byte echoed");
        }
    }

    /** Sends more of a command that was begun. */
    void resume(int[] rest, int answerLength, String meaning) throws LinkException, ExchangeFailure {
        link.trace(Trace.Kind.SENT, bytes(rest), meaning);
        for (int value : rest) {
            int[] echo = carryOn(value, wireTime(answerLength));
            if (echo.length != 1 || echo[0] != value) {
                throw wrongEcho(value, echo, 1, 0);
            }
        }
    }

    Duration wireTime(int bytes) {
        return link.settings().wireTime(bytes);
    }

    /** Fewer values come back if time runs out. */
    int[] read(int count, Duration answerTime) throws LinkException {
        return values(link.read(count, answerTime));
    }

    /** Fails unless the answer has its length and nothing follows it. Beside another master, that is waited for. */
    void expectEnd(int[] answer, int length, String meaning) throws LinkException, ExchangeFailure {
        link.trace(Trace.Kind.RECEIVED, bytes(answer), meaning);
        if (answer.length < length) {
            throw badAnswer("the answer to '" + meaning + "' had " + answer.length + " of its " + length + " bytes");
        }
        byte[] more = hasOtherMaster() ? link.awaitSilence() : link.drain();
        if (more.length > 0) {
            noteForeignFrames(more);
            throw badAnswer("the answer to '" + meaning + "' was too long");
        }
    }

    /** An echo too many after a write means that the card took a byte too many, and our last as a new command. */
    void expectNothing() throws LinkException, ExchangeFailure {
        int[] extra = values(link.drain());
        if (extra.length > 0) {
            awaitSilence();
            throw new ExchangeFailure(
                    ExchangeFailure.Kind.WRONG_ECHO, "the card echoed more than was sent", List.of(extra[0]));
        }
    }

    ExchangeFailure badAnswer(String message) throws LinkException {
        link.disturbances().noteDamagedReply();
        awaitSilence();
        return new ExchangeFailure(ExchangeFailure.Kind.BAD_ANSWER, message, List.of());
    }

    int[] awaitSilence() throws LinkException {
        byte[] dropped = link.awaitSilence();
        noteUnasked(dropped);
        return values(dropped);
    }

    /** Counts the times that bytes were found between two commands: the answer before them may have been shifted. */
    int leftovers() {
        return leftovers;
    }

    /** Counts the times that a whole answer was found between two commands: the one taken before may have been another's. */
    int lateAnswers() {
        return lateAnswers;
    }

    boolean hasOtherMaster() {
        return link.disturbances().foreignFrames() > 0;
    }

    /** Whether a card seemed to be streaming since this was last asked. */
    boolean heardStream() {
        boolean heard = heardStream;
        heardStream = false;
        return heard;
    }

    static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int index = 0; index < values.length; index++) {
            bytes[index] = (byte) values[index];
        }
        return bytes;
    }

    /** A line that turns round can put 00 or FF before each echo. The first echo of a command shows whether it does. */
    int[] open(int value, Duration answerTime) throws LinkException {
        link.write(bytes(value));
        int[] echo = read(1, answerTime);
        int before = stray;
        stray = NONE;
        if (echo.length == 1 && (echo[0] == 0x00 || echo[0] == 0xFF) && (echo[0] != value || before == value)) {
            int[] second = read(1, Duration.ZERO);
            if (second.length == 1) {
                link.trace(Trace.Kind.DROPPED, bytes(echo), "stray");
                stray = echo[0];
                leftovers += stray == before ? 0 : 1;
                return second;
            }
        }
        return echo;
    }

    /** Inside a command, any other extra byte may be the echo of one that the card took as a parameter. */
    private int[] carryOn(int value, Duration answer) throws LinkException {
        int[] early = values(link.drain());
        if (early.length > 0) {
            return IntStream.concat(IntStream.of(NONE), IntStream.of(early)).toArray();
        }
        link.write(bytes(value));
        int[] echo = read(1, ANSWER_TIME.plus(answer));
        if (echo.length == 1 && echo[0] == stray) {
            int[] second = read(1, Duration.ZERO);
            return second.length == 1 ? second : echo;
        }
        return echo;
    }

    private ExchangeFailure wrongEcho(int sent, int[] echo, int index, int codeAt) throws LinkException {
        if (echo.length == 0 && index == 0) {
            link.trace(Trace.Kind.RECEIVED, bytes(), "no echo");
            return new ExchangeFailure(ExchangeFailure.Kind.SILENCE, "no answer", List.of());
        }
        int[] heard = IntStream.of(echo).filter(value -> value != NONE).toArray();
        link.trace(Trace.Kind.RECEIVED, bytes(heard), "wrong echo");
        link.disturbances().noteDamagedReply();
        byte[] dropped = link.awaitSilence();
        int[] late = values(dropped);
        noteLeftover(dropped);
        // A stray byte before our own code and its answer looks like a name, and proves no other master.
        boolean ownAnswer = index == codeAt && late.length > 0 && late[0] == sent;
        noteForeignFrames(
                ownAnswer
                        ? dropped
                        : bytes(IntStream.concat(IntStream.of(heard), IntStream.of(late))
                                .toArray()));
        // In a parameter's place a wrong byte is a wrong parameter, but a byte too many may have begun a command.
        IntStream suspects = index == codeAt || echo.length > 1
                ? IntStream.of(heard).limit(echo.length > 1 ? 2 : 1)
                : IntStream.empty();
        if (index > codeAt && late.length == 1) {
            suspects = IntStream.concat(suspects, IntStream.of(late));
        }
        String message = echo.length == 1
                ? String.format(Locale.ROOT, "the card echoed %02X for %02X", echo[0], sent)
                : String.format(
                        Locale.ROOT,
                        echo.length == 0 ? "the card did not echo %02X" : "unexpected bytes came before %02X was sent",
                        sent);
        return new ExchangeFailure(
                ExchangeFailure.Kind.WRONG_ECHO, message, suspects.boxed().toList());
    }

    private void noteUnasked(byte[] unasked) {
        noteLeftover(unasked);
        noteForeignFrames(unasked);
    }

    private void noteLeftover(byte[] unasked) {
        leftovers += unasked.length > 0 ? 1 : 0;
        heardStream |= nibbles(unasked) > STREAM_NIBBLES;
    }

    private void noteForeignFrames(byte[] unasked) {
        // What waits on a port that was just opened may be meant for the program that had it before.
        if (unasked.length > 0 && !link.isFresh()) {
            new RunFrames().in(unasked).forEach(link.disturbances()::noteUnaskedFrame);
        }
    }

    private static int nibbles(byte[] bytes) {
        int count = 0;
        for (byte value : bytes) {
            count += value >= 0 && value <= 0x0F ? 1 : 0;
        }
        return count;
    }

    private static int[] values(byte[] bytes) {
        int[] values = new int[bytes.length];
        for (int index = 0; index < bytes.length; index++) {
            values[index] = Byte.toUnsignedInt(bytes[index]);
        }
        return values;
    }

    /** A command's name for traces and messages. */
    static String title(Enum<?> command) {
        return command.name()
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replace(" pb ", " PB ")
                .replace("setpoint", "set-point");
    }
}
