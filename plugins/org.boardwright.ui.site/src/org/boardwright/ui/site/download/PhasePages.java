package org.boardwright.ui.site.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boardwright.core.commission.BoardSteps;
import org.boardwright.core.commission.Commissioning;
import org.boardwright.core.commission.NextPhase;
import org.boardwright.core.commission.Plan;
import org.boardwright.core.commission.Result;
import org.boardwright.core.commission.Warning;
import org.boardwright.core.download.Report;
import org.boardwright.core.store.Verdict;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.StepPanel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The wizard's pages for each phase of a commissioning: plan, steps by hand, result, and what to do at a board next. */
final class PhasePages {
    private final DialogFrame frame;
    private final StageRail rail;
    private final DownloadSession session;
    private final Commissioning commissioning;
    private final StepsPage steps;
    private final Choice restart;
    private final boolean restoring;
    private boolean outputs;

    PhasePages(DialogFrame frame, StageRail rail, DownloadSession session, boolean restoring, Runnable restart) {
        this.frame = frame;
        this.rail = rail;
        this.session = session;
        this.commissioning = session.commissioning();
        this.steps = new StepsPage(frame, commissioning);
        this.restoring = restoring;
        this.restart = new Choice("< &Boards", restart);
    }

    void read(List<String> names) {
        turn(StageRail.Stage.PLAN, "Reading the boards", "Reading changes no setting and no output.");
        frame.offer(List.of(), List.of(restart, readAgain(names)));
        frame.run(
                "Reading",
                progress -> session.plan(names, outputs, progress),
                plan -> showPlan(plan, List.of()),
                failure("No board was read"));
    }

    private void showPlan(Plan plan, List<Notice> first) {
        turn(
                StageRail.Stage.PLAN,
                plan.headline(),
                plan.readNoBoard()
                        ? "Nothing was changed."
                        : "This plan is not written yet. A download backs each board up, writes only what is listed here, and reads it back.");
        List<Notice> notices = new ArrayList<>(first);
        List<String> held = session.heldOtherwise(plan);
        if (!held.isEmpty()) {
            notices.add(Notice.warning("The monitor holds the outputs of " + String.join(", ", held)
                    + " in another state. With this download it stops holding them, and only reads their values."));
        }
        showReport(plan.report(), true, notices, plan.warnings());
        // A backup knows nothing of steps by hand.
        List<BoardSteps> due = restoring ? List.of() : commissioning.dueSteps(plan);
        if (plan.readNoBoard()) {
            offerWayOut(plan, due);
            return;
        }
        if (plan.outputCount() > 0) {
            offerOutputs(plan);
        }
        frame.offer(
                List.of(readAgain(plan.names())),
                List.of(restart, due.isEmpty() ? download(plan) : toSteps("&Next >", plan, due, download(plan))));
    }

    private void offerWayOut(Plan plan, List<BoardSteps> due) {
        Optional<Choice> next = commissioning.nextPhase().map(this::goTo);
        List<Choice> left = new ArrayList<>();
        next.ifPresent(any -> left.add(readAgain(plan.names())));
        Choice onwards = next.orElseGet(() -> readAgain(plan.names()));
        if (next.isPresent() && !steps.wereShown(due)) {
            onwards = toSteps("&Next >", plan, due, onwards);
        } else if (!due.isEmpty()) {
            left.add(toSteps("Steps by &Hand", plan, due, onwards));
        }
        frame.offer(left, List.of(restart, onwards));
    }

    private void offerOutputs(Plan plan) {
        Button box = Controls.button(
                frame.body(),
                SWT.CHECK,
                "Also set the " + Phrases.count(plan.outputCount(), "&output")
                        + " in the file. Whatever is wired there may start or stop at once.",
                () -> {
                    outputs = !outputs;
                    read(plan.names());
                });
        box.setSelection(outputs);
    }

    private Choice toSteps(String caption, Plan plan, List<BoardSteps> boards, Choice onwards) {
        return new Choice(caption, () -> {
            rail.mark(StageRail.Stage.STEPS);
            steps.show(boards, new Choice("< &Back", () -> showPlan(plan, List.of())), onwards);
        });
    }

