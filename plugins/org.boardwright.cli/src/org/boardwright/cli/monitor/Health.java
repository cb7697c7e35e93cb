package org.boardwright.cli.monitor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.core.line.Progress;
import org.boardwright.core.monitor.Poll;

/** Follows which boards answer, and ends the monitor when going on would serve nobody. */
final class Health implements Progress {
    private final Terminal terminal;
    private final int boards;
    private final Map<String, String> failures = new HashMap<>();
    private final Set<String> warnings = new HashSet<>();
    private boolean portWorked;
    private volatile boolean pointless;

    Health(Terminal terminal, int boards) {
        this.terminal = terminal;
        this.boards = boards;
        terminal.cancellation().watched();
    }

    /** Returns what has changed, for people. */
    Optional<String> update(Poll poll) {
        String board = poll.board().name();
        boolean failedBefore = failures.containsKey(board);
        failures.remove(board);
        poll.failure().ifPresent(failure -> failures.put(board, failure));
        portWorked |= !poll.portFailed();
        // Ports that never opened are a mistake to correct; one that is lost later is waited for.
        pointless = !portWorked && failures.size() == boards || terminal.out().checkError();
        if (failedBefore == poll.failure().isPresent()) {
            return poll.warning().filter(warnings::add);
        }
        return poll.failure().or(() -> Optional.of(board + " answers again"));
    }

    /** As of each board's last poll. */
    boolean allAnswer() {
        return failures.isEmpty();
    }

    @Override
    public void report(String subject, String doing, int done, int total) {
        // The values themselves show the progress.
    }

    @Override
    public boolean isCancelled() {
        return pointless || terminal.cancellation().isRequested();
    }
}
