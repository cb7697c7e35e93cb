package org.boardwright.ui.site.loop;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boardwright.core.download.Failures;
import org.boardwright.core.loop.Expectation;
import org.boardwright.core.loop.Loop;
import org.boardwright.core.loop.LoopCheck;
import org.boardwright.core.loop.LoopException;
import org.boardwright.core.loop.LoopState;
import org.boardwright.core.loop.LoopStates;
import org.boardwright.core.loop.Observation;
import org.boardwright.core.monitor.Poll;
import org.boardwright.core.store.CheckResult;
import org.boardwright.link.LinkException;
import org.boardwright.model.Literals;
import org.boardwright.model.Phrases;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.engine.RecordChanges;
import org.boardwright.ui.site.engine.RunningMonitors;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Notices;
import org.boardwright.ui.site.kit.SiteJob;
import org.boardwright.ui.site.monitor.SwitchQuestion;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A loop check under way: the table, what the selected signal does, and the user's commands. */
final class LoopPane {
    private static final int REFRESH_MILLIS = 250;

    private final DialogFrame frame;
    private final LoopCheck check;
    private final boolean simulated;
    private final Composite root;
    private final LoopTable table;
    private final Notices notices;
    private final Label value;
    private final Label instruction;
    private final LoopBar bar;
    private List<LoopState> states;
    private Loop current;
    private Optional<String> refusal = Optional.empty();
    private boolean busy;

    /** @param states at least one */
    LoopPane(DialogFrame frame, LoopCheck check, List<LoopState> states, boolean simulated) {
        this.frame = frame;
        this.check = check;
        this.simulated = simulated;
        this.states = states;
        this.current = states.get(0).loop();
        root = Controls.fill(Controls.grid(frame.body(), 1));
        table = new LoopTable(root);
        notices = new Notices(root);
        value = Controls.paragraph(root, "");
        value.setFont(JFaceResources.getHeaderFont());
        instruction = Controls.paragraph(root, "");
        bar = new LoopBar(root, table.rows().tree(), this::run);
        table.rows().onSelection(() -> table.rows()
                .selected()
                .filter(loop -> !loop.equals(current))
                .ifPresent(this::begin));
    }

    /** Begins with the first signal that is open. */
    void start() {
        // A notice takes its room from the table.
        table.rows().tree().addListener(SWT.Resize, event -> table.rows().tree().showSelection());
        show(states);
        select(nextOpen(states.stream()).orElse(current));
        table.rows().tree().setFocus();
        tick();
    }

    private void show(List<LoopState> latest) {
        states = latest;
        frame.heading(LoopStates.summary(states), LoopBar.KEYS);
        refresh();
    }

    private void select(Loop loop) {
        begin(loop);
        table.rows().select(loop::equals);
    }

    private void begin(Loop loop) {
        current = loop;
        refusal = Optional.empty();
        check.begin(loop);
        bar.reset(!loop.isOutput());
        instruction.setText(Ui.plain(loop.wiring() + ". " + loop.instruction()));
        refresh();
        root.layout(true, true);
    }

    private Optional<Loop> nextOpen(Stream<LoopState> candidates) {
        return candidates
                .filter(state ->
                        state.isOpen() && (bar.takesOutputs() || !state.loop().isOutput()))
                .map(LoopState::loop)
                .findFirst();
    }

    private void tick() {
        if (!root.isDisposed()) {
            // An output is moved only while its row is selected. If it cannot be put back, this tries again.
            if (!busy
                    && check.moved()
                            .filter(loop -> !loop.equals(current) || !bar.takesOutputs())
                            .isPresent()) {
                putBack();
            }
            refresh();
            root.getDisplay().timerExec(REFRESH_MILLIS, this::tick);
        }
    }

    private void refresh() {
        Poll poll = check.latest();
        table.show(states, loop -> check.reading(loop, poll));
        Observation seen = check.glance(current, typedSoFar());
        value.setText(Ui.plain(current.signal() + ": " + seen.reading()
                + seen.comparison().map(", "::concat).orElse("")));
        (seen.expected().isEmpty() ? Palette.TEXT : seen.obstacle().isEmpty() ? Palette.OK : Palette.ERROR)
                .foreground(value);
        notices.show(Stream.of(
                        poll.failure().or(() -> refusal).map(Notice::error),
                        refusal.filter(any -> poll.failure().isPresent()
                                        && check.moved().isPresent())
                                .map(Notice::error),
                        poll.warning().map(Notice::warning),
                        seen.moved().map(move -> Notice.good("It moved: " + move + ".")),
                        Optional.of(seen.elsewhere())
                                .filter(text -> !text.isEmpty())
                                .map(text -> seen.movedInstead() ? Notice.warning(text) : Notice.hint(text)))
                .flatMap(Optional::stream)
                .toList());
        bar.allow(command -> whyNot(command).isEmpty());
    }

