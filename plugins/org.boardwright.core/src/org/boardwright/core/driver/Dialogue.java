package org.boardwright.core.driver;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;

/** Requests to one board and their replies: finds each reply's start, retries, and keeps late replies apart. */
public final class Dialogue {
    private static final int MOST_TRIES = 3;

    /** More than the longest late reply and an echo together; beyond it, something else is talking. */
    private static final int MOST_STRAY_BYTES = 600;

    private static final int MOST_CONTESTED_READS = 8;

    /** One try at an exchange. */
    @FunctionalInterface
    public interface Attempt<T> {
        T run() throws LinkException;
    }

    private final Link link;
    private final Duration answerTime;
    private final String silenceRemedy;
    private final UnaskedBytes unasked;

    /** Requests whose replies may still come. */
    private int unanswered;

    private boolean lateRepliesAreHarmless;

    /** The remedy reads like "check its power, address and speed". */
    public Dialogue(Link link, Duration answerTime, String silenceRemedy) {
        this.link = link;
        this.answerTime = answerTime;
        this.silenceRemedy = silenceRemedy;
        this.unasked = new UnaskedBytes(link.disturbances());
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
        boolean mayAnswerEarlierRequest = unanswered > 0 && !lateRepliesAreHarmless;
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
        if (lateRepliesAreHarmless) {
            return;
        }
        link.pause(answerTime);
        unasked.add(link.awaitSilence());
        unasked.sift();
    }

    /** Listens a little longer after a reply: if that was another master's, ours is still to come. */
    public void listenOn(Duration time) throws LinkException {
        link.pause(time);
        byte[] heard = link.drain();
        unasked.add(heard);
        if (!UnaskedBytes.areMeaningless(heard)) {
            unasked.add(link.awaitSilence());
        }
        unasked.sift();
    }

    /**
     * Runs requests that only read, once. But where another master is known to use the line, or shows itself meanwhile,
     * it takes two results that agree, and none during which a request got two replies.
     */
    public <T> T undisturbed(Attempt<T> read, BiPredicate<T, T> agree) throws LinkException {
        List<T> earlier = new ArrayList<>();
        for (int count = 0; count < MOST_CONTESTED_READS; count++) {
            long rivals = unasked.rivalReplies();
            T result = read.run();
            boolean contested = link.disturbances().foreignFrames() > 0;
            if (contested) {
                listenOn(answerTime.plus(link.settings().patience(1)));
            }
            if (unasked.rivalReplies() == rivals) {
                if (!contested || earlier.stream().anyMatch(other -> agree.test(result, other))) {
                    return result;
                }
                earlier.add(result);
            }
        }
        throw new BoardException("no two undisturbed readings agree, so none is trusted");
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
        byte[] waiting = link.drain();
        // What waits on a port that was just opened may be meant for the program that had it before.
        if (!link.isFresh()) {
            unasked.add(waiting);
        }
        unasked.asking(request, format);
        lateRepliesAreHarmless = format.namesItsRequest();
        link.send(request, meaning);
        Heard heard = listen(format);
        try {
            T reply = judge(heard, request, format, echoIsHarmless);
            unasked.add(heard.stray());
            unasked.answered(format);
            return reply;
        } catch (BadReply bad) {
            if (bad.kind() == BadReply.Kind.DAMAGED && !Arrays.equals(heard.all(), request)) {
                link.disturbances().noteDamagedReply();
            }
            unasked.add(heard.all());
            unasked.unanswered(format);
            throw bad;
        }
    }

    private <T extends ReplyFormat.Reply> T judge(
            Heard heard, byte[] request, ReplyFormat<T> format, boolean echoIsHarmless) throws LinkException {
        byte[] frame = heard.frame();
        boolean complete = frame.length == format.length(frame);
        byte[] stray = complete ? heard.stray() : heard.all();
        boolean echoed = contains(stray, request) || complete && isPartOfEcho(heard, request, format);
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
    private boolean isPartOfEcho(Heard heard, byte[] request, ReplyFormat<?> format) throws LinkException {
        byte[] frame = heard.frame();
        if (frame.length < request.length && Arrays.mismatch(frame, request) == frame.length) {
            byte[] rest = link.read(request.length - frame.length, Duration.ZERO);
            if (rest.length > 0) {
                link.trace(Trace.Kind.DROPPED, rest, "not the reply");
            }
            return Arrays.equals(rest, Arrays.copyOfRange(request, frame.length, request.length));
        }
        return Arrays.equals(frame, request) ? !format.accepts(frame) : contains(heard.all(), request);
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
                int stray = format.strayLength(frame);
                frame = Arrays.copyOfRange(frame, stray, frame.length);
                start += stray;
            }
        }
        return new Heard(all.toByteArray(), start);
    }

    private BadReply missing(Heard heard, int expected) {
        if (UnaskedBytes.areMeaningless(heard.all())) {
            link.trace(Trace.Kind.RECEIVED, new byte[0], "no answer");
            return BadReply.silence();
        }
        return BadReply.damaged(
                heard.start() == 0
                        ? "a short reply (" + heard.all().length + " of " + expected + " bytes)"
                        : "a malformed reply");
    }

    private BoardException explained(BadReply bad) {
        return switch (bad.kind()) {
            case ECHO -> new UndeclaredEcho(String.valueOf(bad.getMessage()));
            case SILENCE ->
                new BoardException("no answer"
                        + (link.settings().framing() == LineSettings.Framing.TCP
                                ? ""
                                : " at " + link.settings().baud() + " baud")
                        + "; " + silenceRemedy + ", or give a slow line a longer 'timeout'");
            case DAMAGED ->
                new BoardException("no good reply in repeated tries, the last with " + bad.getMessage()
                        + "; check the speed, the cable and its termination, and that no other device answers");
        };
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
