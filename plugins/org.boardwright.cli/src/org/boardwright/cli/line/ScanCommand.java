package org.boardwright.cli.line;

import java.util.Optional;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.scan.Findings;
import org.boardwright.core.scan.Search;
import org.boardwright.dsl.starter.KnownDescriptions;
import org.boardwright.json.PortJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "scan",
        description = "Find the boards on a port, and print text to paste. Changes nothing.",
        footer = {"  boardwright scan --port /dev/ttyUSB0", "  boardwright scan --port COM4 --baud 9600 --address 1-32"
        })
public final class ScanCommand extends Subcommand {
    @Mixin
    SearchOptions options = new SearchOptions();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) throws Failure {
        Search search = options.search(KnownDescriptions.in(context.folder()));
        Drivers drivers = context.drivers();
        Terminal terminal = context.terminal();
        Findings findings = Scanning.run(
                search, drivers, options.opener(search, drivers, context), options.trace.trace(context), terminal);
        Optional<String> failure = findings.trouble(search.line().port());
        if (format.isJson()) {
            context.print(PortJson.scan(search.line().port(), findings, failure));
        } else if (!findings.boards().isEmpty()) {
            terminal.print(Texts.safe(findings.text()));
        }
        if (findings.cancelled() && failure.isEmpty()) {
            terminal.note("The scan was stopped, so there may be more boards.");
        }
        failure.ifPresent(sentence -> terminal.note("boardwright: " + Texts.safe(sentence)));
        return failure.isPresent() ? ExitStatus.FAILED : ExitStatus.DONE;
    }
}
