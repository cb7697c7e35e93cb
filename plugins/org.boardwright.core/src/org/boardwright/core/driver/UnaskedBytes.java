package org.boardwright.core.driver;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boardwright.link.Disturbances;

/** Looks through what a dialogue drops, for frames that prove another master. */
final class UnaskedBytes {
    private final Disturbances disturbances;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private Frames frames = Frames.NONE;
    private byte[] request = {};
    private Optional<ReplyFormat<?>> lastAnswered = Optional.empty();
    private long rivalReplies;

    UnaskedBytes(Disturbances disturbances) {
        this.disturbances = disturbances;
    }

    /** A line that turns round often yields a 00 or an FF, which is no sign of a board. */
    static boolean areMeaningless(byte[] bytes) {
        return IntStream.range(0, bytes.length).allMatch(at -> bytes[at] == 0 || bytes[at] == -1);
    }

    void asking(byte[] sent, ReplyFormat<?> format) {
        request = sent;
        frames = format.frames();
    }

    void answered(ReplyFormat<?> format) {
        sift();
        lastAnswered = Optional.of(format);
    }

    void unanswered(ReplyFormat<?> format) {
        byte[] sent = request;
        disturbances.awaitLateReply(frame -> Arrays.equals(frame, sent) || format.accepts(frame));
        sift();
    }

    /** A frame may come in pieces, so they are kept until {@link #sift}. */
    void add(byte[] bytes) {
        pending.writeBytes(bytes);
    }

    void sift() {
        if (pending.size() == 0) {
            return;
        }
        for (byte[] frame : frames.in(pending.toByteArray())) {
            if (!Arrays.equals(frame, request)) {
                rivalReplies += lastAnswered.filter(last -> last.accepts(frame)).isPresent() ? 1 : 0;
                disturbances.noteUnaskedFrame(frame);
            }
        }
        pending.reset();
    }

    /** Counts second replies to an answered request. Nothing tells which of the two was ours. */
    long rivalReplies() {
        return rivalReplies;
    }
}
