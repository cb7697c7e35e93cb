package org.boardwright.cli.download;

import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.StatusLine;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.store.StoreException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "plan",
        description = "Show what a download would change. Changes nothing.",
        footer = "  boardwright plan examples/brickworks --board kiln1 --port kilns=COM4")
public final class PlanCommand extends Subcommand {
    @Mixin
    ReachOptions reach = new ReachOptions();

    @Mixin
    ReportOptions report = new ReportOptions();

    @Override
    protected int run(Context context) throws Failure, StoreException {
        ReachOptions.Reach boards = reach.reach(context, Simulator.Start.FRESH);
        Report plan;
        try (Download download =
                new Download(report.request(boards), boards.drivers(), boards.lines(), boards.store())) {
            plan = download.plan(new StatusLine(context.terminal()));
        }
        report.output(context, boards).onlyPlan(plan);
        return ReportOptions.status(plan);
    }
}
