package org.boardwright.core.line;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.boardwright.link.LineSettings;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;
import org.boardwright.link.WireOpener;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.LineFormat;
import org.boardwright.model.elements.FramingKind;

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
                bus.extraWait(),
                bus.format().dataBits(),
                bus.format().stopBits(),
                LineSettings.Framing.valueOf(bus.format().framing().name()));
    }

    public static LineFormat formatOf(LineSettings line) {
        return new LineFormat(
                line.dataBits(),
                line.stopBits(),
                line.framing() == LineSettings.Framing.ASCII ? FramingKind.ASCII : FramingKind.RTU);
    }

    /** Says which board cannot be reached on the port that an override gave its bus. Validation sees only the file's. */
    public static Optional<String> misfit(List<BoardConfig> boards) {
        return boards.stream()
                .flatMap(board -> board.bus().misfit(board.type()).stream()
                        .map(cause -> "the bus " + board.bus().name() + " would be on "
                                + board.bus().port() + ", but " + cause))
                .findFirst();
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
        return misfit(List.of(board)).map(PortLines::refusing).orElseGet(() -> byPort.computeIfAbsent(
                        board.bus().port(), port -> new SharedLine(opener, trace))
                .lease(settingsOf(board.bus())));
    }

    private static Lease refusing(String cause) {
        return new Lease() {
            @Override
            public <T> T use(Conversation<T> conversation) throws LinkException {
                throw new LinkException(cause);
            }

            @Override
            public void close() {}
        };
    }
}
