package org.boardwright.core.monitor;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Follows which of a monitor's boards answer. */
public final class Health {
    private final int boards;
    private final Set<String> failing = new HashSet<>();
    private final Set<String> warnings = new HashSet<>();
    private boolean portWorked;

    public Health(int boards) {
        this.boards = boards;
    }

    /** Returns what has changed, for people. */
    public synchronized Optional<String> update(Poll poll) {
        String board = poll.board().name();
        boolean changed = poll.failure().isPresent() ? failing.add(board) : failing.remove(board);
        portWorked |= !poll.portFailed();
        return changed
                ? poll.failure().or(() -> Optional.of(board + " answers again"))
                : poll.warning().filter(warnings::add);
    }

    /** As of each board's last poll. */
    public synchronized boolean allAnswer() {
        return failing.isEmpty();
    }

    /** Ports that never opened are a mistake to correct; one that is lost later is waited for. */
    public synchronized boolean noPortOpened() {
        return !portWorked && failing.size() == boards;
    }
}
