package org.boardwright.ui.site.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.commission.LastResult;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.site.SiteCommand;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.RecordChanges;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.EmptyState;
import org.boardwright.ui.site.kit.ResultIcons;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.boardwright.ui.site.kit.SiteJob;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Follows the current project and its records. While the files have errors, it keeps their last valid state. */
final class BoardList {
    private static final int SETTLE_MILLIS = 200;

    private final EmptyState state;
    private final RowTree<LastResult> rows;
    private final Label detail;
    private final Runnable reading = this::read;
    private Optional<LiveProject> listed = Optional.empty();
    private String remark = "";
    private long request;

    BoardList(Composite parent) {
        state = new EmptyState(parent);
        rows = new RowTree<>(
                state.content(), SWT.NONE, new RowTree.Column("Board", 47), new RowTree.Column("Last download", 53));
        Composite foot = Controls.grid(state.content(), 1);
        GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(foot);
        detail = Controls.aside(foot, "");
        rows.onSelection(this::explain);
        rows.onOpen(last -> BoardMenu.edit(last.board()));
        BoardMenu.attach(rows.tree(), () -> rows.selected().map(LastResult::board));
        Projects.listen(detail, this::readSoon);
        RecordChanges.follow(detail, this::readSoon);
    }

    Optional<String> selected() {
        return rows.selected().map(last -> last.board().name());
    }

    void setFocus() {
        state.setFocus();
    }

    private void readSoon() {
        detail.getDisplay().timerExec(SETTLE_MILLIS, reading);
    }

    private void read() {
        if (detail.isDisposed()) {
            return;
        }
        long mine = ++request;
        Optional<LiveProject> current = Projects.current();
        Optional<Project> snapshot = current.flatMap(LiveProject::latest);
        if (snapshot.isEmpty()) {
            showNothing(
                    current.isEmpty()
                            ? "Open a project to see its boards and how their last download went."
                            : "Reading the project…",
                    List.of());
            return;
        }
        SiteJob<List<LastResult>> job = new SiteJob<>(
                "Reading the records",
                detail,
                progress -> OpenSite.of(snapshot.get(), current.orElseThrow().root())
                        .lastResults(),
                results -> {
                    if (mine == request) {
                        show(current, results);
                    }
                },
                message -> {
                    if (mine == request) {
                        showTrouble(current, snapshot.get().hasErrors(), message);
                    }
                });
        job.setSystem(true);
        job.schedule();
    }

    private void show(Optional<LiveProject> project, List<LastResult> results) {
        if (results.isEmpty()) {
            showNothing(
                    "The project has no board yet.",
                    List.of(
                            new Choice("New…", () -> Ui.run("org.boardwright.ui.newBoard")),
                            new Choice("Scan…", () -> SiteCommand.SCAN.run(Optional.empty()))));
            return;
        }
        listed = project;
        remark = "";
        Optional<String> chosen = selected();
        rows.show(results.stream().flatMap(BoardList::rows).toList());
        // A new row above moves the boards, and the selection must stay with its board.
        rows.select(last -> chosen.equals(Optional.of(last.board().name())));
        state.showContent();
        explain();
    }

    /** The view is narrow, so the date and the commit get a row of their own. */
    private static Stream<Row<LastResult>> rows(LastResult last) {
        Row<LastResult> result = Row.of(last, last.board().name(), last.words())
                .icon(0, Icons.BOARD)
                .icon(1, ResultIcons.of(last));
        return Stream.concat(
                Stream.of(result), last.stamp().stream().map(stamp -> Row.of(last, last.day(), last.commit())
                        .colour(0, Palette.MUTED)
                        .colour(1, Palette.MUTED)));
    }

    private void showTrouble(Optional<LiveProject> project, boolean errors, String message) {
        if (errors && listed.equals(project)) {
            remark = "The files have errors; this list shows their last state without errors.";
            explain();
        } else {
            showNothing(
                    errors
                            ? "The boards are listed once the files have no errors. The Problems view names them."
                            : message,
                    List.of());
        }
    }

    private void showNothing(String text, List<Choice> choices) {
        listed = Optional.empty();
        rows.showAnew(List.of());
        state.show(text, choices);
    }

    private void explain() {
        String text =
                remark.isEmpty() ? rows.selected().map(BoardList::describe).orElse("") : remark;
        detail.setText(Ui.plain(text));
        Controls.show(detail.getParent(), !text.isEmpty());
        state.content().layout(true, true);
    }

    private static String describe(LastResult last) {
        BoardConfig board = last.board();
        return board.type().title() + " on " + board.bus().port() + "\n" + last.detail();
    }
}
