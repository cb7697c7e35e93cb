package org.boardwright.ui.site.download;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Setting;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.drawing.DrawingView;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.engine.Records;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Words;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/**
 * The wizard from the first reading on: plan, steps by hand, result. A board that needs a change of mode then gets
 * further rounds of its own, one board at a time.
 */
final class Rounds {
    private final DialogFrame frame;
    private final StageRail rail;
    private final Commissioning visit;
    private final boolean withSteps;
    private final Runnable restart;
    private final Set<List<String>> signed = new HashSet<>();
    private boolean outputs;

    Rounds(DialogFrame frame, StageRail rail, Commissioning visit, boolean withSteps, Runnable restart) {
        this.frame = frame;
        this.rail = rail;
        this.visit = visit;
        this.withSteps = withSteps;
        this.restart = restart;
    }

    void read(List<String> names) {
        turn(StageRail.Stage.PLAN, "Reading the boards", "Reading changes no setting and no output.");
        frame.offer(List.of(), List.of(back(), new Choice("&Read Again", () -> read(names))));
        frame.run(
                "Reading",
                progress -> visit.plan(names, outputs, progress),
                plan -> showPlan(plan, List.of()),
                failure("No board was read"));
    }

    private Consumer<String> failure(String title) {
        return message -> {
            frame.page(title, "");
            frame.notices().show(Notice.error(message));
        };
    }

    private void showPlan(Report plan, List<Notice> first) {
        List<String> names =
                plan.boards().stream().map(board -> board.board().name()).toList();
        turn(
                StageRail.Stage.PLAN,
                Headlines.ofPlan(plan),
                "Nothing has been written yet. A download backs each board up, writes only what is listed here, and reads it back.");
        frame.notices()
                .show(Stream.concat(first.stream(), Headlines.notices(plan).stream())
                        .toList());
        ReportTable.showPlan(frame.body(), plan);
        if (Headlines.outputs(plan) > 0) {
            offerOutputs(Headlines.outputs(plan), names);
        }
        List<Choice> left = new ArrayList<>(List.of(new Choice("&Read Again", () -> read(names))));
        List<BoardReport> due = withOpenSteps(plan).stream()
                .filter(board -> board.next().isEmpty())
                .toList();
        boolean stuck = plan.changeCount() == 0
                && plan.boards().stream()
                        .allMatch(
                                board -> Headlines.unread(board) || board.next().isPresent());
        Choice forward = due.isEmpty() ? download(plan, List::of) : new Choice("&Next >", () -> showSteps(plan, due));
        if (stuck) {
            if (!withOpenSteps(plan).isEmpty()) {
                left.add(new Choice("Steps by &Hand", () -> showSteps(plan, withOpenSteps(plan))));
            }
            visit.note(plan);
            forward = visit.awaitingVisit().map(this::goTo).orElseGet(() -> left.remove(0));
        }
        frame.offer(left, List.of(back(), forward));
    }

    private void offerOutputs(long count, List<String> names) {
        Button box = frame.input(Controls.button(
                frame.body(),
                SWT.CHECK,
                "Also set the " + Words.count(count, "&output")
                        + " in the file. Whatever is wired to them may start or stop at once.",
                () -> {
                    outputs = !outputs;
                    read(names);
                }));
        box.setSelection(outputs);
    }

    private List<BoardReport> withOpenSteps(Report plan) {
        return plan.boards().stream()
                .filter(board -> withSteps && !openSteps(board).isEmpty())
                .toList();
    }

    /** The plan is older than this page's own sign-offs. */
    private List<Outcome> openSteps(BoardReport board) {
        return board.openSteps().stream()
                .filter(step -> step.differs() || !signed.contains(identity(board.board(), step.setting())))
                .toList();
    }

    /** A board with another phase to come gets its steps then: they include the switches for its final mode. */
    private void showSteps(Report plan, List<BoardReport> boards) {
        int count = boards.stream().mapToInt(board -> openSteps(board).size()).sum();
        turn(
                StageRail.Stage.STEPS,
                Words.count(count, "step") + " to do by hand",
                "No download can make these settings. Ticking a step signs it off in your name; the others stay open for later.");
        Checklist checklist = new Checklist(
                frame.body(),
                boards.stream()
                        .map(board -> new Checklist.Board(board.board(), openSteps(board)))
                        .toList());
        frame.beforeClosing(() -> {
            boolean unsaved = !checklist.ticks().isEmpty();
            if (unsaved) {
                frame.beforeClosing(() -> true);
                signOff(checklist.ticks(), frame.shell()::close);
            }
            return !unsaved;
        });
        frame.offer(
                List.of(checklist.tickAll()),
                List.of(
                        new Choice("< &Back", () -> signOff(checklist.ticks(), () -> showPlan(plan, List.of()))),
                        download(plan, checklist::ticks)));
    }

