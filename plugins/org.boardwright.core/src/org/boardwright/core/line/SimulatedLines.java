package org.boardwright.core.line;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Origin;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.LineSettings;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;

/** Built-in boards, each alone on a line in memory. They keep their state for as long as this object lives. */
public final class SimulatedLines implements Lines {
    private record Bench(Simulator simulator, SharedLine line) {}

    private final Drivers drivers;
    private final Simulator.Start start;
    private final Trace trace;
    private final Map<String, Bench> byBoard = new ConcurrentHashMap<>();
    private final Set<String> expected = ConcurrentHashMap.newKeySet();

    public SimulatedLines(Drivers drivers, Simulator.Start start, Trace trace) {
        this.drivers = drivers;
        this.start = start;
        this.trace = trace;
    }

    @Override
    public Lease lease(BoardConfig board) {
        LineSettings wired = PortLines.settingsOf(simulated(board).bus());
        return bench(board)
                .line()
                .lease(LineSettings.plain(wired.port(), wired.baud())
                        .at(wired.baud(), wired.parity())
                        .framed(wired.framing()));
    }

    @Override
    public List<BoardConfig> neighbours(Site site, BoardConfig board) {
        return List.of(board);
    }

    /** A board that was met before stays where it is. */
    @Override
    public void expectAt(BoardConfig board, Origin origin) {
        if (expected.add(board.name())) {
            bench(board).simulator().startAt(origin);
        }
    }

    /** Does to the simulated board what a person would do to the real one. */
    public void follow(BoardConfig board, NextStep step) {
        bench(board).simulator().follow(step);
    }

    private static BoardConfig simulated(BoardConfig board) {
        return board.onPort("simulated " + board.name());
    }

    private Bench bench(BoardConfig board) {
        return byBoard.computeIfAbsent(board.name(), name -> {
            Simulator simulator = drivers.of(board.type()).simulate(simulated(board), start);
            return new Bench(simulator, new SharedLine(settings -> new MemoryWire(simulator), trace));
        });
    }
}