    private Choice download(Plan plan) {
        int changes = plan.report().changeCount();
        String nothing = plan.hasLaterPhase() ? "&Next >" : "&Check and Finish";
        return new Choice(
                changes == 0 ? nothing : "&Download " + Phrases.count(changes, "Setting"),
                () -> write(plan),
                changes > 0);
    }

    private void write(Plan plan) {
        turn(
                StageRail.Stage.RESULT,
                "Downloading",
                "If you stop it, the current command is finished first, and the result says what was written.");
        showReport(plan.report(), true, List.of(), plan.warnings());
        frame.offer(List.of(), List.of(restart));
        frame.run(
                "Downloading",
                progress -> session.write(plan, progress),
                again -> again.ifPresentOrElse(this::showNewPlan, this::showResult),
                failure("The download did not run to its end"));
    }

    private void showNewPlan(DownloadSession.PlannedAgain again) {
        showPlan(
                again.plan(),
                List.of(Notice.warning(
                        again.reason() + " after the plan was made, so nothing was written. This is the new plan.")));
    }

    private void showResult() {
        Result result = commissioning.result();
        turn(
                StageRail.Stage.RESULT,
                result.headline(),
                result.totals() + ". Only what is marked verified was read back from a board.");
        List<Notice> hint = result.next().stream()
                .map(next ->
                        Notice.hint(next.board().name() + " is not finished. Continue to see what to do at the board."))
                .toList();
        showReport(result.report(), false, hint, result.warnings());
        Choice retry = new Choice("&Try Again", () -> {
            commissioning.forgetSkips();
            read(result.toRetry());
        });
        List<Choice> left = new ArrayList<>(result.toRetry().isEmpty() ? List.of() : List.of(retry));
        if (!session.isSimulated()) {
            left.add(new Choice("Co&mmit the Record…", () -> Ui.run("org.boardwright.ui.site.commit")));
            if (!result.phasesLeft() && result.report().verdict() == Verdict.DONE) {
                left.add(new Choice("&Loop Checks…", () -> Ui.run("org.boardwright.ui.site.loopCheck")));
            }
        }
        frame.offer(left, result.next().map(this::goTo).stream().toList());
    }

    /** Warnings come before failures: a failure explains itself in the table too, and a warning does not. */
    private void showReport(Report report, boolean plan, List<Notice> first, List<Warning> warnings) {
        List<Notice> notices = new ArrayList<>(first);
        warnings.forEach(warning -> notices.add(Notice.warning(warning.sentence())));
        report.boards().forEach(board -> board.failure().map(Notice::error).ifPresent(notices::add));
        frame.notices().show(notices);
        new ReportTable(report, plan).show(frame.body(), restoring ? "In the backup" : "In the file");
    }

    private Choice goTo(NextPhase next) {
        return new Choice("&Continue with " + Ui.plain(next.board().name()) + " >", () -> showNextPhase(next));
    }

    private void showNextPhase(NextPhase next) {
        BoardConfig board = next.board();
        turn(
                StageRail.Stage.STEPS,
                "Go to " + board.name(),
                "The " + board.type().title() + " on the bus " + board.bus().name()
                        + ". The next download is for this board alone.");
        Composite page = StepPanel.page(frame.body());
        next.doubt().ifPresent(doubt -> Controls.paragraph(page, doubt));
        StepPanel.show(page, next.step());
        Controls.aside(
                page,
                session.isSimulated()
                        ? "The simulation does this for you when you go on."
                        : "Go on when that is done. You will see the plan before anything is written.");
        Choice skip = new Choice("S&kip This Board", () -> {
            commissioning.skip(next);
            commissioning.nextPhase().ifPresentOrElse(this::showNextPhase, this::showResult);
        });
        Choice onwards = new Choice("&Read " + Ui.plain(board.name()) + " >", () -> {
            commissioning.stepDone(next);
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
