package org.boardwright.ui.site.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boardwright.core.download.Report;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Words;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;

/**
 * The wizard from the first reading on: plan, steps by hand, result. A board that needs a change of mode then gets
 * further rounds of its own, one board at a time.
 */
final class Rounds {
    private final DialogFrame frame;
    private final StageRail rail;
    private final Commissioning commissioning;
    private final StepsPage steps;
    private final Choice restart;
    private final String wanted;
    private boolean outputs;

    Rounds(DialogFrame frame, StageRail rail, Commissioning commissioning, boolean restoring, Runnable restart) {
        this.frame = frame;
        this.rail = rail;
        this.commissioning = commissioning;
        this.steps = new StepsPage(frame, commissioning, !restoring);
        this.wanted = restoring ? "In the backup" : "In the file";
        this.restart = new Choice("< &Boards", restart);
    }

    void read(List<String> names) {
        turn(StageRail.Stage.PLAN, "Reading the boards", "Reading changes no setting and no output.");
        frame.offer(List.of(), List.of(restart, readAgain(names)));
        frame.run(
                "Reading",
                progress -> commissioning.plan(names, outputs, progress),
                plan -> showPlan(plan, List.of()),
                failure("No board was read"));
    }

    private void showPlan(Report plan, List<Notice> first) {
        List<String> names =
                plan.boards().stream().map(board -> board.board().name()).toList();
        turn(
                StageRail.Stage.PLAN,
                Headlines.ofPlan(plan),
                plan.boards().stream().allMatch(Headlines::unread)
                        ? "Nothing was changed."
                        : "This plan is not written yet. A download backs each board up, writes only what is listed here, and reads it back.");
        List<Notice> notices = new ArrayList<>(first);
        List<String> held = commissioning.heldOtherwise(plan);
        if (!held.isEmpty()) {
            notices.add(Notice.warning("The monitor holds the outputs of " + String.join(", ", held)
                    + " in another state. With this download it lets go of them, and only watches."));
        }
        notices.addAll(Headlines.notices(plan));
        frame.notices().show(notices);
        ReportTable.showPlan(frame.body(), plan, wanted);
        if (plan.boards().stream().allMatch(Headlines::unread)) {
            offerWayOut(plan, names);
            return;
        }
        if (Headlines.outputs(plan) > 0) {
            offerOutputs(Headlines.outputs(plan), names);
        }
        // A board with another phase to come gets its steps then: they include the switches for its final mode.
        List<Checklist.Board> due = steps.open(plan, board -> board.next().isEmpty());
        frame.offer(
                List.of(readAgain(names)),
                List.of(restart, due.isEmpty() ? download(plan) : toSteps("&Next >", plan, due, download(plan))));
    }

    /** No board answered. That can be the port, a step by hand that is not done, or a board that is new. */
    private void offerWayOut(Report plan, List<String> names) {
        commissioning.noteMissed(plan);
        Optional<Choice> errand = commissioning.nextErrand().map(this::goTo);
        List<Checklist.Board> open = steps.open(plan, board -> true);
        List<Choice> left = new ArrayList<>();
        errand.ifPresent(any -> left.add(readAgain(names)));
        Choice onwards = errand.orElseGet(() -> readAgain(names));
        if (errand.isPresent() && !steps.wereShown(open)) {
            onwards = toSteps("&Next >", plan, open, onwards);
        } else if (!open.isEmpty()) {
            left.add(toSteps("Steps by &Hand", plan, open, onwards));
        }
        frame.offer(left, List.of(restart, onwards));
    }

    private void offerOutputs(long count, List<String> names) {
        Button box = Controls.button(
                frame.body(),
                SWT.CHECK,
                "Also set the " + Words.count(count, "&output")
                        + " in the file. Whatever is wired there may start or stop at once.",
                () -> {
                    outputs = !outputs;
                    read(names);
                });
        box.setSelection(outputs);
    }

