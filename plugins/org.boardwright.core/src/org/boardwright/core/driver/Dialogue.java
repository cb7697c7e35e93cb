package org.boardwright.core.driver;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;

/** Requests to one board and their replies: finds each reply's start, retries, and keeps late replies apart. */
public final class Dialogue {
    private static final int MOST_TRIES = 3;

    /** More than the longest late reply and an echo together; beyond it, something else is talking. */
    private static final int MOST_STRAY_BYTES = 600;

    /** One try at an exchange. */
    @FunctionalInterface
    public interface Attempt<T> {
        T run() throws LinkException;
    }

    private final Link link;
    private final Duration answerTime;
    private final String silenceRemedy;

    /** Requests whose replies may still come. */
    private int unanswered;

    /** The remedy reads like "check its power, address and speed". */
    public Dialogue(Link link, Duration answerTime, String silenceRemedy) {
        this.link = link;
        this.answerTime = answerTime;
        this.silenceRemedy = silenceRemedy;
    }

    /** The request must be one that does no harm when the board takes it twice. */
    public <T extends ReplyFormat.Reply> T ask(byte[] request, String meaning, ReplyFormat<T> format)
            throws LinkException {
        return retry(() -> askOnce(request, meaning, format));
    }

    /** Repeats the attempt while it throws {@link BadReply}, a bounded number of times. */
    public <T> T retry(Attempt<T> attempt) throws LinkException {
        // A board that is known to be silent gets one try, so that it does not hold up the others on its line.
        int tries = unanswered >= MOST_TRIES ? 1 : MOST_TRIES;
        boolean mayAnswerEarlierRequest = unanswered > 0;
        for (int tried = 1; ; tried++) {
            try {
                T reply = attempt.run();
                outwaitLateReplies();
                if (!mayAnswerEarlierRequest) {
                    return reply;
                }
                mayAnswerEarlierRequest = false;
                tries = MOST_TRIES;
                tried = 0;
            } catch (BadReply bad) {
                recover(bad);
                if (tried == tries || bad.kind() == BadReply.Kind.ECHO) {
                    throw explained(bad);
                }
            }
        }
    }

    /** For a request that must not be repeated. Empty if no good reply came, so its fate is unknown. */
    public <T extends ReplyFormat.Reply> Optional<T> once(Attempt<T> attempt) throws LinkException {
        outwaitLateReplies();
        try {
            return Optional.of(attempt.run());
        } catch (BadReply bad) {
            recover(bad);
            if (bad.kind() == BadReply.Kind.ECHO) {
                throw explained(bad);
            }
            return Optional.empty();
        }
    }

    /** @throws BadReply at the first fault; {@link #settle} before the next request */
    public <T extends ReplyFormat.Reply> T askOnce(byte[] request, String meaning, ReplyFormat<T> format)
            throws LinkException {
        return exchange(request, meaning, format, false);
    }

    /** Asks once, for a scan. It looks behind an adapter's echo, and anything but a good reply is no board. */
    public <T extends ReplyFormat.Reply> Optional<T> probe(byte[] request, String meaning, ReplyFormat<T> format)
            throws LinkException {
        try {
            return Optional.of(exchange(request, meaning, format, true));
        } catch (BadReply noBoard) {
            return Optional.empty();
        }
    }

    /** Waits as long as a reply may take, and drops what comes. */
    public void settle() throws LinkException {
        link.pause(answerTime);
        link.awaitSilence();
    }

    private void recover(BadReply bad) throws LinkException {
        settle();
        if (bad.kind() == BadReply.Kind.SILENCE) {
            unanswered = Math.min(unanswered + 1, MOST_TRIES);
        }
    }

    /** A slow board's next reply is as late as the one just taken: a time-out and a settling for each failed try. */
    private void outwaitLateReplies() throws LinkException {
        for (int waits = unanswered == 0 ? 0 : 2 * unanswered + 1; waits > 0; waits--) {
            settle();
        }
        unanswered = 0;
    }

