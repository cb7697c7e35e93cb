package org.boardwright.core.monitor;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.core.line.Lease;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Names;

/** One board under watch: its share of the line, its last poll, and the outputs that were switched by hand. */
final class Watch implements Hold, AutoCloseable {
    /** Another board's value, while it is fresh. */
    @FunctionalInterface
    interface LiveValues {
        Optional<BigDecimal> of(String board, String signal);
    }

    private final BoardConfig board;
    private final Driver driver;
    private final List<Gauge> gauges;
    private final Lease lease;
    private final Sessions sessions;

    private final LiveValues liveValues;
    private final Map<String, Boolean> byHand = new ConcurrentHashMap<>();
    private volatile boolean holds;
    private volatile boolean watchesUnnamed;

    Watch(BoardConfig board, Driver driver, Lease lease, Sessions sessions, boolean holds, LiveValues liveValues) {
        this.board = board;
        this.driver = driver;
        this.gauges = driver.gauges(board, holds);
        this.lease = lease;
        this.sessions = sessions;
        this.holds = holds;
        this.liveValues = liveValues;
    }

    BoardConfig board() {
        return board;
    }

    Poll poll() {
        try {
            return pollOrFail();
        } catch (LinkException failure) {
            return failed(failure);
        }
    }

    Poll pollOrFail() throws LinkException {
        return lease.use(link -> Poll.of(
                board,
                gauges,
                samples(link),
                watchesUnnamed ? sessions.run(link, board, false, BoardSession::pollUnnamed) : Map.of(),
                link.disturbances().warning()));
    }

    Poll failed(LinkException failure) {
        return Poll.failed(board, gauges, failure);
    }

    void watchUnnamed() {
        watchesUnnamed = true;
    }

    Map<String, Sample> holdOnce(Map<String, Boolean> states) throws LinkException {
        return lease.use(link -> sessions.run(link, board, true, session -> {
            Map<String, Sample> before = session.poll(Optional.empty());
            return session.poll(Optional.of(new Hold() {
                @Override
                public Optional<Boolean> switchedByHand(String signal) {
                    return Optional.ofNullable(states.get(signal))
                            .or(() -> before.get(signal) instanceof Sample.State state
                                    ? Optional.of(state.on())
                                    : Optional.empty());
                }

                @Override
                public Optional<BigDecimal> liveValue(String source, String signal) {
                    return liveValues.of(source, signal);
                }
            }));
        }));
    }

    boolean holds() {
        return holds;
    }

    /** By name, or by its place on the line, since either may have been edited. */
    boolean watches(BoardConfig other) {
        return Names.same(board.name(), other.name())
                || board.type().keyword().equals(other.type().keyword())
                        && board.address() == other.address()
                        && board.bus().port().equals(other.bus().port());
    }

    boolean wouldUndo(BoardConfig wanted) {
        return holds
                && !(byHand.isEmpty()
                        && board.type() == wanted.type()
                        && written(board).equals(written(wanted)));
    }

    /** Waits for a poll that is under way. */
    synchronized void giveWayTo(BoardConfig wanted) {
        if (wouldUndo(wanted)) {
            holds = false;
        }
        byHand.clear();
    }

    /** Decides on holding only once it has the line, which a download may have had meanwhile. */
    private synchronized Map<String, Sample> samples(Link link) throws LinkException {
        Optional<Hold> hold = holds ? Optional.of(this) : Optional.empty();
        return sessions.run(link, board, hold.isPresent(), session -> session.poll(hold));
    }

    Poll without(String reason) {
        return Poll.without(board, gauges, reason);
    }

    void switchOutput(String signal, boolean on) throws LinkException {
        Gauge output = gauges.stream()
                .filter(gauge -> gauge.kind() == Gauge.Kind.OUTPUT && Names.same(gauge.signal(), signal))
                .findFirst()
                .orElseThrow(() -> new BoardException("it has no output '" + signal + "' that can be switched"));
        lease.use(link -> sessions.run(link, board, true, session -> {
            session.switchOutput(output.signal(), on);
            // Noted before the line is given up, or the next poll could switch it back.
            byHand.put(Names.fold(signal), on);
            return output;
        }));
    }

    void release(String signal) {
        byHand.remove(Names.fold(signal));
    }

    @Override
    public Optional<Boolean> switchedByHand(String signal) {
        return Optional.ofNullable(byHand.get(Names.fold(signal)));
    }

    @Override
    public Optional<BigDecimal> liveValue(String source, String signal) {
        return liveValues.of(source, signal);
    }

    @Override
    public void close() {
        lease.close();
    }

    /** Not the outputs alone: the frames that hold them carry other settings too. */
    private Map<String, Value> written(BoardConfig config) {
        return driver.settings(config).stream()
                .filter(setting -> !(setting.route() instanceof Route.ByHand))
                .collect(Collectors.toMap(Setting::key, Setting::value));
    }
}
