package org.boardwright.cli.editing;

import java.util.List;
import java.util.stream.Stream;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.Version;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.dsl.ide.complete.PortChoice;
import org.boardwright.dsl.ide.lsp.LanguageService;
import org.boardwright.link.LinkException;
import org.boardwright.link.Ports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "lsp",
        description = "Serve an editor with the Language Server Protocol, over standard input and output.",
        footer = "  boardwright lsp")
public final class LspCommand extends Subcommand {
    @Option(names = "--stdio", description = "Changes nothing; some editors add it.")
    boolean stdio;

    @Override
    protected int run(Context context) {
        Terminal terminal = context.terminal();
        if (terminal.attended().in()) {
            terminal.note("This command is for an editor to start, and now waits for one. Ctrl-C ends it.");
        }
        // Editors keep a server's standard error in their log.
        return LanguageService.serve(
                terminal.in(),
                terminal.rawOut(),
                Version.text(),
                () -> ports(terminal),
                line -> terminal.note("boardwright: " + Texts.safe(line)));
    }

    /** A name that survives replugging comes first. */
    private static List<PortChoice> ports(Terminal terminal) {
        try {
            return Ports.list().stream()
                    .flatMap(port -> Stream.concat(port.stableName().stream(), Stream.of(port.name()))
                            .map(name -> new PortChoice(name, port.description())))
                    .toList();
        } catch (LinkException failure) {
            terminal.note("boardwright: " + failure.getMessage());
            return List.of();
        }
    }
}