    /** What is half typed is no mistake yet. */
    private Optional<Expectation> typedSoFar() {
        try {
            return expectation();
        } catch (LoopException unfinished) {
            return Optional.empty();
        }
    }

    private Optional<Expectation> expectation() throws LoopException {
        Optional<String> typed = bar.expected();
        return typed.isPresent() ? Optional.of(Expectation.parse(current, typed.get())) : Optional.empty();
    }

    private Optional<String> whyNot(LoopBar.Command command) {
        boolean switches = command == LoopBar.Command.SWITCH_ON || command == LoopBar.Command.SWITCH_OFF;
        if (command == LoopBar.Command.PUT_BACK) {
            return Optional.of("No output is switched.").filter(any -> check.moved()
                    .filter(loop -> loop.kind() == Loop.Kind.SWITCHED)
                    .isEmpty());
        }
        if (switches
                && (!check.canMove(current)
                        || command == LoopBar.Command.SWITCH_OFF && current.kind() != Loop.Kind.SWITCHED)) {
            return Optional.of(current.signal() + " cannot be switched.");
        }
        return Optional.of("Tick \"Check outputs too\" first.").filter(any -> switches && !bar.takesOutputs());
    }

    private void run(LoopBar.Command command) {
        if (busy) {
            return;
        }
        refusal = whyNot(command);
        if (refusal.isEmpty()) {
            switch (command) {
                case PASS -> judge(CheckResult.PASS);
                case FAIL -> judge(CheckResult.FAIL);
                case SKIP -> judge(CheckResult.SKIPPED);
                case SWITCH_ON -> move(true);
                case SWITCH_OFF -> move(false);
                case PUT_BACK -> putBack();
            }
        }
    }

    private void judge(CheckResult result) {
        Loop loop = current;
        String remark = bar.remark();
        try {
            Optional<Expectation> expected = expectation();
            work("Reading " + loop.signal(), progress -> check.observe(loop, expected), seen -> {
                if (result != CheckResult.PASS || seen.question().isEmpty() || passesAllTheSame(seen)) {
                    record(seen, result, remark);
                }
            });
        } catch (LoopException mistake) {
            refusal = Optional.of(mistake.getMessage() + ".");
        }
    }

    private boolean passesAllTheSame(Observation seen) {
        String question = "Pass " + seen.loop().signal() + " anyway? The record will say what was seen.";
        return Ui.confirm(
                root.getShell(), "Pass a Loop Check", seen.question().orElseThrow() + "\n\n" + question, "&Pass");
    }

    private void record(Observation seen, CheckResult result, String remark) {
        work(
                "Recording the loop check",
                progress -> {
                    try {
                        check.record(seen, result, remark);
                    } finally {
                        RecordChanges.announce();
                    }
                    return check.states();
                },
                latest -> {
                    show(latest);
                    // The user may have gone on to another row meanwhile.
                    if (current.equals(seen.loop())) {
                        select(nextOpen(states.stream()
                                        .dropWhile(state -> !state.loop().equals(current))
                                        .skip(1))
                                .orElse(current));
                    }
                });
    }

    private void move(boolean on) {
        Loop loop = current;
        if (!simulated && RunningMonitors.holds(check.board())) {
            refusal = Optional.of(
                    "The monitor holds this board's outputs, and would switch it back. Stop the monitor first.");
            return;
        }
        work("Reading " + loop.signal(), progress -> check.question(loop, on), question -> {
            String yes =
                    loop.kind() == Loop.Kind.SWITCHED ? "&Switch " + Phrases.capitalised(Literals.onOff(on)) : "&Set";
            if (SwitchQuestion.confirm(root.getShell(), simulated, question.text(), question.consequences(), yes)) {
                work(
                        "Switching " + loop.signal(),
                        progress -> {
                            check.move(loop, on);
                            return loop;
                        },
                        moved -> {});
            }
        });
    }

    private void putBack() {
        work(
                "Putting the output back",
                progress -> {
                    check.putBack();
                    return check;
                },
                done -> refusal = Optional.empty());
    }

    private <T> void work(String name, SiteJob.Work<T> work, Consumer<T> then) {
        if (root.isDisposed()) {
            return;
        }
        busy = true;
        SiteJob.Work<T> naming = progress -> {
            try {
                return work.run(progress);
            } catch (LinkException failure) {
                throw new LinkException(Failures.sentence(check.board(), failure) + ".");
            }
        };
        new SiteJob<>(
                        name,
                        root,
                        naming,
                        result -> {
                            busy = false;
                            then.accept(result);
                        },
                        message -> {
                            busy = false;
                            refusal = Optional.of(message);
                            refresh();
                        })
                .schedule();
    }
}
