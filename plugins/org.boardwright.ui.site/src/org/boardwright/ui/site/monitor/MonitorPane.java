package org.boardwright.ui.site.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.boardwright.core.monitor.Poll;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.EmptyState;
import org.boardwright.ui.site.kit.ExportDialog;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Notices;
import org.boardwright.ui.site.kit.SiteJob;
import org.boardwright.ui.site.plot.TrendPlot;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** The monitor's widgets, refreshed from the latest polls by a timer. */
final class MonitorPane implements MonitorJob.Listener {
    private static final int REFRESH_MILLIS = 250;
    private static final int MOST_WARNINGS = 6;
    private static final Duration SHORTEST_SPAN = Duration.ofSeconds(30);

    private final LiveProject project;
    private final Consumer<String> title;
    private final Composite root;
    private final MonitorBar bar;
    private final Notices notices;
    private final EmptyState state;
    private final LiveTable table;
    private final OutputSwitch outputs;
    private final TrendPlot plot;
    private final MonitorJob job;
    private Optional<MonitorRun> shown = Optional.empty();
    private Optional<Instant> end = Optional.empty();
    private Optional<String> failure = Optional.empty();

    MonitorPane(Composite parent, LiveProject project, Consumer<String> title) {
        this.project = project;
        this.title = title;
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(root);
        job = new MonitorJob(root, this);
        bar = new MonitorBar(root, this::toggle, this::restart, () -> shown.ifPresent(this::saveCsv));
        notices = new Notices(root);
        Composite middle = Controls.fill(new Composite(root, SWT.NONE));
        middle.setLayout(new FillLayout());
        state = new EmptyState(middle);
        SashForm halves = Controls.fill(new SashForm(state.content(), SWT.HORIZONTAL));
        Composite left = new Composite(halves, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
        table = new LiveTable(left, this::refresh);
        outputs = new OutputSwitch(left, failed -> {
            failure = failed;
            refresh();
        });
        plot = new TrendPlot(halves);
        halves.setWeights(54, 46);
        state.show(
                "The monitor shows every signal's live value, and plots those that you tick.\nWatching changes no setting and no output.",
                List.of(
                        new Choice("Watch the &Real Boards", () -> start(false)),
                        new Choice("Watch a Si&mulation", () -> start(true))));
        root.getDisplay().timerExec(REFRESH_MILLIS, this::tick);
    }

    void focusOn(Optional<String> board) {
        Optional<String> before = bar.options().board();
        project.latest().flatMap(Project::site).ifPresent(site -> bar.offer(names(site), board.or(() -> before)));
        if (!before.equals(bar.options().board())) {
            restart();
        }
    }

    void setFocus() {
        state.setFocus();
    }

    @Override
    public void began(MonitorRun run) {
        shown = Optional.of(run);
        end = Optional.empty();
        bar.offer(names(run.open().site()), bar.options().board());
        state.showContent();
        bar.allowSaving();
        table.begin(run);
        refresh();
    }

    @Override
    public void ended(Optional<String> why) {
        failure = why;
        end = end.or(() -> Optional.of(Instant.now()));
        bar.showRunning(job.isActive());
        refresh();
    }

    private void toggle() {
        if (job.isActive()) {
            job.stop();
        } else {
            start();
        }
    }

    private void restart() {
        if (job.isActive()) {
            start();
        }
    }

    private void start(boolean simulated) {
        bar.simulate(simulated);
        start();
    }

    private void start() {
        if (!project.saveEditors()) {
            return;
        }
        MonitorRun.Options options = bar.options();
        if (options.holds() && !options.simulated()) {
            new SiteJob<List<String>>(
                            "Checking the outputs",
                            root,
                            progress -> MonitorRun.holdWarnings(
                                    OpenSite.source(project).load(), options),
                            warnings -> askToHold(options, warnings),
                            message -> {
                                bar.letGo();
                                failure = Optional.of(message);
                            })
                    .schedule();
        } else {
            begin();
        }
    }

    private void askToHold(MonitorRun.Options options, List<String> warnings) {
        // A later choice has a question of its own.
        if (!options.equals(bar.options())) {
            return;
        }
        List<String> paragraphs = new ArrayList<>(List.of(
                "Set the outputs of " + options.board().orElse("all boards")
                        + " as the file says, and keep them in that state?",
                "Whatever is wired to them may start or stop at once."));
        warnings.stream().limit(MOST_WARNINGS).forEach(paragraphs::add);
        if (warnings.size() > MOST_WARNINGS) {
            paragraphs.add("There are " + warnings.size()
                    + " warnings in all. To read the others, choose one board at a time.");
        }
        if (!Ui.confirm(root.getShell(), "Hold the Outputs", String.join("\n\n", paragraphs), "Hold Outputs")) {
            bar.letGo();
        }
        begin();
    }

    private void begin() {
        failure = Optional.empty();
        job.start(OpenSite.source(project), bar.options());
        bar.showRunning(true);
    }

    private void saveCsv(MonitorRun run) {
        Supplier<String> csv = run.history().csv();
        ExportDialog.open(
                "Save as CSV",
                "One row for each value, with its time in UTC. The monitor keeps the last "
                        + run.history().capacity() + " values of each signal.",
                project.folder().resolve(run.options().simulated() ? "simulated-monitor.csv" : "monitor.csv"),
                progress -> csv.get());
    }

    private void tick() {
        if (!root.isDisposed()) {
            refresh();
            root.getDisplay().timerExec(REFRESH_MILLIS, this::tick);
        }
    }

    private void refresh() {
        Optional<MonitorRun> running = shown.filter(run -> end.isEmpty());
        List<Poll> polls = shown.map(
                        run -> end.isEmpty() ? run.catchUp() : run.monitor().latest())
                .orElse(List.of());
        title.accept("Monitor"
                + running.map(run -> run.options().simulated()
                                ? " (simulation)"
                                : run.holdsAny() ? " (holding outputs)" : "")
                        .orElse(""));
        outputs.aimAt(running, table.selected());
        notices.show(notices(running, polls));
        shown.filter(run -> root.isVisible()).ifPresent(run -> {
            table.show(run, polls, running.isPresent());
            Instant to = Collections.max(
                    List.of(end.orElseGet(Instant::now), run.start().plus(SHORTEST_SPAN)));
            plot.show(
                    run.history().curves(table.ticked()),
                    Collections.max(List.of(run.start(), to.minus(bar.span()))),
                    to);
        });
    }

    private List<Notice> notices(Optional<MonitorRun> running, List<Poll> polls) {
        List<Notice> all = new ArrayList<>();
        if (shown.filter(run -> run.options().simulated()).isPresent()) {
            all.add(Notice.SIMULATION);
        }
        failure.map(Notice::error).ifPresent(all::add);
        running.ifPresent(run -> {
            List<String> givenUp = run.givenUp();
            if (!givenUp.isEmpty()) {
                all.add(Notice.warning("A download took over the outputs of " + String.join(", ", givenUp)
                        + ". They are only watched until you stop and start the monitor."));
            }
            // Following an edit unasked would move held outputs at a keystroke.
            if (project.latest().filter(run.open()::hasTextsOf).isEmpty()) {
                all.add(Notice.warning(
                        "The files have changed. The monitor uses the old ones until you stop and start it."));
            }
            polls.stream()
                    .flatMap(poll -> poll.warning().stream())
                    .distinct()
                    .forEach(warning -> all.add(Notice.warning(warning)));
            List<Poll> failed =
                    polls.stream().filter(poll -> poll.failure().isPresent()).toList();
            Optional<String> selected = table.selected().map(SignalId::board);
            String others =
                    failed.size() > 1 ? ". " + failed.size() + " boards give no values: select one to see why." : "";
            failed.stream()
                    .min(Comparator.comparing(
                            poll -> !selected.equals(Optional.of(poll.board().name()))))
                    .flatMap(Poll::failure)
                    .ifPresent(why -> all.add(Notice.error(why + others)));
        });
        return all;
    }

    private static List<String> names(Site site) {
        return site.boards().stream().map(BoardConfig::name).toList();
    }
}
