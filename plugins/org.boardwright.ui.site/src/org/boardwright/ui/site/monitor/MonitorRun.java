package org.boardwright.ui.site.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.line.Progress;
import org.boardwright.core.monitor.Monitor;
import org.boardwright.core.monitor.Poll;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.RunningMonitors;
import org.boardwright.ui.site.plot.Curve;

/** One run of the monitor, with the history of its signals. */
final class MonitorRun {
    /** All signals together keep this many values, which is 16 MB. */
    private static final int MOST_VALUES = 1_000_000;

    private static final int LONGEST_CURVE = 7200;

    /** @param board empty for all boards */
    record Options(boolean simulated, Optional<String> board, Duration interval, boolean holds) {}

    private final OpenSite open;
    private final Options options;
    private final Monitor monitor;
    private final Instant start = Instant.now();
    private final Map<SignalId, Curve> curves = new HashMap<>();
    private final Queue<Poll> unrecorded = new ConcurrentLinkedQueue<>();

    /** Opens no port yet, but loads the drivers. */
    MonitorRun(OpenSite open, Options options) throws SiteException {
        this.open = open;
        this.options = options;
        List<BoardConfig> boards =
                open.boards(options.board().map(List::of).orElseGet(open::names), options.simulated());
        if (boards.isEmpty()) {
            throw new SiteException(OpenSite.NO_BOARDS);
        }
        monitor = new Monitor(
                new Monitor.Request(open.site(), boards, options.interval(), Monitor.ENDLESS, options.holds()),
                Engine.drivers(),
                Engine.lines(options.simulated()),
                options.simulated() ? new MemoryStore() : open.store());
        int signals =
                monitor.latest().stream().mapToInt(poll -> poll.values().size()).sum();
        int capacity = Math.max(2, Math.min(LONGEST_CURVE, MOST_VALUES / Math.max(1, signals)));
        for (Poll poll : monitor.latest()) {
            String prefix = boards.size() == 1 ? "" : poll.board().name() + ".";
            poll.values()
                    .forEach(live -> curves.put(
                            id(poll, live), new Curve(prefix + live.gauge().signal(), live.gauge(), capacity)));
        }
    }

    static SignalId id(Poll poll, Poll.Live live) {
        return new SignalId(poll.board().name(), live.gauge().signal());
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
            monitor.run(unrecorded::add, progress);
        } finally {
            RunningMonitors.remove(monitor);
        }
    }

    /** Brings the curves up to date and returns the present values. For the UI thread, which alone reads the curves. */
    List<Poll> catchUp() {
        while (!unrecorded.isEmpty()) {
            Poll poll = unrecorded.remove();
            poll.values().forEach(live -> curves.get(id(poll, live)).add(poll.time(), live.sample()));
        }
        List<Poll> latest = monitor.latest();
        // While another job has the line no poll comes, and the curve must not bridge that time.
        for (Poll poll : latest) {
            poll.values().stream()
                    .filter(live -> live.sample() instanceof Sample.Missing
                            && curves.get(id(poll, live)).size() > 0)
                    .forEach(live -> curves.get(id(poll, live)).add(poll.time(), live.sample()));
        }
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

    List<Curve> curves(List<SignalId> signals) {
        return signals.stream().filter(curves::containsKey).map(curves::get).toList();
    }

    Instant start() {
        return start;
    }
}
