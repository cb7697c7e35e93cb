package org.boardwright.driver.ipi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Frames;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Table;
import org.boardwright.core.driver.Terminal;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.modbus.Master;
import org.boardwright.modbus.slave.Gateway;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.StatementKey;
import org.boardwright.model.elements.OutputPoint;
import org.boardwright.model.elements.Point;
import org.boardwright.model.ipi.IpiPoint;
import org.boardwright.model.ipi.IpiType;

/** The iPi programmable interface. */
public final class IpiDriver implements Driver {

    @Override
    public BoardType type() {
        return IpiType.TYPE;
    }

    @Override
    public List<Setting> settings(BoardConfig board) {
        IpiLayout layout = new IpiLayout(board.stated());
        List<Setting> settings = new ArrayList<>(IpiSteps.of(board));
        layout.modules().stream()
                .filter(IpiModule::isExtension)
                .map(IpiModule::fitted)
                .forEach(settings::add);
        for (OutputPoint output : layout.outputs()) {
            String label = "output " + IpiLayout.place(output) + " " + output.getName();
            Outputs.stated(output).ifPresent(on -> settings.add(Outputs.setting(IpiLayout.key(output), label, on)));
        }
        return settings;
    }

    @Override
    public Optional<String> keyOf(StatementKey statement, String value) {
        return IpiPoint.parse(statement.place())
                .filter(point -> point.output() && value.equals("state"))
                .map(IpiLayout::key);
    }

    @Override
    public List<Terminal> terminals(BoardConfig board) {
        return new IpiLayout(board.stated())
                .points().stream().map(IpiDriver::terminal).toList();
    }

    @Override
    public List<Table> tables(BoardConfig board) {
        return RegisterMap.of(new IpiLayout(board.stated()));
    }

    @Override
    public List<Gauge> gauges(BoardConfig board, boolean holdsOutputs) {
        IpiLayout layout = new IpiLayout(board.stated());
        return Stream.concat(
                        layout.points().stream()
                                .map(point -> point instanceof OutputPoint
                                        ? Gauge.output(point.getName())
                                        : Gauge.state(point.getName())),
                        Stream.of(Gauge.analog(layout.statusName(), "")))
                .toList();
    }

    @Override
    public BusSession attach(Link link, Attachment attachment) {
        return (board, known) -> new IpiSession(new IpiProtocol(link, board.address()), board);
    }

    @Override
    public Finder finder() {
        return new IpiFinder();
    }

    @Override
    public Frames frames(LineSettings line) {
        return Master.frames(line);
    }

    @Override
    public Simulator simulate(BoardConfig board, Simulator.Start start) {
        return new IpiSimulator(board, start);
    }

    @Override
    public Device simulateLine(LineSettings line, List<Simulator> boards) {
        return Gateway.ifNeeded(line, boards);
    }

    private static Terminal terminal(Point point) {
        IpiPoint place = IpiLayout.place(point);
        String where = place + " on the " + IpiModule.of(place).title();
        return point instanceof OutputPoint output
                ? new Terminal(point.getName(), where, "digital output", Outputs.detail(output))
                : new Terminal(point.getName(), where, "digital input", "");
    }
}
