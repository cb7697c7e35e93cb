package org.boardwright.cli.line;

import java.time.Duration;
import org.boardwright.cli.terminal.StatusLine;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.line.Progress;
import org.boardwright.core.scan.Findings;
import org.boardwright.core.scan.Scan;
import org.boardwright.core.scan.Search;
import org.boardwright.link.Trace;
import org.boardwright.link.WireOpener;

/** Runs a scan, and tells the user on standard error how it goes. */
final class Scanning {
    private static final Duration BETWEEN_NOTES = Duration.ofSeconds(30);

    private Scanning() {}

    static Findings run(Search search, Drivers drivers, WireOpener opener, Trace trace, Terminal terminal) {
        Progress progress = terminal.attended().err() ? new StatusLine(terminal) : new Notes(terminal);
        Findings findings = Scan.run(
                search,
                drivers,
                opener,
                trace,
                found -> terminal.note("Found " + Texts.safe(found.summary())),
                progress);
        findings.notes().forEach(note -> terminal.note("Note: " + Texts.safe(note)));
        return findings;
    }

    /** A log has no status line, so it gets a line now and then. */
    private static final class Notes implements Progress {
        private final Terminal terminal;
        private long noted = System.nanoTime() - BETWEEN_NOTES.toNanos();

        Notes(Terminal terminal) {
            this.terminal = terminal;
            terminal.cancellation().watched();
        }

        @Override
        public void report(String port, String doing, int done, int total) {
            if (System.nanoTime() - noted >= BETWEEN_NOTES.toNanos()) {
                noted = System.nanoTime();
                terminal.note(Texts.safe("Scanning " + port + ": " + doing));
            }
        }

        @Override
        public boolean isCancelled() {
            return terminal.cancellation().isRequested();
        }
    }
}
