package org.boardwright.ui.site.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.core.git.Author;
import org.boardwright.core.git.Commit;
import org.boardwright.core.git.CommitMessage;
import org.boardwright.core.git.FileChange;
import org.boardwright.core.git.GitException;
import org.boardwright.core.git.ProjectGit;
import org.boardwright.core.git.Uncommitted;
import org.boardwright.core.store.Repositories;
import org.boardwright.model.Phrases;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Shows what has changed since the last commit, and commits it. */
public final class CommitDialog {
    private static final int MESSAGE_HEIGHT = 44;

    private record State(ProjectGit.Readiness readiness, Uncommitted uncommitted, Review review) {}

    private final DialogFrame frame = new DialogFrame("Commit", Topic.COMMIT, 1240, 700);
    private final LiveProject project;
    private final ProjectGit git;
    private String typed = "";

    private CommitDialog(LiveProject project) {
        this.project = project;
        this.git = new ProjectGit(project.root());
    }

    public static void open(LiveProject project) {
        CommitDialog dialog = new CommitDialog(project);
        dialog.read();
        dialog.frame.open();
    }

    private void read() {
        frame.run(
                "Reading the changes",
                progress -> Repositories.exists(git.folder()) ? Optional.of(state()) : Optional.<State>empty(),
                state -> state.ifPresentOrElse(this::show, () -> StartPage.show(frame, project, git, this::read)));
    }

    private State state() throws GitException {
        Uncommitted uncommitted = git.uncommitted(true);
        project.lookAtGit();
        return new State(
                git.readiness(),
                uncommitted,
                Review.of(project, uncommitted.files(), uncommitted.head(), Optional.empty()));
    }

    private void show(State state) {
        Choice again = new Choice("&Read Again", this::read);
        int own = state.uncommitted().own().size();
        Optional<String> obstacle = state.readiness().obstacle();
        boolean nothing = state.uncommitted().files().isEmpty();
        if (obstacle.isPresent()) {
            frame.page("Boardwright cannot commit now", "It has changed nothing. " + StartPage.LEFT_TO_GIT);
        } else {
            frame.page(
                    nothing
                            ? "Nothing to commit"
                            : own == 0
                                    ? "The project's own files are committed"
                                    : "Commit " + Phrases.count(own, "file"),
                    project.name() + ", on the branch " + state.readiness().branch()
                            + ". A commit stays on this computer. " + StartPage.LEFT_TO_GIT);
        }
        frame.notices().show(notices(state));
        if (!nothing) {
            new ReviewPane(frame.body(), git).show(state.review());
        }
        if (nothing || obstacle.isPresent()) {
            frame.offer(List.of(again), List.of());
        } else {
            Form form = new Form(state);
            frame.offer(List.of(again), List.of(new Choice("&Commit", form::commit)));
            form.message.setFocus();
        }
    }

    private static List<Notice> notices(State state) {
        List<Notice> notices = new ArrayList<>();
        state.readiness().obstacle().map(Notice::error).ifPresent(notices::add);
        List<String> ignored = state.uncommitted().ignored();
        if (!ignored.isEmpty()) {
            notices.add(Notice.warning("Git is told to ignore " + String.join(", ", ignored)
                    + ", so a commit does not hold the whole project. Take that rule out of .gitignore."));
        }
        state.readiness().cautions().forEach(caution -> notices.add(Notice.warning(caution)));
        return notices;
    }

    private void showDone(Commit commit) {
        frame.page("Committed as " + commit.shortHash(), StartPage.LEFT_TO_GIT);
        frame.notices().show(Notice.good(commit.subject()));
        Controls.paragraph(
                frame.body(),
                "The commit is on this computer only. To give it to others, or to keep a copy"
                        + " elsewhere, run 'git push'.");
        frame.offer(List.of(), List.of());
    }

    private final class Form {
        private final State state;
        private final Text message;
        private final Supplier<Author> author;
        private final Button others;

        Form(State state) {
            this.state = state;
            Composite fields = Controls.grid(frame.body(), 2);
            Controls.caption(fields, "&Message:");
            message = frame.input(new Text(fields, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(1, MESSAGE_HEIGHT)
                    .applyTo(message);
            message.setText(
                    typed.isBlank()
                            ? CommitMessage.suggest(
                                    state.uncommitted(), state.review().meaning())
                            : typed);
            message.selectAll();
            message.addListener(SWT.Modify, event -> typed = message.getText());
            message.addListener(
                    SWT.Traverse,
                    event -> event.doit |=
                            event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
            author = author(fields, state.readiness().author());
            int count = state.uncommitted().files().size()
                    - state.uncommitted().own().size();
            others = frame.input(new Button(frame.body(), SWT.CHECK));
            others.setText("Also commit " + Phrases.count(count, "&other file") + " in the project's folder");
            Controls.show(others, count > 0);
        }

        private Supplier<Author> author(Composite fields, Author known) {
            if (known.isComplete()) {
                Controls.caption(fields, "Author:");
                Controls.aside(fields, known.words());
                return () -> known;
            }
            Controls.caption(fields, "Your &name:");
            Composite row = Controls.grid(fields, 4);
            Text name = frame.input(new Text(row, SWT.BORDER));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(60, SWT.DEFAULT)
                    .applyTo(name);
            Text email = frame.input(Controls.text(row, "Your &e-mail:"));
            Controls.aside(row, "Git does not know them yet. They are saved for this repository.");
            name.setText(known.name());
            email.setText(known.email());
            return () -> new Author(name.getText(), email.getText());
        }

        private void commit() {
            String words = message.getText();
            Author who = author.get();
            boolean asked = !state.readiness().author().isComplete();
            List<FileChange> files = others.getSelection()
                    ? state.uncommitted().files()
                    : state.uncommitted().own();
            Optional<String> objection = words.isBlank()
                    ? Optional.of("Type a message that says what you changed, and why.")
                    : who.objection().filter(any -> asked);
            if (objection.isPresent()) {
                frame.notices().show(Notice.error(objection.get()));
                return;
            }
            frame.run(
                    "Committing",
                    progress -> {
                        if (asked) {
                            git.remember(who);
                        }
                        Commit commit = git.commit(files, words);
                        project.lookAtGit();
                        return commit;
                    },
                    CommitDialog.this::showDone);
        }
    }
}
