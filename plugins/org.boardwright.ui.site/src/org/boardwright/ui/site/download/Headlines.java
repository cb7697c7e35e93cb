package org.boardwright.ui.site.download;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.Route;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Words;

/** What a plan or a result comes to, in a few words. Every count is the engine's. */
final class Headlines {
    private static final int MOST_NAMES = 8;
    private static final String UNFINISHED = "Another download is needed";

    private Headlines() {}

    static String ofPlan(BoardReport board) {
        if (board.failure().isPresent() || board.cancelled()) {
            return board.cancelled() ? "not read: stopped" : "not reached";
        }
        String writes = board.changes().isEmpty()
                ? "nothing to write"
                : Words.count(board.changes().size(), "setting") + " to write";
        return writes
                + (board.openSteps().isEmpty()
                        ? ""
                        : ", " + Words.count(board.openSteps().size(), "step") + " by hand");
    }

    static String ofResult(BoardReport board) {
        return switch (board.verdict()) {
            case FAILED -> "failed: " + board.summary();
            case CANCELLED -> "stopped: " + board.summary();
            case DONE, DIFFERENT -> board.summary();
        };
    }

    static String ofPlan(Report plan) {
        long boards = plan.boards().stream()
                .filter(board -> !board.changes().isEmpty())
                .count();
        long unread = plan.boards().stream().filter(Headlines::unread).count();
        if (unread == plan.boards().size()) {
            return "No board was read";
        }
        String missed = unread == 0 ? "" : "; " + Words.count(unread, "board") + " not read";
        if (boards == 0) {
            return "Nothing to write" + missed;
        }
        String where = plan.boards().size() == 1 ? plan.boards().get(0).board().name() : Words.count(boards, "board");
        return Words.count(plan.changeCount(), "setting") + " to write to " + where + missed;
    }

    static String ofResult(Report result, boolean unfinished) {
        int open = result.boards().stream()
                .mapToInt(board -> board.openSteps().size())
                .sum();
        return switch (result.verdict()) {
            case FAILED -> failed(result);
            case CANCELLED -> "The download was stopped";
            case DIFFERENT -> unfinished ? UNFINISHED : "A difference remains";
            case DONE ->
                unfinished
                        ? UNFINISHED
                        : "The download is done"
                                + (open == 0 ? "" : ", with " + Words.count(open, "step") + " by hand still open");
        };
    }

    private static String failed(Report result) {
        long failed = result.boards().stream()
                .filter(board -> board.verdict() == Verdict.FAILED)
                .count();
        return "The download failed"
                + (result.boards().size() == 1
                        ? ""
                        : " for " + failed + " of " + result.boards().size() + " boards");
    }

    /** Such as "61 verified, 2 waiting". */
    static String totals(Report result) {
        return Stream.of(Status.values())
                .flatMap(status -> Stream.of(result.boards().stream()
                                .mapToLong(board -> board.count(status))
                                .sum())
                        .filter(count -> count > 0)
                        .map(count -> count + " " + status.words()))
                .collect(Collectors.joining(", "));
    }

    /** Warnings come first: a failure explains itself in the table too, and a warning does not. */
    static List<Notice> notices(Report report) {
        Map<String, List<String>> boardsByWarning = new LinkedHashMap<>();
        report.boards().forEach(board -> board.warnings().forEach(text -> boardsByWarning
                .computeIfAbsent(text, any -> new ArrayList<>())
                .add(board.board().name())));
        Stream<Notice> warnings = boardsByWarning.entrySet().stream()
                .map(warning -> Notice.warning(some(warning.getValue()) + ": " + warning.getKey()));
        Stream<Notice> failures = report.boards().stream()
                .flatMap(board -> board.failure().stream())
                .map(Notice::error);
        return Stream.concat(warnings, failures).toList();
    }

    private static String some(List<String> names) {
        return names.size() <= MOST_NAMES
                ? String.join(", ", names)
                : names.get(0) + " and " + (names.size() - 1) + " more boards";
    }

    static long outputs(Report plan) {
        return plan.boards().stream()
                .flatMap(board -> board.outcomes().stream())
                .filter(outcome -> outcome.setting().route() instanceof Route.Output)
                .count();
    }

    static boolean unread(BoardReport board) {
        return board.failure().isPresent() || board.cancelled();
    }
}
