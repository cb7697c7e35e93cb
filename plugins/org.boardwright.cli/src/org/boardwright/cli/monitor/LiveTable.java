package org.boardwright.cli.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.monitor.Poll;
import org.boardwright.model.Phrases;

/** Redraws the latest values in place. It has a clock of its own, so values go stale even while every bus hangs. */
final class LiveTable implements AutoCloseable {
    private static final long FRAME_MILLIS = 250;
    private static final int FRAMES_BETWEEN_SIZINGS = 8;
    /** The alternate screen, without wrapping and without a cursor. */
    private static final String ENTER = "\u001B[?1049h\u001B[?7l\u001B[?25l";

    private static final String LEAVE = "\u001B[?25h\u001B[?7h\u001B[?1049l";
    private static final String HOME = "\u001B[H";
    private static final String CLEAR_LINE = "\u001B[2K";
    private static final String CLEAR_BELOW = "\u001B[J";

    private final Terminal terminal;
    private final Supplier<List<Poll>> latest;
    private final String footer;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private ScreenSize size = ScreenSize.ask();
    private String shown = "";
    private int frames;

    LiveTable(Terminal terminal, Supplier<List<Poll>> latest, boolean holdsOutputs) {
        this.terminal = terminal;
        this.latest = latest;
        this.footer = (holdsOutputs ? "Holding the file's outputs. " : "") + "Ctrl-C stops.";
        write(ENTER);
        clock.scheduleWithFixedDelay(this::redraw, 0, FRAME_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Leaves the last values, with their times, on the ordinary screen. */
    synchronized void finish() {
        close();
        terminal.print(lines());
    }

    @Override
    public synchronized void close() {
        if (!clock.isShutdown()) {
            clock.shutdown();
            write(LEAVE);
        }
    }

    private synchronized void redraw() {
        if (clock.isShutdown()) {
            return;
        }
        if (++frames % FRAMES_BETWEEN_SIZINGS == 0) {
            size = ScreenSize.ask();
        }
        List<String> all = lines();
        List<String> fitting = new ArrayList<>(all.subList(0, Math.min(all.size(), size.rows() - 1)));
        int hidden = all.size() - fitting.size();
        fitting.add(terminal.colours()
                .faint((hidden > 0 ? Phrases.count(hidden, "more line") + ": enlarge the window or use --board. " : "")
                        + footer));
        fitting.replaceAll(terminal::printable);
        String frame = HOME + CLEAR_LINE + String.join("\r\n" + CLEAR_LINE, fitting) + CLEAR_BELOW;
        if (!frame.equals(shown)) {
            shown = frame;
            write(frame);
        }
    }

    private List<String> lines() {
        Colours colours = terminal.colours();
        List<String> lines = new ArrayList<>();
        List<Poll> polls = latest.get();
        polls.stream()
                .flatMap(poll -> poll.warning().stream())
                .distinct()
                .forEach(warning -> lines.addAll(Texts.wrapped("", Texts.safe(warning), size.columns())));
        for (Poll poll : polls) {
            lines.add(PollText.heading(poll, colours));
            lines.addAll(poll.failure()
                    .map(failure -> Texts.wrapped("   ", Texts.safe(failure), size.columns()).stream()
                            .map(colours::red)
                            .toList())
                    .orElseGet(() -> PollText.signals(poll, size.columns(), colours)));
        }
        return lines;
    }

    private void write(String text) {
        terminal.out().print(text);
        terminal.out().flush();
    }
}