    private void signOff(List<Commissioning.Tick> ticks, Runnable then) {
        frame.run(
                "Signing off",
                progress -> {
                    visit.signOff(ticks);
                    Records.changed();
                    return ticks;
                },
                done -> {
                    done.forEach(tick -> signed.add(identity(tick.board(), tick.step())));
                    then.run();
                });
    }

    private Choice download(Report plan, Supplier<List<Commissioning.Tick>> ticks) {
        String caption = plan.changeCount() == 0
                ? "&Check and Finish"
                : "&Download " + Words.count(plan.changeCount(), "Setting");
        return new Choice(caption, () -> signOff(ticks.get(), () -> write(plan)));
    }

    private void write(Report plan) {
        turn(
                StageRail.Stage.RESULT,
                "Downloading",
                "Stopping is safe: the command on the wire is finished, and the result says what was written.");
        frame.notices().show(Headlines.notices(plan));
        ReportTable.showPlan(frame.body(), plan);
        frame.offer(List.of(), List.of(back()));
        frame.run(
                "Downloading",
                progress -> {
                    try {
                        return visit.write(plan, progress);
                    } finally {
                        Records.changed();
                    }
                },
                this::showEnding,
                failure("The download did not run to its end"));
    }

    private void showEnding(Commissioning.Ending ending) {
        if (ending instanceof Commissioning.Ending.PlannedAgain again) {
            showPlan(
                    again.plan(),
                    List.of(Notice.warning(again.reason()
                            + " after the plan was made, so nothing was written. This is the new plan.")));
        } else if (ending instanceof Commissioning.Ending.Written written) {
            showResult(written.result());
        }
    }

    private void showResult(Report result) {
        turn(
                StageRail.Stage.RESULT,
                Headlines.ofResult(result),
                Headlines.totals(result) + ". Only what is marked verified was read back from a board.");
        Optional<BoardReport> next = visit.awaitingVisit();
        List<Notice> notices = new ArrayList<>(Headlines.notices(result));
        next.ifPresent(
                board -> notices.add(
                        0,
                        Notice.hint(
                                board.board().name()
                                        + " is not finished: it needs a change at the board, then another download. The next page shows what to do.")));
        frame.notices().show(notices);
        ReportTable.showResult(frame.body(), result);
        List<String> unfinished = visit.unfinished();
        frame.offer(
                unfinished.isEmpty() || next.isPresent()
                        ? List.of()
                        : List.of(new Choice("&Try Again", () -> read(unfinished))),
                next.map(this::goTo).stream().toList());
    }

    private Choice goTo(BoardReport board) {
        return new Choice("&Continue with " + Ui.plain(board.board().name()) + " >", () -> showVisit(board));
    }

    private void showVisit(BoardReport report) {
        BoardConfig board = report.board();
        NextStep step = report.next().orElseThrow();
        turn(
                StageRail.Stage.STEPS,
                "Go to " + board.name(),
                "The " + board.family().title() + " on the bus " + board.bus().name()
                        + ". The next download is for this board alone.");
        Composite middle = Controls.grid(frame.body(), 1);
        GridLayoutFactory.fillDefaults().margins(40, 24).spacing(0, 24).applyTo(middle);
        Controls.heading(middle, step.instruction());
        step.drawing().ifPresent(drawing -> new DrawingView(middle).setDrawing(drawing));
        Controls.aside(
                middle,
                visit.isSimulated()
                        ? "The simulation does this for you when you go on."
                        : "Go on when that is done. You will see the plan before anything is written.");
        frame.offer(
                List.of(new Choice("S&kip This Board", () -> {
                    visit.skip(report);
                    showResult(visit.result());
                })),
                List.of(
                        new Choice("< &Back", () -> showResult(visit.result())),
                        new Choice("&Read " + Ui.plain(board.name()) + " >", () -> {
                            visit.follow(report);
                            read(List.of(board.name()));
                        })));
    }

    private Choice back() {
        return new Choice("< &Boards", restart);
    }

    private void turn(StageRail.Stage stage, String title, String explanation) {
        rail.mark(stage);
        frame.beforeClosing(() -> true);
        frame.page(title, explanation);
    }

    private static List<String> identity(BoardConfig board, Setting step) {
        return List.of(board.name(), step.key(), step.value().wire());
    }
}
