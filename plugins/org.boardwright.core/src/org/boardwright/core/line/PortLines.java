package org.boardwright.core.line;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Trace;
import org.boardwright.link.WireOpener;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;

/** Real ports. Jobs that want the same one take turns on it, so their frames never interleave. */
public final class PortLines implements Lines {
    private final WireOpener opener;
    private final Trace trace;
    private final Map<String, SharedLine> byPort = new ConcurrentHashMap<>();

    public PortLines(WireOpener opener, Trace trace) {
        this.opener = opener;
        this.trace = trace;
    }

    public static LineSettings settingsOf(BusConfig bus) {
        return new LineSettings(
                bus.port(),
                bus.baud(),
                LineSettings.Parity.valueOf(bus.parity().name()),
                bus.rtsDirection(),
                bus.echo(),
                bus.extraWait());
    }

    /** Says which two buses are on one port, as overrides can leave them. One family's frames are another's commands. */
    public static Optional<String> clash(List<BoardConfig> boards) {
        Map<String, String> busByPort = new HashMap<>();
        for (BoardConfig board : boards) {
            BusConfig bus = board.bus();
            String first = busByPort.computeIfAbsent(bus.port(), port -> bus.name());
            if (!first.equals(bus.name())) {
                return Optional.of("the buses " + first + " and " + bus.name() + " would both be on " + bus.port()
                        + "; give each a port of its own");
            }
        }
        return Optional.empty();
    }

    @Override
    public Lease lease(BoardConfig board) {
        return byPort.computeIfAbsent(board.bus().port(), port -> new SharedLine(opener, trace))
                .lease(settingsOf(board.bus()));
    }
}
