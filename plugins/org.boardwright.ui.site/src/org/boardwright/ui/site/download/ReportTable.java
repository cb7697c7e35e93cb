package org.boardwright.ui.site.download;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boardwright.core.commission.Plan;
import org.boardwright.core.commission.Result;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.Report;
import org.boardwright.core.download.SettingNames;
import org.boardwright.core.driver.Route;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A plan or a result, board by board. What is written or wrong stands out; the rest folds away by its status. */
final class ReportTable {
    private static final int MOST_OPEN_BOARDS = 12;
    private static final int MOST_OPEN_ROWS = 16;

    private final Report report;
    private final boolean plan;

    ReportTable(Report report, boolean plan) {
        this.report = report;
        this.plan = plan;
    }

    /** @param wanted the title of the values that the boards should hold */
    void show(Composite parent, String wanted) {
        List<RowTree.Column> columns = new ArrayList<>(List.of(
                new RowTree.Column("Setting", 30),
                new RowTree.Column("On the board", 19),
                new RowTree.Column(wanted, 19),
                new RowTree.Column(plan ? "Plan" : "Result", 38)));
        if (report.boards().stream().anyMatch(board -> board.board().hasPlantNames())) {
            columns.add(new RowTree.Column("Tag and description", 24));
        }
        RowTree<String> rows = new RowTree<>(parent, SWT.BORDER, columns.toArray(RowTree.Column[]::new));
        Label detail = Controls.aside(parent, "");
        Controls.show(detail, false);
        rows.onSelection(() -> {
            detail.setText(Ui.plain(rows.selected().orElse("")));
            Controls.show(detail, !detail.getText().isEmpty());
            parent.layout(true, true);
        });
        // Boards with something to write come first, so that no write hides below the edge of the table.
        rows.show(report.boards().stream()
                .sorted(Comparator.comparing(board -> board.outcomes().stream()
                        .allMatch(outcome -> outcome.write() == Outcome.Write.NONE && !outcome.differs())))
                .map(this::row)
                .toList());
    }

    private Row<String> row(BoardReport board) {
        SettingNames names = new SettingNames(board.board());
        List<Row<String>> rows = new ArrayList<>(board.outcomes().stream()
                .filter(ReportTable::standsOut)
                .sorted(Comparator.comparing(outcome -> !isUrgent(outcome)))
                .map(outcome -> SettingRow.of(outcome, names))
                .toList());
        if (plan && !board.changes().isEmpty()) {
            rows.addAll(0, steps("Before writing", board.sequences().before()));
            rows.addAll(steps("After writing", board.sequences().after()));
        }
        boolean nothingElse = rows.isEmpty() && report.boards().size() == 1 && !board.brokeOff();
        for (Status status : List.of(Status.UNKNOWN, Status.WAITING, Status.BY_HAND, Status.SENT, Status.VERIFIED)) {
            List<Outcome> rest = board.outcomes().stream()
                    .filter(outcome -> !standsOut(outcome) && outcome.status() == status)
                    .toList();
            if (!rest.isEmpty()) {
                rows.add(SettingRow.group(status, rest, nothingElse, names));
            }
        }
        String summary = plan ? Plan.headline(board) : Result.headline(board);
        String detail = board.failure().orElse(board.summary())
                + board.backup().map(file -> ". Backup: " + file.getFileName()).orElse("");
        String mode = plan && !board.mode().isEmpty() ? ", " + board.mode() : "";
        return Row.of(
                        detail,
                        board.board().name() + " (" + board.board().type().title() + mode + ")",
                        "",
                        "",
                        summary,
                        board.board().plantName().text())
                .icon(0, Icons.BOARD)
                .icon(SettingRow.STATE, icon(board))
                .above(rows, isOpen(board));
    }

    /** What is sent around the writes, such as to unlock the board and to save. */
    private static List<Row<String>> steps(String when, List<String> steps) {
        return steps.stream()
                .map(step -> Row.of(when + ": " + step, when, "", "", step).colour(0, Palette.MUTED))
                .toList();
    }

    /** A result that would not fit begins as an overview, with only what went wrong spelt out. */
    private boolean isOpen(BoardReport board) {
        int boards = report.boards().size();
        return boards == 1
                || boards <= MOST_OPEN_BOARDS
                        && (plan
                                || board.outcomes().stream()
                                        .anyMatch(outcome -> standsOut(outcome) && (isUrgent(outcome) || isShort())));
    }

    private boolean isShort() {
        return report.boards().stream()
                                .flatMap(board -> board.outcomes().stream())
                                .filter(ReportTable::standsOut)
                                .count()
                        + report.boards().size()
                <= MOST_OPEN_ROWS;
    }

    private static Icons icon(BoardReport board) {
        if (board.verdict() == Verdict.FAILED) {
            return Icons.ERROR;
        } else if (!board.changes().isEmpty()) {
            return Icons.DOWNLOAD;
        } else if (board.next().isPresent()) {
            return Icons.WAITING;
        } else if (board.verdict() != Verdict.DONE) {
            return Icons.WARNING;
        } else if (!board.openSteps().isEmpty()
                || board.count(Status.BY_HAND) == board.outcomes().size()) {
            return Icons.HAND;
        }
        return board.count(Status.WAITING) > 0 ? Icons.WAITING : Icons.OK;
    }

    /** An unknown setting without a note is one of a board that was never reached, and that board's row says so. */
    private static boolean standsOut(Outcome outcome) {
        return outcome.write() != Outcome.Write.NONE
                || outcome.differs()
                || outcome.status() == Status.WAITING
                        && outcome.setting().route() instanceof Route.Output
                        && outcome.wasRead()
                || outcome.status() == Status.UNKNOWN && !outcome.note().isEmpty();
    }

    private static boolean isUrgent(Outcome outcome) {
        return outcome.write() == Outcome.Write.PLANNED
                ? outcome.setting().route() instanceof Route.Output
                : outcome.status() == Status.UNKNOWN || outcome.status() == Status.DIFFERENT;
    }
}
