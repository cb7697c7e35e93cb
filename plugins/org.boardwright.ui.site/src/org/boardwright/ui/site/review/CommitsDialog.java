package org.boardwright.ui.site.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.git.Commit;
import org.boardwright.core.git.FileChange;
import org.boardwright.core.git.GitException;
import org.boardwright.core.git.ProjectGit;
import org.boardwright.core.store.Repositories;
import org.boardwright.model.Phrases;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.LocalTimes;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.boardwright.ui.site.kit.SiteJob;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Lists the project's commits, compares any two, and brings back a file as one of them holds it. */
public final class CommitsDialog {
    private static final int PAGE = 200;
    private static final int LIST_HEIGHT = 150;
    private static final int LONGEST_SUBJECT = 70;
    private static final List<String> NEIGHBOURS = List.of("the commit before it", "the files as they are now");

    /** What the pane shows. The selected commit may be the earlier state or the later. */
    private record Comparison(Commit selected, boolean selectedIsEarlier, String words, Review review) {}

    private final DialogFrame frame = new DialogFrame("Earlier Commits", Topic.COMMITS, 1240, 720);
    private final LiveProject project;
    private final ProjectGit git;

    private CommitsDialog(LiveProject project) {
        this.project = project;
        this.git = new ProjectGit(project.root());
    }

    public static void open(LiveProject project) {
        CommitsDialog dialog = new CommitsDialog(project);
        dialog.read(PAGE);
        dialog.frame.open();
    }

    private void read(int most) {
        frame.run(
                "Reading the commits",
                progress -> Repositories.exists(git.folder())
                        ? Optional.of(git.commits(most))
                        : Optional.<List<Commit>>empty(),
                found -> found.ifPresentOrElse(
                        commits -> show(commits, most), () -> StartPage.show(frame, project, git, () -> read(most))));
    }

    private void show(List<Commit> commits, int most) {
        if (commits.isEmpty()) {
            frame.page("The project has no commit yet", StartPage.LEFT_TO_GIT);
            frame.offer(List.of(), List.of(new Choice("&Commit…", () -> {
                frame.shell().close();
                CommitDialog.open(project);
            })));
            return;
        }
        boolean more = commits.size() == most;
        frame.page(
                (more ? "The last " : "") + Phrases.count(commits.size(), "commit"),
                "Those of the current branch that changed the project. " + StartPage.LEFT_TO_GIT);
        Page page = new Page(commits);
        List<Choice> left = new ArrayList<>(List.of(new Choice("&Bring Back the Selected File", page::bringBack)));
        if (more) {
            left.add(new Choice("Show &Older Commits", () -> read(most * 2)));
        }
        frame.offer(left, List.of());
        page.list.select(commits.get(most > PAGE ? most / 2 - 1 : 0)::equals);
        page.list.tree().setFocus();
    }

    private static String day(Commit commit) {
        return LocalTimes.format("uuuu-MM-dd HH:mm", commit.time());
    }

    private final class Page {
        private final List<Commit> commits;
        private final RowTree<Commit> list;
        private final Combo other;
        private final Label direction;
        private final ReviewPane pane;
        private Optional<Comparison> shown = Optional.empty();
        private volatile long request;

        Page(List<Commit> commits) {
            this.commits = commits;
            Composite top = Controls.grid(frame.body(), 1);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(1, LIST_HEIGHT)
                    .applyTo(top);
            list = new RowTree<>(
                    top,
                    SWT.BORDER,
                    new RowTree.Column("Message", 58),
                    new RowTree.Column("Author", 18),
                    new RowTree.Column("Time", 14),
                    new RowTree.Column("Commit", 10));
            list.show(commits.stream()
                    .map(commit -> Row.of(
                            commit,
                            commit.message().replaceAll("\\s*\\R\\s*", " · "),
                            commit.author(),
                            day(commit),
                            commit.shortHash()))
                    .toList());
            Composite choice = Controls.grid(frame.body(), 3);
            other = Controls.combo(choice, "Compare &with:", SWT.READ_ONLY);
            other.setItems(Stream.concat(NEIGHBOURS.stream(), commits.stream().map(this::describe))
                    .toArray(String[]::new));
            other.select(0);
            direction = Controls.aside(choice, "");
            pane = new ReviewPane(frame.body(), git);
            list.onSelection(this::compare);
            other.addListener(SWT.Selection, event -> compare());
        }

        private String describe(Commit commit) {
            String subject = commit.subject();
            return commit.shortHash() + "  " + day(commit) + "  "
                    + (subject.length() > LONGEST_SUBJECT ? subject.substring(0, LONGEST_SUBJECT) + "…" : subject);
        }

        private void compare() {
            list.selected().ifPresent(selected -> {
                long mine = ++request;
                int with = other.getSelectionIndex();
                shown = Optional.empty();
                direction.setText("Comparing…");
                new SiteJob<Optional<Comparison>>(
                                "Comparing",
                                direction,
                                progress -> compareUnlessOutdated(mine, selected, with),
                                found -> found.filter(any -> mine == request).ifPresent(this::showComparison),
                                message -> frame.notices().show(Notice.error(message)))
                        .schedule();
            });
        }

        /** One at a time, so that running down the list with a key does not parse every commit on the way. */
        private synchronized Optional<Comparison> compareUnlessOutdated(long mine, Commit selected, int with)
                throws GitException {
            if (mine != request) {
                return Optional.empty();
            }
            Optional<String> hash = Optional.of(selected.hash());
            if (with == 0) {
                Review review =
                        Review.of(project, git.changes(selected.parent(), selected.hash()), selected.parent(), hash);
                return Optional.of(
                        new Comparison(selected, false, "What " + selected.shortHash() + " changed", review));
            } else if (with == 1) {
                Review review = Review.of(project, git.changesSince(selected.hash()), hash, Optional.empty());
                return Optional.of(
                        new Comparison(selected, true, "From " + selected.shortHash() + " to the files now", review));
            }
            Commit second = commits.get(with - NEIGHBOURS.size());
            boolean isEarlier = commits.indexOf(selected) > commits.indexOf(second);
            Commit earlier = isEarlier ? selected : second;
            Commit later = isEarlier ? second : selected;
            Optional<String> from = Optional.of(earlier.hash());
            Review review = Review.of(project, git.changes(from, later.hash()), from, Optional.of(later.hash()));
            return Optional.of(new Comparison(
                    selected, isEarlier, "From " + earlier.shortHash() + " to " + later.shortHash(), review));
        }

        private void showComparison(Comparison comparison) {
            shown = Optional.of(comparison);
            direction.setText(comparison.words());
            frame.notices().clear();
            pane.show(comparison.review());
        }

        private void bringBack() {
            Optional<FileChange> file = pane.selected().filter(change -> change.role() == FileChange.Role.SOURCE);
            if (shown.isEmpty() || file.isEmpty()) {
                frame.notices()
                        .show(Notice.warning("Select a commit, and then a .boards file under \"In the text\"."
                                + " Records and backups are never brought back: they tell what happened."));
                return;
            }
            Commit commit = shown.get().selected();
            Optional<String> content = shown.get().selectedIsEarlier()
                    ? file.get().before()
                    : file.get().after();
            if (content.isEmpty()) {
                frame.notices()
                        .show(Notice.warning("The commit " + commit.shortHash() + " does not hold "
                                + file.get().name() + ". Select a commit that does."));
            } else {
                new EarlierFile(frame, project, git).bringBack(commit, file.get(), content.get());
            }
        }
    }
}
