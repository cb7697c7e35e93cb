package org.boardwright.ui.site.overview;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.overview.BoardState;
import org.boardwright.core.overview.Card;
import org.boardwright.core.overview.Overview;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.model.Phrases;
import org.boardwright.ui.kit.Background;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.RecordChanges;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.EmptyState;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Notices;
import org.boardwright.ui.site.views.BoardMenu;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Follows a project and its records while it is in sight, and lets the user narrow the picture down. */
final class OverviewPane {
    private static final int SETTLE_MILLIS = 200;

    /** @param valid the last state of the project that had no error, from which the results come */
    private record Snapshot(Overview overview, Optional<OpenSite> valid, List<Notice> notices) {}

    private final LiveProject project;
    private final Text words;
    private final Button attention;
    private final Label count;
    private final Notices notices;
    private final EmptyState state;
    private final OverviewCanvas picture;
    private final Runnable reading = this::read;
    private Snapshot snapshot = new Snapshot(new Overview(List.of()), Optional.empty(), List.of());
    private Optional<Project> lastValid = Optional.empty();
    private long request;

    OverviewPane(Composite parent, LiveProject project) {
        this.project = project;
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Composite bar = Controls.grid(page, 4);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(12, 6)
                .spacing(10, 0)
                .applyTo(bar);
        words = Controls.text(bar, "Find:");
        words.setMessage("name, tag, type, port or result");
        attention = Controls.button(bar, SWT.CHECK, "Only what needs attention", this::narrow);
        count = Controls.aside(bar, "");
        count.setAlignment(SWT.RIGHT);
        notices = new Notices(page);
        Composite holder = Controls.fill(new Composite(page, SWT.NONE));
        holder.setLayout(new FillLayout());
        state = new EmptyState(holder);
        picture = new OverviewCanvas(state.content(), name -> BoardMenu.edit(project, name));
        state.showContent();
        BoardMenu.attach(picture.control(), () -> chosenBoard()
                .flatMap(name -> snapshot.valid().flatMap(open -> open.site().board(name))));
        words.addListener(SWT.Modify, event -> narrow());
        words.addListener(SWT.DefaultSelection, event -> setFocus());
        Projects.listen(count, this::readSoon);
        RecordChanges.follow(count, this::readSoon);
    }

    void setFocus() {
        state.setFocus();
        picture.control().setFocus();
    }

    private Optional<String> chosenBoard() {
        return picture.chosen().filter(frame -> !frame.isBus()).map(frame -> frame.card()
                .name());
    }

    private void readSoon() {
        lastValid = project.latest().filter(latest -> !latest.hasErrors()).or(() -> lastValid);
        count.getDisplay().timerExec(SETTLE_MILLIS, reading);
    }

    /** A hidden tab reads when it comes to the front, since that changes the active editor. */
    private void read() {
        if (count.isDisposed() || !count.isVisible()) {
            return;
        }
        long mine = ++request;
        Optional<Project> valid = lastValid;
        Background.compute(count, "Drawing the site", () -> snapshot(project.awaitLatest(), valid), read -> {
            if (mine == request) {
                snapshot = read;
                notices.show(read.notices());
                narrow();
            }
        });
    }

    private Snapshot snapshot(Project latest, Optional<Project> earlier) {
        List<Notice> remarks = new ArrayList<>();
        Optional<Project> valid = latest.hasErrors() ? earlier : Optional.of(latest);
        if (latest.hasErrors()) {
            remarks.add(Notice.warning("The files have errors, which the Problems view lists. "
                    + (valid.isPresent()
                            ? "Results and open steps are shown for the files as they were before."
                            : "Results and open steps are shown when the errors are corrected.")));
        }
        String unread = latest.problems().stream()
                .filter(Problem::isError)
                .map(Problem::file)
                .filter(file -> latest.file(file)
                        .map(parsed -> parsed.model().getBlocks().isEmpty())
                        .orElse(true))
                .map(file -> String.valueOf(file.getFileName()))
                .distinct()
                .collect(Collectors.joining(", "));
        if (!unread.isEmpty()) {
            remarks.add(Notice.error(
                    "The picture does not show the contents of " + unread + ". Correct the errors there first."));
        }
        Optional<OpenSite> open = Optional.empty();
        Map<String, String> ports = new HashMap<>();
        Map<String, BoardState> states = Map.of();
        try {
            if (valid.isPresent()) {
                OpenSite site = OpenSite.of(valid.get(), project.root());
                open = Optional.of(site);
                states = BoardState.of(site.site().boards(), Engine.drivers(), site.store());
                site.site().buses().stream()
                        .filter(bus -> !bus.port().equals(site.filePorts().get(bus.name())))
                        .forEach(bus -> ports.put(bus.name(), bus.port() + " on this computer"));
            }
        } catch (SiteException failure) {
            remarks.add(Notice.error(failure.getMessage()));
        }
        return new Snapshot(Overview.of(latest.blocks(), OpenSite.problems(latest), ports, states), open, remarks);
    }

    private void narrow() {
        Overview all = snapshot.overview();
        Overview shown = all.only(words.getText(), attention.getSelection());
        int boards = all.boards().size();
        long needing = all.boards().stream().filter(Card::needsAttention).count();
        count.setText((shown.boards().size() == boards ? "" : shown.boards().size() + " of ")
                + Phrases.count(boards, "board")
                + (needing == 0 ? "" : "; " + needing + (needing == 1 ? " needs" : " need") + " attention"));
        picture.show(shown);
        if (shown.lanes().isEmpty()) {
            state.show(
                    all.lanes().isEmpty()
                            ? "There is no bus or board to show. The Boards menu adds a board, or scans for one."
                            : "No board fits your choice.",
                    List.of());
        } else {
            state.showContent();
        }
    }
}
