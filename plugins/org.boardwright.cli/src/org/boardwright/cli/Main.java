package org.boardwright.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.link.Ports;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Numbers, letter case and the libraries' messages must not follow the machine's language.
        Locale.setDefault(Locale.ROOT);
        Terminal terminal = Terminal.ofProcess();
        terminal.cancellation().listenToSignals();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> Commands.report(failure, terminal));
        System.exit(Commands.run(
                new Context(
                        terminal,
                        Path.of("").toAbsolutePath(),
                        Ports.advising(advice -> terminal.note("Note: " + Texts.safe(advice)))),
                arguments));
    }
}
