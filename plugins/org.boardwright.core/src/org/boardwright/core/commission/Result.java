package org.boardwright.core.commission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Report;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;
import org.boardwright.model.Phrases;

/**
 * What all phases so far have come to.
 *
 * @param warnings those that no plan gave before
 * @param phasesLeft a board needs another phase, even if it was skipped
 * @param next how to go on
 * @param toRetry the boards to try again, if there is no next phase
 */
public record Result(
        Report report, List<Warning> warnings, boolean phasesLeft, Optional<NextPhase> next, List<String> toRetry) {
    public String headline() {
        Verdict verdict = report.verdict();
        if (phasesLeft && (verdict == Verdict.DONE || verdict == Verdict.DIFFERENT)) {
            return "Another download is needed";
        }
        List<BoardReport> boards = report.boards();
        long failed = boards.stream()
                .filter(board -> board.verdict() == Verdict.FAILED)
                .count();
        int open = boards.stream().mapToInt(board -> board.openSteps().size()).sum();
        return switch (verdict) {
            case FAILED ->
                "The download failed"
                        + (boards.size() == 1 ? "" : " for " + failed + " of " + boards.size() + " boards");
            case CANCELLED -> "The download was stopped";
            case DIFFERENT -> "A difference remains";
            case DONE ->
                "The download is done"
                        + (open == 0 ? "" : ", with " + Phrases.count(open, "step") + " by hand still open");
        };
    }

    public static String headline(BoardReport board) {
        return switch (board.verdict()) {
            case FAILED -> "failed: " + board.summary();
            case CANCELLED -> "stopped: " + board.summary();
            case DONE, DIFFERENT -> board.summary();
        };
    }

    /** Such as "61 verified, 2 waiting". */
    public String totals() {
        List<String> totals = new ArrayList<>();
        for (Status status : Status.values()) {
            long count = report.boards().stream()
                    .mapToLong(board -> board.count(status))
                    .sum();
            if (count > 0) {
                totals.add(count + " " + status.words());
            }
        }
        return String.join(", ", totals);
    }
}
