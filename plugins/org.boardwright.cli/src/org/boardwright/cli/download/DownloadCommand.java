package org.boardwright.cli.download;

import java.util.Optional;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.StatusLine;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Rehearsal;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Progress;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.core.store.StoreException;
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
        ReportOutput output = report.output(context, boards);
        Progress progress = new StatusLine(context.terminal());
        Report result;
        try (Download download = report.download(boards)) {
            if (yes) {
                result = download.planAndWrite(output::plan, progress);
            } else {
                Report plan = download.plan(progress);
                Optional<Report> written = askAndWrite(download, plan, context.terminal(), output, progress);
                if (written.isEmpty()) {
                    output.declined(plan);
                    return ReportOptions.status(plan) == ExitStatus.FAILED ? ExitStatus.FAILED : ExitStatus.DIFFERENT;
                }
                result = written.get();
            }
        }
        Optional<SimulatedLines> simulation = boards.simulation();
        if (simulation.isPresent()) {
            result = new Rehearsal(boards.drivers(), simulation.get(), boards.store())
                    .finish(report.request(boards), result, output, progress);
        }
        output.result(result, reach.typedPaths(context));
        return ReportOptions.status(result);
    }

    @Override
    protected boolean printsJson() {
        return report.format.isJson();
    }

    /** Empty if the user says no. */
    private static Optional<Report> askAndWrite(
            Download download, Report first, Terminal terminal, ReportOutput output, Progress progress) {
        Report plan = first;
        while (true) {
            output.plan(plan);
            if (plan.changeCount() > 0
                    && !terminal.confirm("Write " + Texts.count(plan.changeCount(), "setting") + "?")) {
                return Optional.empty();
            }
            Download.Attempt attempt = download.write(plan, progress);
            if (attempt instanceof Download.Attempt.Written written) {
                return Optional.of(written.result());
            }
            plan = ((Download.Attempt.PlannedAgain) attempt).plan();
            terminal.note("A board changed after the plan was made, so nothing was written. This is the new plan.\n\n");
        }
    }
}
