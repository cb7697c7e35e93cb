package org.boardwright.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What the drivers on one link have heard besides good replies, since it was opened. Not thread-safe. */
public final class Disturbances {
    /** A reply that is later than so many other unanswered requests is taken for somebody else's. */
    private static final int MOST_AWAITED = 16;

    private final String port;
    private final Deque<Predicate<byte[]>> awaited = new ArrayDeque<>();
    private long damagedReplies;
    private long foreignFrames;
    private Optional<String> warning = Optional.empty();

    Disturbances(String port) {
        this.port = port;
    }

    /** Something came in answer to a request, but no good reply. */
    public void noteDamagedReply() {
        damagedReplies++;
    }

    /** A request got no good reply, so one frame that passes this test may still be ours. */
    public void awaitLateReply(Predicate<byte[]> isThatReply) {
        if (awaited.size() == MOST_AWAITED) {
            awaited.removeFirst();
        }
        awaited.addLast(isThatReply);
    }

    /** A whole and valid frame came when no reply was due. Noise makes none, so unless it is late, it is foreign. */
    public void noteUnaskedFrame(byte[] frame) {
        for (Iterator<Predicate<byte[]>> each = awaited.iterator(); each.hasNext(); ) {
            if (each.next().test(frame)) {
                each.remove();
                return;
            }
        }
        foreignFrames++;
    }

    public long damagedReplies() {
        return damagedReplies;
    }

    public long foreignFrames() {
        return foreignFrames;
    }

    /** Once there is proof of another master: that, with the remedy. It begins in lower case and has no full stop. */
    public Optional<String> otherMaster() {
        if (foreignFrames > 0 && warning.isEmpty()) {
            List<String> holders = Ports.holders(port);
            warning = Optional.of("frames that nobody here asked for came on " + port
                    + ", so another master uses this line, or two boards have one address; "
                    + (holders.isEmpty()
                            ? "stop the other master, such as a PLC or a panel"
                            : "close " + String.join(" and ", holders) + ", which also has the port open"));
        }
        return warning;
    }

    /** {@link #otherMaster} as sentences for the result of a job that went on. */
    public Optional<String> warning() {
        return otherMaster().map(cause -> "No value is trusted after only one read: " + cause + ".");
    }
}
