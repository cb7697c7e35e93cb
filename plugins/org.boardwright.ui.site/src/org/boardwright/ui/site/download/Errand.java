package org.boardwright.ui.site.download;

import java.util.Optional;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.store.Status;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.site.engine.Engine;

/**
 * Something to do at a board before it gets a round of its own.
 *
 * @param firstContact the board was not reached, so the step is a guess: it may only be off the line
 */
record Errand(BoardConfig board, NextStep step, boolean firstContact) {

    /** From the latest report on a board. No errand mends a port. */
    static Optional<Errand> after(BoardReport report) {
        BoardConfig board = report.board();
        Optional<Errand> phase = report.next().map(step -> new Errand(board, step, false));

        boolean missed =
                !report.cancelled() && !wasRead(report) && (report.failure().isEmpty() || report.unanswered());
        return phase.or(() -> Engine.drivers()
                .of(board.type())
                .firstContact(board)
                .filter(step -> missed)
                .map(step -> new Errand(board, step, true)));
    }

    /** Whether the board showed or took any setting. */
    static boolean wasRead(BoardReport report) {
        return report.outcomes().stream()
                .anyMatch(outcome -> outcome.write() != Outcome.Write.NONE
                        || outcome.status() != Status.BY_HAND
                                && outcome.onBoard().isPresent());
    }
}
