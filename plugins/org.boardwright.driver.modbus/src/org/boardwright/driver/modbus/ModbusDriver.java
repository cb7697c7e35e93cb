package org.boardwright.driver.modbus;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.BusSession;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Finder;
import org.boardwright.core.driver.Frames;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Origin;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Sequences;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Terminal;
import org.boardwright.core.driver.Value;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.Ports;
import org.boardwright.modbus.Master;
import org.boardwright.modbus.slave.Gateway;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.Literals;
import org.boardwright.model.StatementKey;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DeviceBoard.Watched;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.Scaling;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.PointRole;

/** Any Modbus device that a {@code device} block describes. */
public final class ModbusDriver implements Driver {
    @Override
    public BoardType type() {
        return DescribedType.ANY;
    }

    @Override
    public List<Setting> settings(BoardConfig board) {
        Description description = descriptionOf(board);
        return Stream.concat(
                        description.byHand().stream().map(step -> step(step, description)),
                        Demand.allOf(board).stream().map(Demand::setting))
                .toList();
    }

    @Override
    public Optional<String> keyOf(BoardType type, StatementKey statement, String value) {
        return ((DescribedType) type)
                .description()
                .point(statement.place())
                .filter(any -> statement.kind() == BoardsPackage.Literals.SET_VALUE)
                .map(DevicePoint::name);
    }

    @Override
    public Sequences sequences(BoardConfig board) {
        return Bracket.inWords(descriptionOf(board));
    }

    @Override
    public List<Terminal> terminals(BoardConfig board) {
        DeviceBoard stated = DeviceBoard.of(board);
        return stated.signals().stream().map(signal -> terminal(signal, stated)).toList();
    }

    @Override
    public String scale(BoardConfig board, Terminal terminal) {
        return signalOf(board, terminal)
                .map(signal -> (scaling(signal.point().format().scaling()) + " "
                                + signal.point().unit() + " " + userScaling(signal))
                        .strip())
                .orElse("");
    }

    @Override
    public List<Terminal> wiredTerminals(BoardConfig board) {
        DeviceBoard stated = DeviceBoard.of(board);
        return stated.monitored().stream()
                .filter(signal -> signal.point().kind() != DevicePoint.Kind.SETTING
                        && !signal.point().format().isText())
                .map(signal -> terminal(signal, stated))
                .toList();
    }

    @Override
    public boolean isOutput(BoardConfig board, Terminal terminal) {
        return signalOf(board, terminal)
                .filter(signal -> signal.point().kind() == DevicePoint.Kind.OUTPUT)
                .isPresent();
    }

    @Override
    public List<Gauge> gauges(BoardConfig board, boolean holdsOutputs) {
        return LiveValues.gauges(DeviceBoard.of(board));
    }

    @Override
    public List<String> holdWarnings(BoardConfig board, Map<String, Value> known) {
        Description description = descriptionOf(board);
        boolean hasOutputs = description.points().stream().anyMatch(point -> point.kind() == DevicePoint.Kind.OUTPUT);
        return hasOutputs && !sequences(board).equals(Sequences.NONE)
                ? List.of("Each change of an output also runs the 'before' and 'after' steps of " + description.name()
                        + ".")
                : List.of();
    }

    @Override
    public BusSession attach(Link link, Attachment attachment) {
        return (board, known) -> new ModbusSession(link, board, attachment.boards());
    }

    @Override
    public Optional<String> whyNotFrom(BoardConfig board, Origin origin) {
        if (!DescribedType.ADDRESSES.contains(origin.address())) {
            return Optional.of(
                    "an address is " + DescribedType.ADDRESSES + "; 0 would be a broadcast, which every device obeys");
        }
        Contact from = Contact.of(board, origin);
        Contact home = Contact.of(board);
        if (origin.baud().isPresent() && !board.type().takesBaud(from.baud())) {
            return Optional.of("the " + board.type().title() + " has no speed of " + from.baud()
                    + " baud; check it against the description");
        }
        if (!from.taking(PointRole.ADDRESS, home).equals(home)
                && !Ports.canRetune(board.bus().port())) {
            return Optional.of("the server at " + board.bus().port()
                    + " sets speed and parity itself; connect the device to a serial port for its first download");
        }
        Description description = descriptionOf(board);
        return PointRole.VALUES.stream()
                .filter(role -> !from.agreesIn(role, home)
                        && description.points().withRole(role).isEmpty())
                .findFirst()
                .map(role -> "the description " + description.name() + " has no point with 'role " + role.getLiteral()
                        + "'; add one, or set the " + role.getLiteral() + " on the device by hand");
    }

    @Override
    public Finder finder() {
        return new ModbusFinder(DescribedType.ANY.description());
    }

    @Override
    public Finder finder(BoardConfig board) {
        return new ModbusFinder(descriptionOf(board));
    }

    @Override
    public Frames frames(LineSettings line) {
        return Master.frames(line);
    }

    @Override
    public Simulator simulate(BoardConfig board, Simulator.Start start) {
        return new DeviceSimulator(board, start);
    }

    @Override
    public Device simulateLine(LineSettings line, List<Simulator> boards) {
        return Gateway.ifNeeded(line, boards);
    }

    private static Description descriptionOf(BoardConfig board) {
        return ((DescribedType) board.type()).description();
    }

    /** A changed instruction reopens the step. */
    private static Setting step(Description.HandStep step, Description description) {
        String key = description.point(step.name()).isPresent() ? "by_hand." + step.name() : step.name();
        return new Setting(
                key,
                step.name(),
                new Value(step.instruction(), "as described"),
                new Route.ByHand("a step at the device", step.instruction()));
    }

    private static Optional<Watched> signalOf(BoardConfig board, Terminal terminal) {
        return DeviceBoard.of(board).monitored().stream()
                .filter(signal -> signal.name().equals(terminal.signal()))
                .findFirst();
    }

    private static Terminal terminal(Watched signal, DeviceBoard board) {
        DevicePoint point = signal.point();
        String detail = Stream.of(
                        point.format().range().map(range -> range + " ").orElse("") + point.unit(),
                        userScaling(signal),
                        board.valueOf(point).map(point.format()::show).orElse(""))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return new Terminal(signal.name(), point.name(), point.kind().keyword() + " at " + Span.of(point), detail);
    }

    private static String userScaling(Watched signal) {
        return (scaling(signal.scaling()) + (signal.unit().equals(signal.point().unit()) ? "" : " as " + signal.unit()))
                .strip();
    }

    private static String scaling(Scaling scaling) {
        return scaling.equals(Scaling.NONE)
                ? ""
                : "× " + Literals.number(scaling.factor())
                        + (scaling.offset().signum() == 0 ? "" : " + " + Literals.number(scaling.offset()));
    }
}
