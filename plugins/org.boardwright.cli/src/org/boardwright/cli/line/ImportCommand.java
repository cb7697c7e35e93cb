package org.boardwright.cli.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.ValidProject;
import org.boardwright.cli.terminal.StatusLine;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.commission.ImportedBoard;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.scan.Findings;
import org.boardwright.core.scan.Found;
import org.boardwright.core.scan.Search;
import org.boardwright.core.store.StoreException;
import org.boardwright.dsl.edit.BoardInsertion;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.starter.KnownDescriptions;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;
import org.boardwright.link.WireOpener;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.BusConfig;
import org.boardwright.model.device.DescribedType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "import",
        description = {
            "Print a complete file for an attached board. Changes nothing.",
            "Without --type, or without --address where the board has one, it scans for the board first."
        },
        footer = "  boardwright import --port COM4 --baud 19200 --address 129 > kiln1.boards")
public final class ImportCommand extends Subcommand {
    @Mixin
    SearchOptions options = new SearchOptions();

    @Option(names = "--board", paramLabel = "NAME", description = "The board's name in the file.")
    String name = "";

    @Option(
            names = "--project",
            paramLabel = "PATH",
            description = "Fit the text into this project: on its bus, with a free name.")
    List<Path> project = new ArrayList<>();

    @Override
    protected int run(Context context) throws Failure, StoreException {

        if (!name.matches("([\\p{L}_][\\p{L}\\p{M}\\d_]*)?")) {
            throw Failure.usage("--board " + name + ": a name has letters, digits and _, and begins with no digit");
        }
        Optional<ValidProject> target = project.isEmpty()
                ? Optional.empty()
                : Optional.of(PathOption.of(project).loadValid(context));
        List<BusConfig> buses =
                target.isEmpty() ? List.of() : target.get().onThisMachine().buses();
        KnownDescriptions descriptions = target.map(valid -> KnownDescriptions.of(valid.project()))
                .orElseGet(() -> KnownDescriptions.in(context.folder()));
        Search search = options.search(descriptions);
        Drivers drivers = context.drivers();
        WireOpener opener = options.opener(search, drivers, context);
        Trace trace = options.trace.trace(context);
        Optional<Found> named = search.named().filter(one -> one.board().type() != DescribedType.ANY);
        BoardConfig found = (named.isPresent()
                        ? named.get()
                        : theOnly(search, Scanning.run(search, drivers, opener, trace, context.terminal())))
                .board();
        if (found.type() == DescribedType.ANY) {
            throw Failure.usage("--device is missing; no description is known to fit the Modbus device at address "
                    + found.address() + ". Name one of the project's, or one that 'boardwright device list' shows");
        }
        BoardConfig board = name.isEmpty()
                ? found
                : new BoardConfig(name, found.type(), found.bus().named(name + "_bus"), found.stated());
        try {
            ImportedBoard read = ImportedBoard.read(
                    board, buses, drivers, new PortLines(opener, trace), new StatusLine(context.terminal()));
            context.print(Texts.safe(
                    target.isEmpty()
                            ? alone(read, descriptions)
                            : fitted(read, target.get().project(), context.terminal())));
        } catch (CancellationException stopped) {
            throw new Failure(ExitStatus.FAILED, "the import was stopped, and nothing was written");
        } catch (LinkException failure) {
            String advice = failure instanceof BoardException && named.isPresent()
                    ? ". 'boardwright scan' finds a board's speed and address"
                    : "";
            throw new Failure(ExitStatus.FAILED, Failures.sentence(board, failure) + advice);
        }
        return ExitStatus.DONE;
    }

    /** The text is meant for the project at hand, which must not get its own description a second time. */
    private static String alone(ImportedBoard read, KnownDescriptions descriptions) {
        BoardType type = read.board().type();
        return descriptions.isOwn(type) ? read.text().replace(type.declaration().strip() + "\n\n", "") : read.text();
    }

    private String fitted(ImportedBoard read, Project files, Terminal terminal) throws Failure {
        BoardInsertion insertion =
                new BoardInsertion(files, read.text(), read.bus().map(BusConfig::name));
        String chosen = name.isEmpty() ? insertion.freeName(read.board().name()) : name;
        try {
            String text = insertion.named(chosen);
            Stream.concat(read.otherSpeed().stream(), insertion.clashes(text).stream())
                    .forEach(warning -> terminal.note("Warning: " + Texts.safe(warning)));
            return text;
        } catch (EditException refusal) {
            throw Failure.usage("--board " + chosen + ": " + refusal.getMessage());
        }
    }

    private static Found theOnly(Search search, Findings findings) throws Failure {
        Optional<String> failure = findings.trouble(search.line().port());
        if (failure.isPresent()) {
            throw new Failure(ExitStatus.FAILED, failure.get());
        }
        Found first = findings.boards().get(0);
        if (!search.asksFor(first.board().type())) {
            throw new Failure(
                    ExitStatus.FAILED,
                    search.line().port() + " has another kind of board: " + first.summary()
                            + "; check --type and --port");
        }
        if (findings.boards().size() > 1) {
            throw Failure.usage(findings.boards().size() + " boards answered; choose one, such as --baud "
                    + first.board().bus().baud() + " --address " + first.board().address());
        }
        return search.described(first);
    }
}
