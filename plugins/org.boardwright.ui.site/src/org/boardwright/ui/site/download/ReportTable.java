package org.boardwright.ui.site.download;

import java.util.Comparator;
import java.util.List;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Value;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Verdict;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A plan or a result: each setting as the board and the file have it, with the engine's word for it. */
final class ReportTable {
    private static final int MOST_OPEN_BOARDS = 12;
    private static final int STATE = 3;

    private final Report report;
    private final boolean plan;
    private final RowTree<String> rows;
    private final Button all;

    private ReportTable(Composite parent, Report report, boolean plan) {
        this.report = report;
        this.plan = plan;
        rows = new RowTree<>(
                parent,
                SWT.BORDER,
                new RowTree.Column("Setting", 31),
                new RowTree.Column("On the board", 19),
                new RowTree.Column("In the file", 21),
                new RowTree.Column(plan ? "Plan" : "Result", 33));
        Composite below = Controls.grid(parent, 2);
        Label detail = Controls.aside(below, "");
        all = Controls.button(below, SWT.CHECK, "Show &all settings", this::fill);
        all.setToolTipText("Also those that the board holds already, and steps that are signed off");
        all.setSelection(!plan
                && report.changeCount() == 0
                && report.boards().stream()
                        .flatMap(board -> board.outcomes().stream())
                        .noneMatch(ReportTable::matters));
        rows.onSelection(() -> {
            detail.setText(Ui.plain(rows.selected().orElse("")));
            parent.layout(true, true);
        });
    }

    static void showPlan(Composite parent, Report plan) {
        new ReportTable(parent, plan, true).fill();
    }

    static void showResult(Composite parent, Report result) {
        new ReportTable(parent, result, false).fill();
    }

    private void fill() {
        rows.showAnew(report.boards().stream().map(this::row).toList());
    }

    private Row<String> row(BoardReport board) {
        List<Row<String>> settings = board.outcomes().stream()
                .filter(outcome -> all.getSelection() || matters(outcome) && !unread(board, outcome))
                .sorted(Comparator.comparing(ReportTable::urgency))
                .map(ReportTable::row)
                .toList();
        String summary = plan ? Headlines.ofPlan(board) : Headlines.ofResult(board);
        String detail = board.failure().orElse(board.summary())
                + board.backup().map(file -> ". Backup: " + file.getFileName()).orElse("");
        return Row.of(
                        detail,
                        board.board().name() + " (" + board.board().family().title() + ")",
                        board.mode(),
                        "",
                        summary)
                .icon(0, Icons.BOARD)
                .icon(STATE, icon(board))
                .above(settings, report.boards().size() <= MOST_OPEN_BOARDS);
    }

    private Icons icon(BoardReport board) {
        if (board.verdict() == Verdict.FAILED) {
            return Icons.ERROR;
        } else if (!board.changes().isEmpty()) {
            return Icons.DOWNLOAD;
        } else if (board.next().isPresent()) {
            return Icons.WAITING;
        } else if (board.verdict() != Verdict.DONE) {
            return Icons.WARNING;
        }
        return board.openSteps().isEmpty() ? Icons.OK : Icons.HAND;
    }

    private static boolean matters(Outcome outcome) {
        if (outcome.write() != Outcome.Write.NONE || outcome.differs()) {
            return true;
        }
        return switch (outcome.status()) {
            case VERIFIED -> false;
            case BY_HAND -> outcome.isOpenStep();
            case SENT, WAITING -> !outcome.setting().implied();
            case DIFFERENT, UNKNOWN -> true;
        };
    }

    /** A board that was never reached has nothing but unknown settings, and its own row says so. */
    private static boolean unread(BoardReport board, Outcome outcome) {
        return outcome.status() == Status.UNKNOWN && outcome.note().isEmpty() && board.verdict() != Verdict.DONE;
    }

    private static int urgency(Outcome outcome) {
        boolean wrong = outcome.status() == Status.UNKNOWN || outcome.status() == Status.DIFFERENT;
        if (outcome.write() == Outcome.Write.PLANNED) {
            return outcome.setting().route() instanceof Route.Output ? 0 : 1;
        }
        return wrong ? 0 : outcome.write() == Outcome.Write.NONE ? 2 : 1;
    }

    private static Row<String> row(Outcome outcome) {
        String label = outcome.setting().label();
        String onBoard = outcome.onBoard()
                .map(Value::shown)
                .map(value -> outcome.status() == Status.BY_HAND ? "signed off as " + value : value)
                .orElse("–");
        String inFile = outcome.setting().value().shown();
        String state = state(outcome);
        Row<String> row = Row.of(label + ": " + onBoard + " → " + inFile + "; " + state, label, onBoard, inFile, state);
        if (outcome.write() == Outcome.Write.PLANNED) {
            boolean moves = outcome.setting().route() instanceof Route.Output;
            return row.icon(STATE, moves ? Icons.WARNING : Icons.DOWNLOAD).colour(2, Palette.ACCENT);
        }
        return switch (outcome.status()) {
            case VERIFIED -> row.icon(STATE, Icons.OK);
            case SENT -> row.icon(STATE, Icons.SENT);
            case DIFFERENT ->
                row.icon(STATE, Icons.ERROR).colour(1, Palette.ERROR).colour(STATE, Palette.ERROR);
            case WAITING -> row.icon(STATE, Icons.WAITING);
            case BY_HAND -> row.icon(STATE, Icons.HAND);
            case UNKNOWN -> row.icon(STATE, Icons.UNKNOWN).colour(STATE, Palette.ERROR);
        };
    }

    private static String state(Outcome outcome) {
        String words = outcome.status().words();
        if (outcome.write() == Outcome.Write.PLANNED) {
            words = outcome.setting().route() instanceof Route.Output ? "output will be set" : "will be written";
        } else if (outcome.write() == Outcome.Write.WRITTEN && outcome.status() == Status.VERIFIED) {
            words = "written and " + words;
        }
        return outcome.note().isEmpty() ? words : words + ": " + outcome.note();
    }
}
