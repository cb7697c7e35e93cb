package org.boardwright.cli.editing;

import java.util.List;
import java.util.Optional;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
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
import org.boardwright.model.MemoryShortage;
import org.eclipse.jdt.annotation.NonNullByDefault;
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
        Logger log = Logger.getLogger(LanguageService.LOG);
        Handler handler = new OneLineLog(terminal);
        log.setUseParentHandlers(false);
        log.addHandler(handler);
        try {
            return LanguageService.serve(terminal.in(), terminal.rawOut(), Version.text(), () -> ports(terminal));
        } finally {
            log.removeHandler(handler);
        }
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

    /** Editors keep a server's standard error in their log. */
    @NonNullByDefault({})
    private static final class OneLineLog extends Handler {
        private final Terminal terminal;

        OneLineLog(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public void publish(LogRecord entry) {
            String message =
                    String.valueOf(entry.getMessage()).lines().findFirst().orElse("");
            String cause = Optional.ofNullable(entry.getThrown())
                    .filter(thrown -> !message.equals(thrown.getMessage()))
                    .map(thrown -> " (" + (MemoryShortage.caused(thrown) ? MemoryShortage.MESSAGE : thrown) + ")")
                    .orElse("");
            terminal.note("boardwright: " + Texts.safe(message + cause));
        }

        @Override
        public void flush() {
            // Each line is flushed as it is written.
        }

        @Override
        public void close() {
            // The stream is the terminal's.
        }
    }
}
