package org.boardwright.core.commission;

import java.util.Optional;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.NextStep;
import org.boardwright.model.BoardConfig;

/**
 * Something to do at a board, after which it gets a download of its own.
 *
 * @param firstContact the board was not reached, so the step is a guess: it may only be off the line
 */
public record NextPhase(BoardConfig board, NextStep step, boolean firstContact) {
    /** From the latest report on a board. No step at a board mends a port. */
    static Optional<NextPhase> after(BoardReport report, Drivers drivers) {
        BoardConfig board = report.board();
        boolean missed =
                !report.cancelled() && !report.wasRead() && (report.failure().isEmpty() || report.unanswered());
        return report.next().map(step -> new NextPhase(board, step, false)).or(() -> drivers.of(board.type())
                .firstContact(board)
                .filter(step -> missed)
                .map(step -> new NextPhase(board, step, true)));
    }

    /** What to say before the step, if it is only a guess. */
    public Optional<String> doubt() {
        return Optional.of(
                        board.name()
                                + " was not reached. If it has been commissioned before, connect it, switch it on and go on. If it is new:")
                .filter(any -> firstContact);
    }
}
