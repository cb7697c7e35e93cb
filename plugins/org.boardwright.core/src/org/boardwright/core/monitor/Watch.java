package org.boardwright.core.monitor;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.line.Lease;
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
    private final List<Gauge> gauges;
    private final Lease lease;
    private final Sessions sessions;
    private final boolean holds;
    private final LiveValues liveValues;
    private final Map<String, Boolean> byHand = new ConcurrentHashMap<>();

    Watch(BoardConfig board, Driver driver, Lease lease, Sessions sessions, boolean holds, LiveValues liveValues) {
        this.board = board;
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
        Optional<Hold> hold = holds ? Optional.of(this) : Optional.empty();
        try {
            return Poll.of(
                    board, gauges, lease.use(link -> sessions.run(link, board, holds, session -> session.poll(hold))));
        } catch (LinkException failure) {
            return Poll.failed(board, gauges, failure);
        }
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
}
