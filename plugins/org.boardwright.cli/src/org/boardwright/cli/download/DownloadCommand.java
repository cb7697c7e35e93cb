package org.boardwright.cli.download;

import java.util.List;
import java.util.Optional;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.StatusLine;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.core.commission.Commissioning;
import org.boardwright.core.commission.NextPhase;
import org.boardwright.core.commission.Plan;
import org.boardwright.core.commission.Rehearsal;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "download",
        description = "Show the plan, ask, back up, write what differs, read it back and record it.",
        footer = {
            "  boardwright download examples/brickworks --simulate --yes",
            "  boardwright download examples/brickworks --board pumps --outputs"
        })
public final class DownloadCommand extends Subcommand {
    @Mixin
    ReachOptions reach = new ReachOptions();

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask. Needed without a terminal.")
    boolean yes;

    @Mixin
    ReportOptions report = new ReportOptions();

    @Override
    protected int run(Context context) throws Failure, StoreException {
        ReachOptions.Reach boards = reach.reach(context, Simulator.Start.FRESH);
        if (!yes && !context.terminal().attended().in()) {
            throw Failure.usage("download asks before it writes, but there is no terminal to ask at. Nothing was sent;"
                    + " see the changes with 'boardwright plan', then add --yes");
        }
        List<String> names = boards.boards().stream().map(BoardConfig::name).toList();
        try (Commissioning commissioning = new Commissioning(names, boards.drivers(), boards.lines())) {
            return commission(commissioning, boards, context);
        }
    }

    /** At a terminal it goes on from phase to phase for as long as the user agrees. A program gets one phase. */
    private int commission(Commissioning commissioning, ReachOptions.Reach boards, Context context) throws Failure {
        ReportOutput output = report.output(context, boards);
        Progress progress = new StatusLine(context.terminal());
        Download.Request request = report.request(boards);
        if (yes) {
            commissioning.planAndWrite(request, boards.store(), output::unaskedPlan, progress);
        } else {
            Plan plan = commissioning.plan(request, boards.store(), progress);
            if (!askAndWrite(commissioning, plan, context.terminal(), output, progress)) {
                return declined(plan, output);
            }
        }
        boolean simulated = boards.simulation().isPresent();
        Report result = simulated
                ? Rehearsal.finish(commissioning, output, progress)
                : commissioning.result().report();
        output.result(result, reach.typedPaths(context));
        while (!yes && !simulated && !printsJson() && !progress.isCancelled()) {
            Optional<NextPhase> next = commissioning.result().next().filter(output::confirm);
            if (next.isEmpty()) {
                break;
            }
            Plan plan = commissioning.plan(request.only(List.of(next.get().board())), boards.store(), progress);
            if (plan.readNoBoard()) {
                result = plan.report();
                output.onlyPlan(result);
            } else if (askAndWrite(commissioning, plan, context.terminal(), output, progress)) {
                result = commissioning.result().report();
                output.result(result, reach.typedPaths(context));
            } else {
                return declined(plan, output);
            }
        }
        return ReportOptions.status(result);
    }

    private static int declined(Plan plan, ReportOutput output) {
        output.declined(plan.report());
        return ReportOptions.status(plan.report()) == ExitStatus.FAILED ? ExitStatus.FAILED : ExitStatus.DIFFERENT;
    }

    /** False if the user says no. */
    private static boolean askAndWrite(
            Commissioning commissioning, Plan plan, Terminal terminal, ReportOutput output, Progress progress) {
        output.plan(plan.report());
        int changes = plan.report().changeCount();
        if (changes > 0 && !terminal.confirm("Write " + Phrases.count(changes, "setting") + "?")) {
            return false;
        }
        Optional<Plan> again = commissioning.write(plan, progress);
        again.ifPresent(any -> terminal.note(
                "A board changed after the plan was made, so nothing was written. This is the new plan.\n\n"));
        return again.isEmpty() || askAndWrite(commissioning, again.get(), terminal, output, progress);
    }
}
