package org.boardwright.cli.download;

import java.util.List;
import java.util.function.Supplier;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.commission.NextPhase;
import org.boardwright.core.commission.Rehearsal;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.NextStep;
import org.boardwright.json.ReportJson;
import org.boardwright.model.BoardConfig;

/** Prints the stages of a plan or a download. With JSON, standard output gets one document, at the end. */
final class ReportOutput implements Rehearsal.Listener {
    private final Context context;
    private final Terminal terminal;
    private final boolean json;
    private final boolean simulated;
    private final ReportText text;

    ReportOutput(Context context, boolean json, boolean all, boolean simulated) {
        this.context = context;
        this.terminal = context.terminal();
        this.json = json;
        this.simulated = simulated;
        this.text = new ReportText(context, json ? terminal.errorColours() : terminal.colours(), all, simulated);
    }

    /** The plan that a download is about to ask consent for. */
    void plan(Report plan) {
        tell(text.plan(plan, false));
    }

    void unaskedPlan(Report plan) {
        tell(text.unaskedPlan(plan));
    }

    void onlyPlan(Report plan) {
        finish(plan, () -> text.plan(plan, true));
    }

    void declined(Report plan) {
        finish(plan, () -> List.of("Nothing was written."));
    }

    void result(Report result, String project) {
        finish(result, () -> text.result(result, project));
    }

    /** Asks whether to go on. The result has named the step, unless it is a guess. */
    boolean confirm(NextPhase next) {
        next.doubt().ifPresent(doubt -> tell(text.firstContact(doubt, next.step())));
        return terminal.confirm("When the step at " + next.board().name() + " is done: go on with this board?");
    }

    @Override
    public void followed(BoardConfig board, NextStep step) {
        tell(text.followed(board, step));
    }

    @Override
    public void planned(Report plan) {
        tell(text.laterPlan(plan));
    }

    private void tell(List<String> lines) {
        if (!json) {
            terminal.print(lines);
        } else if (terminal.attended().in() && terminal.attended().err()) {
            terminal.note(String.join("\n", lines) + "\n");
        }
    }

    private void finish(Report report, Supplier<List<String>> lines) {
        if (json) {
            context.print(ReportJson.of(report, simulated, context::show));
        } else {
            terminal.print(lines.get());
        }
        report.boards().stream()
                .flatMap(board -> board.failure().stream().flatMap(String::lines))
                .forEach(failure -> terminal.note("boardwright: " + Texts.safe(failure)));
    }
}