    private Choice toSteps(String caption, Report plan, List<Checklist.Board> boards, Choice onwards) {
        return new Choice(caption, () -> {
            rail.mark(StageRail.Stage.STEPS);
            steps.show(boards, new Choice("< &Back", () -> showPlan(plan, List.of())), onwards);
        });
    }

    private Choice download(Report plan) {
        boolean more = plan.boards().stream().anyMatch(board -> board.next().isPresent());
        String nothing = more ? "&Next >" : "&Check and Finish";
        return new Choice(
                plan.changeCount() == 0 ? nothing : "&Download " + Words.count(plan.changeCount(), "Setting"),
                () -> write(plan),
                plan.changeCount() > 0);
    }

    private void write(Report plan) {
        turn(
                StageRail.Stage.RESULT,
                "Downloading",
                "If you stop it, the command on the wire is finished, and the result says what was written.");
        frame.notices().show(Headlines.notices(plan));
        ReportTable.showPlan(frame.body(), plan, wanted);
        frame.offer(List.of(), List.of(restart));
        frame.run(
                "Downloading",
                progress -> commissioning.write(plan, progress),
                this::showEnding,
                failure("The download did not run to its end"));
    }

    private void showEnding(Commissioning.Ending ending) {
        if (ending instanceof Commissioning.Ending.PlannedAgain again) {
            showPlan(
                    again.plan(),
                    List.of(Notice.warning(again.reason()
                            + " after the plan was made, so nothing was written. This is the new plan.")));
        } else {
            showResult();
        }
    }

    private void showResult() {
        Report result = commissioning.result();
        turn(
                StageRail.Stage.RESULT,
                Headlines.ofResult(result, commissioning.hasErrands()),
                Headlines.totals(result) + ". Only what is marked verified was read back from a board.");
        // A board that broke off comes first: it may still have the line alone.
        List<String> interrupted = commissioning.interrupted();
        Optional<Errand> errand = commissioning.nextErrand().filter(any -> interrupted.isEmpty());
        List<Notice> notices = new ArrayList<>(Headlines.notices(result));
        errand.ifPresent(next -> notices.add(
                0, Notice.hint(next.board().name() + " is not finished. Continue to see what to do at the board.")));
        frame.notices().show(notices);
        ReportTable.showResult(frame.body(), result, wanted);
        List<String> again = interrupted.isEmpty() ? commissioning.unfinished() : interrupted;
        Choice retry = new Choice("&Try Again", () -> {
            commissioning.forgetSkips();
            read(again);
        });
        frame.offer(
                again.isEmpty() || errand.isPresent() ? List.of() : List.of(retry),
                errand.map(this::goTo).stream().toList());
    }

    private Choice goTo(Errand errand) {
        return new Choice("&Continue with " + Ui.plain(errand.board().name()) + " >", () -> showErrand(errand));
    }

    private void showErrand(Errand errand) {
        BoardConfig board = errand.board();
        turn(
                StageRail.Stage.STEPS,
                "Go to " + board.name(),
                "The " + board.type().title() + " on the bus " + board.bus().name()
                        + ". The next download is for this board alone.");
        ErrandPage.show(frame.body(), errand, commissioning.isSimulated());
        Choice skip = new Choice("S&kip This Board", () -> {
            commissioning.skip(errand);
            commissioning.nextErrand().ifPresentOrElse(this::showErrand, this::showResult);
        });
        Choice onwards = new Choice("&Read " + Ui.plain(board.name()) + " >", () -> {
            commissioning.follow(errand);
            read(List.of(board.name()));
        });
        frame.offer(List.of(skip), List.of(new Choice("< &Back", this::showResult), onwards));
    }

    private Choice readAgain(List<String> names) {
        return new Choice("&Read Again", () -> read(names));
    }

    private Consumer<String> failure(String title) {
        return message -> {
            frame.page(title, "");
            frame.notices().show(Notice.error(message));
        };
    }

    private void turn(StageRail.Stage stage, String title, String explanation) {
        rail.mark(stage);
        frame.page(title, explanation);
    }
}
