package org.boardwright.driver.modbus;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.WritingStopped;
import org.boardwright.link.LinkException;
import org.boardwright.model.Names;
import org.boardwright.model.device.Code;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DeviceBoard.Watched;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.device.Scaling;

/** Polls a device, and holds or switches its outputs. */
final class LiveValues {
    private static final Journal UNRECORDED = (settings, exchange) -> exchange.run();

    private final Connection connection;
    private final DeviceReader reader;
    private final DeviceBoard board;
    private final List<Watched> watched;
    private final List<Demand> fileOutputs;
    private final DeviceReader.Query poll;
    private final DeviceReader.Query firstPoll;
    private final DeviceReader.Query holdingPoll;

    /** Written and not seen to hold since. They are not written again at each poll: EEPROMs wear out. */
    private final Map<String, Demand> tried = new HashMap<>();

    private boolean identified;

    LiveValues(Connection connection, DeviceReader reader, DeviceBoard board, List<Demand> demands) {
        this.connection = connection;
        this.reader = reader;
        this.board = board;
        this.watched = watchedOn(board);
        this.fileOutputs = demands.stream().filter(Demand::isOutput).toList();
        List<DevicePoint> points = watched.stream().map(Watched::point).toList();
        this.poll = reader.query(points);
        this.firstPoll = reader.identifying(points);
        this.holdingPoll = reader.identifying(
                Stream.concat(points.stream(), fileOutputs.stream().map(Demand::point))
                        .toList());
    }

    static List<Gauge> gauges(DeviceBoard board) {
        return watchedOn(board).stream().map(LiveValues::gauge).toList();
    }

    Map<String, Sample> poll(Optional<Hold> hold) throws LinkException {
        DeviceReader.Query query = identified ? poll : firstPoll;
        // After a failure, another device may be there.
        identified = false;
        Snapshot now = reader.live(hold.isPresent() ? holdingPoll : query);
        identified = true;
        if (hold.isPresent() && correct(now, hold.get())) {
            now = reader.live(poll);
        }
        Map<String, Sample> samples = new HashMap<>();
        for (Watched each : watched) {
            samples.put(each.name(), sample(each, now));
        }
        return samples;
    }

    /** The device's other readings that are numbers, or on and off. */
    Map<Gauge, Sample> pollUnnamed() throws LinkException {
        Set<String> named = watched.stream().map(each -> each.point().name()).collect(Collectors.toSet());
        List<Watched> others = board.description().points().stream()
                .filter(point -> point.kind() == DevicePoint.Kind.READING && !named.contains(point.name()))
                .filter(point -> point.format().isAmount() || point.format().isOnOff())
                .map(point -> new Watched(point, point.name(), Scaling.NONE, point.unit(), Optional.empty()))
                .toList();
        Map<Gauge, Sample> samples = new LinkedHashMap<>();
        if (!others.isEmpty()) {
            Snapshot now =
                    reader.live(reader.query(others.stream().map(Watched::point).toList()));
            others.forEach(each -> samples.put(gauge(each), sample(each, now)));
        }
        return samples;
    }

    void switchOutput(String signal, boolean on) throws LinkException {
        Demand demand = watched.stream()
                .filter(each -> Names.same(each.name(), signal) && isSwitch(each.point()))
                .findFirst()
                .map(each -> switched(each, on))
                .orElseThrow(() -> new BoardException("'" + signal + "' is not an output that can be switched"));
        DeviceReader.Query query = reader.identifying(List.of(demand.point()));
        Snapshot before = reader.settled(query);
        if (before.value(demand.point()).isEmpty()) {
            throw Outputs.notSwitched(signal, on, before.whyNot(demand.point()));
        }
        if (!demand.holdsIn(before)) {
            write(List.of(demand));
            if (!demand.holdsIn(reader.settled(query))) {
                throw Outputs.notSwitched(
                        signal,
                        on,
                        "the device acknowledged the write, so it may be locked, or drive this output itself");
            }
        }
    }

    /** Returns whether anything was written. */
    private boolean correct(Snapshot now, Hold hold) throws LinkException {
        Map<String, Demand> wanted = new HashMap<>();
        fileOutputs.forEach(demand -> wanted.put(demand.key(), demand));
        watched.stream().filter(each -> isSwitch(each.point())).forEach(each -> hold.switchedByHand(each.name())
                .ifPresent(on -> wanted.put(each.point().name(), switched(each, on))));
        wanted.values().stream()
                .filter(demand -> demand.holdsIn(now))
                .map(Demand::key)
                .forEach(tried::remove);
        List<Demand> changes = wanted.values().stream()
                .filter(demand ->
                        demand.point().writeOnly() || demand.seenIn(now).isPresent() && !demand.holdsIn(now))
                .filter(demand -> !demand.equals(tried.get(demand.key())))
                .sorted(Comparator.comparing(
                        Demand::point, board.description().points().order()))
                .toList();
        try {
            write(changes);
        } catch (WritingStopped refusal) {
            changes.forEach(demand -> tried.put(demand.key(), demand));
            throw refusal;
        }
        changes.forEach(demand -> tried.put(demand.key(), demand));
        return !changes.isEmpty();
    }

    private void write(List<Demand> changes) throws LinkException {
        new DeviceWriter(connection, reader, board.description()).write(changes, UNRECORDED);
    }

    private static Demand switched(Watched output, boolean on) {
        return new Demand(output.point(), PointValue.of(on), OptionalInt.of(0));
    }

    private static List<Watched> watchedOn(DeviceBoard board) {
        return board.monitored().stream()
                .filter(each -> !each.point().writeOnly())
                .toList();
    }

    private static boolean isSwitch(DevicePoint point) {
        return point.kind() == DevicePoint.Kind.OUTPUT && point.format().isOnOff();
    }

    private static Gauge gauge(Watched each) {
        if (each.point().format().isOnOff()) {
            return isSwitch(each.point()) ? Gauge.output(each.name()) : Gauge.state(each.name());
        }
        return Gauge.analog(each.name(), each.unit());
    }

    private static Sample sample(Watched each, Snapshot now) {
        DevicePoint point = each.point();
        Optional<PointValue> value = now.value(point);
        if (value.isEmpty()) {
            return new Sample.Missing(now.raw(point).isEmpty() ? "refused by the device" : "decimals unknown");
        }
        PointValue held = value.get();
        if (held instanceof PointValue.Amount amount) {
            // As many decimals as the device has, so that a column keeps its width.
            int places = Math.max(
                    0,
                    point.format(now.places(point).orElseThrow())
                            .scaling()
                            .factor()
                            .scale());
            return new Sample.Measured(each.scaling()
                    .apply(amount.number()
                            .setScale(Math.max(places, amount.number().scale()))));
        }
        if (held instanceof PointValue.Fault || held instanceof PointValue.Unlisted) {
            return new Sample.Missing(held.toString());
        }
        return point.format().isOnOff()
                ? new Sample.State(held.equals(PointValue.of(true)))
                : new Sample.Word(Code.nameOf(held));
    }
}