    private <T extends ReplyFormat.Reply> T exchange(
            byte[] request, String meaning, ReplyFormat<T> format, boolean echoIsHarmless) throws LinkException {
        link.drain();
        link.send(request, meaning);
        Heard heard = listen(format);
        byte[] frame = heard.frame();
        boolean complete = frame.length == format.length(frame);
        byte[] stray = complete ? heard.stray() : heard.all();
        boolean echoed = contains(stray, request) || complete && isPartOfEcho(heard, request);
        if (stray.length > 0) {
            link.trace(Trace.Kind.DROPPED, stray, echoed ? "the adapter's echo" : "not the reply");
        }
        if (echoed && !echoIsHarmless) {
            throw BadReply.echo();
        }
        if (!complete) {
            throw missing(heard, format.length(frame));
        }
        try {
            T reply = format.decode(frame);
            link.trace(Trace.Kind.RECEIVED, frame, link.isTraced() ? reply.meaning() : "");
            return reply;
        } catch (BadReply bad) {
            link.trace(Trace.Kind.DROPPED, frame, bad.getMessage());
            throw bad;
        }
    }

    /** An echo can have a reply's shape. Only where the reply may equal the request must the driver tell them apart. */
    private boolean isPartOfEcho(Heard heard, byte[] request) throws LinkException {
        byte[] frame = heard.frame();
        if (frame.length < request.length && Arrays.mismatch(frame, request) == frame.length) {
            byte[] rest = link.read(request.length - frame.length, Duration.ZERO);
            if (rest.length > 0) {
                link.trace(Trace.Kind.DROPPED, rest, "not the reply");
            }
            return Arrays.equals(rest, Arrays.copyOfRange(request, frame.length, request.length));
        }
        return !Arrays.equals(frame, request) && contains(heard.all(), request);
    }

    /** Reads no further than the reply's end, and never ends a reply at a gap that is shorter than the time-out. */
    private Heard listen(ReplyFormat<?> format) throws LinkException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] frame = {};
        int start = 0;
        while (frame.length < format.length(frame) && start <= MOST_STRAY_BYTES) {
            int missing = format.length(frame) - frame.length;
            byte[] piece = link.read(missing, Math.max(missing, format.expectedLength() - frame.length), answerTime);
            if (piece.length == 0) {
                break;
            }
            all.writeBytes(piece);
            frame = Arrays.copyOfRange(all.toByteArray(), start, all.size());
            while (frame.length > 0 && format.length(frame) == ReplyFormat.NO_START) {
                frame = Arrays.copyOfRange(frame, 1, frame.length);
                start++;
            }
        }
        return new Heard(all.toByteArray(), start);
    }

    private BadReply missing(Heard heard, int expected) {
        // A line that turns round often yields a 00 or an FF, which is no sign of a board.
        if (IntStream.range(0, heard.all().length).allMatch(at -> heard.all()[at] == 0 || heard.all()[at] == -1)) {
            link.trace(Trace.Kind.RECEIVED, new byte[0], "no answer");
            return BadReply.silence();
        }
        return BadReply.damaged(
                heard.start() == 0
                        ? "a short reply (" + heard.all().length + " of " + expected + " bytes)"
                        : "a malformed reply");
    }

    private BoardException explained(BadReply bad) {
        return new BoardException(
                switch (bad.kind()) {
                    case ECHO -> bad.getMessage();
                    case SILENCE ->
                        "no answer at " + link.settings().baud() + " baud; " + silenceRemedy
                                + ", or give a slow line a longer 'timeout'";
                    case DAMAGED ->
                        "no good reply in repeated tries, the last with " + bad.getMessage()
                                + "; check the speed, the cable and its termination, and that no other device answers";
                });
    }

    private static boolean contains(byte[] bytes, byte[] part) {
        return IntStream.rangeClosed(0, bytes.length - part.length)
                .anyMatch(at -> Arrays.equals(bytes, at, at + part.length, part, 0, part.length));
    }

    private record Heard(byte[] all, int start) {
        byte[] stray() {
            return Arrays.copyOf(all, start);
        }

        byte[] frame() {
            return Arrays.copyOfRange(all, start, all.length);
        }
    }
}
