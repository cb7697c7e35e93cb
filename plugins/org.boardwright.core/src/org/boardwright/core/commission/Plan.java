package org.boardwright.core.commission;

import java.util.List;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.Route;
import org.boardwright.model.Phrases;

/** The plan of one phase, and what it comes to. */
public record Plan(Report report) {
    public List<String> names() {
        return report.boards().stream().map(board -> board.board().name()).toList();
    }

    /** The cause can be the port, a step by hand that is not done, or a board that is new. */
    public boolean readNoBoard() {
        return report.boards().stream().allMatch(BoardReport::brokeOff);
    }

    public boolean hasLaterPhase() {
        return report.boards().stream().anyMatch(board -> board.next().isPresent());
    }

    /** How many outputs the files set, whether or not this plan writes them. */
    public long outputCount() {
        return report.boards().stream()
                .flatMap(board -> board.outcomes().stream())
                .filter(outcome -> outcome.setting().route() instanceof Route.Output)
                .count();
    }

    public List<Warning> warnings() {
        return Warning.of(report);
    }

    /** Such as "5 settings to write to kiln1". */
    public String headline() {
        if (readNoBoard()) {
            return "No board was read";
        }
        List<BoardReport> boards = report.boards();
        long changing =
                boards.stream().filter(board -> !board.changes().isEmpty()).count();
        long unread = boards.stream().filter(BoardReport::brokeOff).count();
        String missed = unread == 0 ? "" : "; " + Phrases.count(unread, "board") + " not read";
        if (changing == 0) {
            return "Nothing to write" + missed;
        }
        String where = boards.size() == 1 ? names().get(0) : Phrases.count(changing, "board");
        return Phrases.count(report.changeCount(), "setting") + " to write to " + where + missed;
    }

    public static String headline(BoardReport board) {
        if (board.brokeOff()) {
            return board.cancelled() ? "not read: stopped" : "not reached";
        }
        int steps = board.openSteps().size();
        return (board.changes().isEmpty()
                        ? "nothing"
                        : Phrases.count(board.changes().size(), "setting")) + " to write"
                + (steps == 0 ? "" : ", " + Phrases.count(steps, "step") + " by hand");
    }
}
