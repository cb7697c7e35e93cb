package org.boardwright.driver.io485;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Frames;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Terminal;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.driver.Value;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.Scales;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Watchdog;
import org.boardwright.model.io485.Io485Type;

/** The IO485 relay and analog board. */
public final class Io485Driver implements Driver {
    private static final int RANK = 40;

    @Override
    public BoardType type() {
        return Io485Type.TYPE;
    }

    @Override
    public List<Setting> settings(BoardConfig board) {
        return Stream.concat(KeypadSteps.of(board).stream(), new Io485Outputs(board.stated()).settings().stream())
                .toList();
    }

    @Override
    public Optional<String> keyOf(StatementKey statement, String value) {
        return statement.kind() == BoardsPackage.Literals.RELAY && value.equals("state")
                ? Optional.of(Io485Outputs.relayKey(statement.place()))
                : Optional.empty();
    }

    @Override
    public List<Terminal> terminals(BoardConfig board) {
        return new Io485Signals(board.stated()).terminals();
    }

    @Override
    public String scale(BoardConfig board, Terminal terminal) {
        return board.stated().signal(terminal.signal()).map(Scales::stated).orElse("");
    }

    @Override
    public boolean isOutput(BoardConfig board, Terminal terminal) {
        return board.stated()
                .signal(terminal.signal())
                .filter(AnalogOutput.class::isInstance)
                .isPresent();
    }

    @Override
    public List<Gauge> gauges(BoardConfig board, boolean holdsOutputs) {
        return new Io485Signals(board.stated()).gauges(holdsOutputs);
    }

    @Override
    public Optional<Duration> watchdog(BoardConfig board) {
        return board.stated()
                .measure(Watchdog.class)
                .filter(seconds -> seconds.signum() > 0)
                .map(seconds -> Duration.ofSeconds(seconds.longValue()));
    }

    @Override
    public List<String> holdWarnings(BoardConfig board, Map<String, Value> known) {
        return new Io485Outputs(board.stated()).warningsOfZ();
    }

    @Override
    public List<Tool> tools() {
        return List.of(CountClearing.TOOL);
    }

    @Override
    public BusSession attach(Link link, Attachment attachment) {
        return new BusSession() {
            @Override
            public BoardSession open(BoardConfig board, Map<String, Value> known) {
                return new Io485Session(new Io485Protocol(link, board.address()), board);
            }

            @Override
            public Tool.Result run(Tool tool, BoardConfig board, Map<String, String> arguments, Tool.Operator operator)
                    throws LinkException {
                return new CountClearing(new Io485Protocol(link, board.address()), new Io485Outputs(board.stated()))
                        .run(operator);
            }
        };
    }

    @Override
    public Finder finder() {
        return Finder.ranked(RANK, (link, address) -> new Io485Protocol(link, address.orElseThrow())
                .probe()
                .map(snapshot -> new Finder.Find(address, "")));
    }

    @Override
    public Frames frames(LineSettings line) {
        return Io485Reply::frameAt;
    }

    @Override
    public Simulator simulate(BoardConfig board, Simulator.Start start) {
        return new Io485Simulator(board, start);
    }
}
