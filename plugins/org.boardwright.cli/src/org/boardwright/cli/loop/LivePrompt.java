package org.boardwright.cli.loop;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.loop.Observation;

/** A question below the live value, which keeps moving while the user types. */
final class LivePrompt {
    static final int COLUMNS = 79;

    private static final long REFRESH_MILLIS = 250;
    private static final int LINES = 4;
    private static final String PROMPT = "  p, f, s, q or a value:";

    private final Terminal terminal;
    private boolean answered;

    private LivePrompt(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Where the cursor cannot be moved, the value is shown once. Empty if the input ends or the user cancels. */
    static Optional<String> ask(Terminal terminal, Observation first, Supplier<Observation> live) {
        LivePrompt prompt = new LivePrompt(terminal);
        if (!terminal.canRewriteNotes()) {
            prompt.lines(first).stream().filter(line -> !line.isBlank()).forEach(terminal::note);
            return terminal.ask(PROMPT);
        }
        terminal.note("\n".repeat(LINES));
        terminal.rewriteNotes(prompt.lines(first));
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        timer.scheduleWithFixedDelay(
                () -> prompt.redraw(live.get()), REFRESH_MILLIS, REFRESH_MILLIS, TimeUnit.MILLISECONDS);
        try {
            return terminal.ask(PROMPT);
        } finally {
            prompt.end();
            timer.shutdown();
        }
    }

    private synchronized void redraw(Observation seen) {
        if (!answered && !terminal.cancellation().isRequested()) {
            terminal.rewriteNotes(lines(seen));
        }
    }

    private synchronized void end() {
        answered = true;
    }

    private List<String> lines(Observation seen) {
        Colours colours = terminal.errorColours();
        String value = "  Now " + colours.bold(seen.reading())
                + seen.comparison()
                        .map(text -> ", " + (seen.obstacle().isEmpty() ? colours.green(text) : colours.red(text)))
                        .orElse("");
        Stream<String> movements = Stream.concat(
                seen.moved().map(move -> "  It moved: " + move + ".").stream(),
                Texts.wrapped("  ", seen.elsewhere(), COLUMNS).stream()
                        .map(line -> seen.movedInstead() ? colours.red(line) : line));
        return Stream.concat(Stream.concat(Stream.of(value), movements), Stream.generate(() -> ""))
                .limit(LINES)
                .toList();
    }
}
