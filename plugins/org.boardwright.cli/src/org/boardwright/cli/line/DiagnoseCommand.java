package org.boardwright.cli.line;

import java.util.Locale;
import java.util.function.Function;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.OutOption;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.Version;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.StatusLine;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.diagnose.BusFindings;
import org.boardwright.core.diagnose.Diagnosis;
import org.boardwright.core.diagnose.Finding;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "diagnose",
        description = {
            "Check each bus's port, line and boards, and say what to fix. Changes nothing.",
            "--out writes the versions, the findings and the trace to one file, for a bug report."
        },
        footer = "  boardwright diagnose examples/brickworks --bus kilns --out kilns.txt")
public final class DiagnoseCommand extends Subcommand {
    @Mixin
    ReachOptions reach = new ReachOptions();

    @Option(names = "--bus", paramLabel = "NAME", description = "Only this bus.")
    String bus = "";

    @Mixin
    OutOption out = new OutOption();

    @Override
    protected int run(Context context) throws Failure, StoreException {
        ReachOptions.Reach boards = reach.onBus(bus).reach(context, Simulator.Start.COMMISSIONED);
        Function<Trace, Lines> lines = trace -> boards.simulation().isPresent()
                ? new SimulatedLines(boards.drivers(), Simulator.Start.COMMISSIONED, trace)
                : new PortLines(context.ports(), trace);
        Terminal terminal = context.terminal();
        Diagnosis diagnosis = Diagnosis.run(
                boards.site(),
                boards.boards(),
                boards.drivers(),
                lines,
                reach.trace(context),
                new StatusLine(terminal));
        for (BusFindings checked : diagnosis.buses()) {
            terminal.print(terminal.colours().bold(Texts.safe(checked.title())));
            checked.findings().forEach(finding -> terminal.print(text(finding, terminal.colours())));
            terminal.print("");
        }
        terminal.print(diagnosis.summary());
        if (out.file().isPresent()) {
            out.write(diagnosis.report(Version.text()), context);
        }
        return diagnosis.cancelled() || diagnosis.count(Finding.Level.FAULT) > 0 ? ExitStatus.FAILED : ExitStatus.DONE;
    }

    private static String text(Finding finding, Colours colours) {
        String lead = String.format(Locale.ROOT, "  %-9s", finding.level().word());
        String text = String.join("\n", Texts.wrapped(lead, Texts.safe(finding.subject() + ": " + finding.text())));
        return switch (finding.level()) {
            case FINE -> text;
            case WARNING -> colours.yellow(text);
            case FAULT -> colours.red(text);
        };
    }
}
