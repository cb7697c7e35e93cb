package org.boardwright.cli.download;

import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Report;
import org.boardwright.core.store.Status;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What plan and download have in common. */
final class ReportOptions {
    @Option(
            names = "--outputs",
            description = "Include relays, analog and digital outputs, counter commands and panels.")
    boolean outputs;

    @Option(
            names = "--all",
            description = "List every setting and step, also those that are right already or went well.")
    boolean all;

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    OriginOptions origin = new OriginOptions();

    Download.Request request(ReachOptions.Reach reach) throws Failure {
        return origin.applied(new Download.Request(reach.site(), reach.boards(), outputs), reach.drivers());
    }

    ReportOutput output(Context context, ReachOptions.Reach reach) {
        return new ReportOutput(
                context, format.isJson(), all, reach.simulation().isPresent());
    }

    /** A cancelled job counts by what it left: boards unread, or changes unwritten. */
    static int status(Report report) {
        return switch (report.verdict()) {
            case DONE -> ExitStatus.DONE;
            case DIFFERENT -> ExitStatus.DIFFERENT;
            case FAILED -> ExitStatus.FAILED;
            case CANCELLED ->
                report.boards().stream().anyMatch(board -> board.count(Status.UNKNOWN) > 0)
                        ? ExitStatus.FAILED
                        : ExitStatus.DIFFERENT;
        };
    }
}
