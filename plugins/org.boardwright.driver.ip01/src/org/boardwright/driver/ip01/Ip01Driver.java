package org.boardwright.driver.ip01;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Terminal;
import org.boardwright.core.driver.Value;
import org.boardwright.link.Link;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.OptoOutput;
import org.boardwright.model.elements.Row;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.ip01.Ip01Type;

/** The IP01 LED panel. */
public final class Ip01Driver implements Driver {
    private static final int RANK = 10;

    @Override
    public BoardType type() {
        return Ip01Type.TYPE;
    }

    @Override
    public List<Setting> settings(BoardConfig board) {
        Configuration panel = board.stated();
        List<Setting> settings = new ArrayList<>(SolderSteps.of(panel));
        settings.addAll(new Display(panel).settings());
        panel.find(OptoOutput.class)
                .flatMap(output -> Outputs.stated(output).map(on -> Ip01Session.optoSetting(output, on)))
                .ifPresent(settings::add);
        return settings;
    }

    @Override
    public Optional<String> keyOf(StatementKey statement, String value) {
        return Optional.of(Ip01Session.OPTO_KEY)
                .filter(key -> statement.kind() == BoardsPackage.Literals.OPTO_INPUT && value.equals("state"));
    }

    @Override
    public List<Terminal> terminals(BoardConfig board) {
        return Levels.signals(board.stated()).stream().map(Ip01Driver::terminal).toList();
    }

    @Override
    public List<Gauge> gauges(BoardConfig board, boolean holdsOutputs) {
        return Levels.signals(board.stated()).stream()
                .map(signal ->
                        signal instanceof OptoOutput ? Gauge.output(signal.getName()) : Gauge.state(signal.getName()))
                .toList();
    }

    @Override
    public List<String> holdWarnings(BoardConfig board, Map<String, Value> known) {
        Display display = new Display(board.stated());
        return display.isUsed() ? display.blankedRowWarnings() : List.of();
    }

    @Override
    public List<String> sources(BoardConfig board) {
        return board.stated().all(Row.class).stream()
                .flatMap(row -> Stream.ofNullable(row.getBoard()))
                .map(Board::getName)
                .distinct()
                .toList();
    }

    @Override
    public BusSession attach(Link link, Attachment attachment) {
        return (board, known) -> new Ip01Session(new Ip01Protocol(link), board.stated());
    }

    @Override
    public Finder finder() {
        return Finder.ranked(RANK, (link, address) -> new Ip01Protocol(link)
                .probe()
                .map(levels -> new Finder.Find(OptionalInt.empty(), levels.meaning())));
    }

    @Override
    public Simulator simulate(BoardConfig board, Simulator.Start start) {
        return new Ip01Simulator(board.stated(), start);
    }

    private static Terminal terminal(Signal signal) {
        if (signal instanceof OptoOutput output) {
            return new Terminal(signal.getName(), "I/O", "isolated output", Outputs.detail(output));
        }
        return signal instanceof DigitalInput input
                ? new Terminal(signal.getName(), "IN" + input.getNumber(), "24 V input", "")
                : new Terminal(signal.getName(), "I/O", "isolated input", "");
    }
}
