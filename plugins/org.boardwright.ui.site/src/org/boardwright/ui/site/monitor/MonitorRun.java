package org.boardwright.ui.site.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.line.Progress;
import org.boardwright.core.monitor.Monitor;
import org.boardwright.core.monitor.Poll;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.RunningMonitors;

/** One run of the monitor, with the history of its signals. */
final class MonitorRun {
    /** The UI thread takes the polls several times a second. Should it hang, the oldest are dropped. */
    private static final int MOST_WAITING_POLLS = 10_000;

    /** @param board empty for all boards */
    record Options(boolean simulated, Optional<String> board, Duration interval, boolean holds) {}

    private final OpenSite open;
    private final Options options;
    private final Monitor monitor;
    private final Instant start = Instant.now();
    private final SignalHistory history;
    private final BlockingQueue<Poll> unrecorded = new ArrayBlockingQueue<>(MOST_WAITING_POLLS);

    /** Opens no port yet, but loads the drivers. */
    MonitorRun(OpenSite open, Options options) throws SiteException {
        this.open = open;
        this.options = options;
        List<BoardConfig> boards = boards(open, options);
        if (boards.isEmpty()) {
            throw new SiteException(OpenSite.NO_BOARDS);
        }
        monitor = new Monitor(
                new Monitor.Request(open.site(), boards, options.interval(), Monitor.ENDLESS, options.holds()),
                Engine.drivers(),
                Engine.lines(options.simulated()),
                options.simulated() ? new MemoryStore() : open.store());
        history = new SignalHistory(monitor.latest());
    }

    /** What the user must know before these outputs are held. Reads the records, so it belongs in a job. */
    static List<String> holdWarnings(OpenSite open, Options options) throws SiteException {
        return Monitor.holdWarnings(boards(open, options), Engine.drivers(), open.store());
    }

    private static List<BoardConfig> boards(OpenSite open, Options options) throws SiteException {
        return open.boards(options.board().map(List::of).orElseGet(open::names), options.simulated());
    }

    OpenSite open() {
        return open;
    }

    Options options() {
        return options;
    }

    Monitor monitor() {
        return monitor;
    }

    /** Blocks until cancelled, then gives up the ports. */
    void run(Progress progress) {
        if (!options.simulated()) {
            RunningMonitors.add(monitor);
        }
        try (monitor) {
            monitor.run(this::enqueue, progress);
        } finally {
            RunningMonitors.remove(monitor);
        }
    }

    /** Brings the curves up to date and returns the present values. For the UI thread, which alone reads the curves. */
    List<Poll> catchUp() {
        List<Poll> polls = new ArrayList<>();
        unrecorded.drainTo(polls);
        polls.forEach(history::add);
        List<Poll> latest = monitor.latest();
        latest.forEach(history::markGaps);
        return latest;
    }

    /** The boards whose outputs were held until a download took them over. */
    List<String> givenUp() {
        return monitor.latest().stream()
                .map(Poll::board)
                .filter(board -> options.holds() && !monitor.holds(board))
                .map(BoardConfig::name)
                .toList();
    }

    boolean holdsAny() {
        return monitor.latest().stream().map(Poll::board).anyMatch(monitor::holds);
    }

    SignalHistory history() {
        return history;
    }

    Instant start() {
        return start;
    }

    private void enqueue(Poll poll) {
        while (!unrecorded.offer(poll)) {
            unrecorded.poll();
        }
    }
}
