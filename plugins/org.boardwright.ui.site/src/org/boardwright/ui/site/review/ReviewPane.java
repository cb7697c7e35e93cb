package org.boardwright.ui.site.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.core.git.FileChange;
import org.boardwright.core.git.GitException;
import org.boardwright.core.git.ProjectGit;
import org.boardwright.core.git.TextDifference;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.model.Phrases;
import org.boardwright.model.SourceNames;
import org.boardwright.ui.kit.Background;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.EmptyState;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A review: the changes by meaning on the left, and on the right the files with the text of the selected one. */
final class ReviewPane {
    private static final int FILES_HEIGHT = 125;

    private final ProjectGit git;
    private final Label summary;
    private final EmptyState meaning;
    private final ChangesTable table;
    private final RowTree<Optional<FileChange>> files;
    private final TextPane text;
    private Optional<Review> shown = Optional.empty();
    private long request;

    ReviewPane(Composite parent, ProjectGit git) {
        this.git = git;
        SashForm halves = Controls.fill(new SashForm(parent, SWT.HORIZONTAL));
        halves.setSashWidth(10);
        Composite left = Controls.grid(halves, 1);
        Composite right = Controls.grid(halves, 1);
        // A sash form keeps its own data there.
        left.setLayoutData(null);
        right.setLayoutData(null);
        halves.setWeights(54, 46);
        summary = Controls.heading(left, "");
        Composite holder = Controls.fill(new Composite(left, SWT.NONE));
        holder.setLayout(new FillLayout());
        meaning = new EmptyState(holder);
        table = ChangesTable.narrow(meaning.content());
        Controls.heading(right, "In the text");
        Composite list = Controls.grid(right, 1);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, FILES_HEIGHT).applyTo(list);
        files = new RowTree<>(list, SWT.BORDER, new RowTree.Column("File", 78), new RowTree.Column("Change", 22));
        files.tree().setHeaderVisible(false);
        text = new TextPane(right);
        files.onSelection(this::readText);
    }

    void show(Review review) {
        Optional<String> chosen = selected().map(FileChange::name);
        shown = Optional.of(review);
        summary.setText("By meaning"
                + review.meaning()
                        .filter(SiteChanges::changesBoards)
                        .map(changes -> ": " + changes.summary())
                        .orElse(""));
        review.meaning()
                .filter(changes -> changes.changesBoards() || !changes.project().isEmpty())
                .ifPresentOrElse(
                        changes -> {
                            table.show(changes);
                            meaning.showContent();
                        },
                        () -> meaning.show(
                                review.meaning().isPresent()
                                        ? Review.SAME_MEANING
                                        : "The changes cannot be shown by meaning.\n" + review.trouble(),
                                List.of()));
        List<Row<Optional<FileChange>>> rows = new ArrayList<>(rows(review, FileChange.Role.SOURCE));
        rows.addAll(group(rows(review, FileChange.Role.RECORD), "record"));
        rows.addAll(group(rows(review, FileChange.Role.BACKUP), "backup"));
        rows.addAll(group(rows(review, FileChange.Role.GIT_SETTINGS), "git settings file"));
        rows.addAll(group(rows(review, FileChange.Role.OTHER), "other file"));
        files.showAnew(rows);
        chosen.ifPresent(name ->
                files.select(row -> row.filter(file -> file.name().equals(name)).isPresent()));
        if (selected().isEmpty()) {
            files.select(Optional::isPresent);
        }
        if (selected().isEmpty()) {
            readText();
        }
    }

    Optional<FileChange> selected() {
        return files.selected().flatMap(row -> row);
    }

    private static List<Row<Optional<FileChange>>> rows(Review review, FileChange.Role role) {
        return review.files().stream()
                .filter(file -> file.role() == role)
                .map(file -> Row.of(Optional.of(file), file.name().replace(SourceNames.STORE + "/", "…/"), file.words())
                        .icon(0, Icons.FILE))
                .toList();
    }

    private static List<Row<Optional<FileChange>>> group(List<Row<Optional<FileChange>>> rows, String noun) {
        String words = rows.stream().map(row -> row.cells().get(1)).distinct().collect(Collectors.joining(", "));
        return rows.isEmpty()
                ? List.of()
                : List.of(Row.of(Optional.<FileChange>empty(), Phrases.count(rows.size(), noun), words)
                        .icon(0, Icons.FOLDER)
                        .folding(rows, false));
    }

    private void readText() {
        long mine = ++request;
        Review review = shown.orElseThrow();
        text.say(
                review.files().isEmpty()
                        ? "No file differs."
                        : selected().isEmpty() ? "Select a file to see its changes." : "");
        selected()
                .ifPresent(
                        file -> Background.compute(summary, "Comparing the text", () -> showing(review, file), show -> {
                            if (mine == request) {
                                show.run();
                            }
                        }));
    }

    private Runnable showing(Review review, FileChange file) {
        try {
            List<TextDifference.Line> lines = review.text(git, file);
            return () -> text.show(lines);
        } catch (GitException failure) {
            return () -> text.say(failure.getMessage());
        } catch (ProjectException unreadable) {
            return () -> text.say("This file cannot be shown as text.");
        }
    }
}
