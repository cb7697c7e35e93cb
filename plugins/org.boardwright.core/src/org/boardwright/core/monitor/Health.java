package org.boardwright.core.monitor;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Follows which of a monitor's boards answer. */
public final class Health {
    private final int boards;
    private final Set<String> failing = new HashSet<>();
    private final Set<String> warnings = new HashSet<>();
    private final BooleanSupplier readerIsGone;
    private boolean portWorked;
    private volatile boolean pointless;

    /** @param readerIsGone is asked once for each poll, because the answer may take a lock */
    public Health(int boards, BooleanSupplier readerIsGone) {
        this.boards = boards;
        this.readerIsGone = readerIsGone;
    }

    /** Returns what has changed, for people. */
    public synchronized Optional<String> update(Poll poll) {
        String board = poll.board().name();
        boolean changed = poll.failure().isPresent() ? failing.add(board) : failing.remove(board);
        portWorked |= !poll.portFailed();
        // Ports that never opened are a mistake to correct; one that is lost later is waited for.
        pointless = !portWorked && failing.size() == boards || readerIsGone.getAsBoolean();
        return changed
                ? poll.failure().or(() -> Optional.of(board + " answers again"))
                : poll.warning().filter(warnings::add);
    }

    /** As of each board's last poll. */
    public synchronized boolean allAnswer() {
        return failing.isEmpty();
    }

    /** Whether going on would serve nobody. */
    public boolean isPointless() {
        return pointless;
    }
}
