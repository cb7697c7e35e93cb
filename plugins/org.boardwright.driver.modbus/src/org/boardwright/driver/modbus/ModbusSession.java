package org.boardwright.driver.modbus;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Hold;
import org.boardwright.core.driver.Journal;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Origin;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.elements.PointRole;

/** The driver at work on one described device. */
final class ModbusSession implements BoardSession {
    private static final String POWER_CYCLE = "power_cycle";

    private static final String NEEDS_POWER_CYCLE = "needs a power cycle";

    private final BoardConfig board;
    private final List<BoardConfig> neighbours;
    private final DeviceBoard stated;
    private final Description description;
    private final Connection connection;
    private final DeviceReader reader;
    private final Map<String, Demand> demands = new LinkedHashMap<>();
    private final Set<String> sent = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();

    private DeviceReader.Query query;
    private Snapshot last;
    private Snapshot beforeWrites;
    private Optional<Snapshot> backedUp = Optional.empty();
    private Optional<DeviceWriter> writer = Optional.empty();
    private Optional<LiveValues> live = Optional.empty();

    ModbusSession(Link link, BoardConfig board, List<BoardConfig> neighbours) {
        this.board = board;
        this.neighbours = neighbours;
        this.stated = DeviceBoard.of(board);
        this.description = stated.description();
        this.connection = new Connection(link, description, board.address());
        this.reader = new DeviceReader(connection, description);
        Demand.allOf(board).forEach(demand -> demands.put(demand.key(), demand));
        this.query = reader.identifying(demandedPoints().toList());
        this.last = new Snapshot(description);
        this.beforeWrites = last;
    }

    @Override
    public void meetAt(Origin origin) throws LinkException {
        Contact from = Contact.of(board, origin);
        Contact home = connection.home();
        if (from.equals(home)) {
            return;
        }
        // On its way, the device may have its new address at its old speed.
        List<Contact> claimed = Stream.of(home, from.taking(PointRole.ADDRESS, home))
                .filter(place -> !place.equals(from))
                .distinct()
                .toList();
        connection.tuned(() -> {
            if (connection.find(claimed)) {
                throw new BoardException(
                        "a device already answers at " + connection.words(connection.contact())
                                + ", so nothing was written. If it is this board, download without its old address; if it is another, give this board a free address");
            }
            connection.turnTo(from);
            return from;
        });
        neighbours.stream()
                .filter(other ->
                        !other.name().equals(board.name()) && Contact.of(other).equals(from))
                .forEach(other -> warnings.add("The file gives address " + from.address() + " to " + other.name()
                        + ". If that board is connected, it is the one that will be changed."));
    }

    @Override
    public Reading read() throws LinkException {
        last = connection.tuned(() -> reader.settled(query));
        Reading reading = new Reading(
                connection.contact().equals(connection.home())
                        ? ""
                        : "now at " + connection.words(connection.contact()),
                Reading.Trust.CHECKED);
        demands.values().forEach(demand -> note(demand, reading));
        backedUp.ifPresent(earlier -> noteLosses(earlier, reading));
        return reading;
    }

    @Override
    public void write(List<Setting> changes, Journal journal) throws LinkException {
        Set<String> keys = changes.stream().map(Setting::key).collect(Collectors.toSet());
        List<Demand> ordered = demands.values().stream()
                .filter(demand -> keys.contains(demand.key()))
                .toList();
        DeviceWriter run = new DeviceWriter(connection, reader, description);
        writer = Optional.of(run);
        beforeWrites = last;
        try {
            connection.tuned(() -> {
                run.write(ordered, journal);
                return run;
            });
        } finally {
            run.written().forEach(demand -> sent.add(demand.key()));
        }
    }

    @Override
    public List<Setting> undone(List<Setting> differing) {
        return differing.stream()
                .filter(setting -> {
                    Demand demand = demands.get(setting.key());
                    return demand.point().role().isEmpty()
                            && writer.orElseThrow().wasUndone(demand, beforeWrites, last);
                })
                .toList();
    }

    @Override
    public List<String> warnings(List<Setting> changes) {
        return Stream.of(warnings.stream(), decimalsWarnings(changes), reader.advice().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** A device that keeps its digits turns 104.0 into 1040, and so moves an output that nobody wrote. */
    private Stream<String> decimalsWarnings(List<Setting> changes) {
        Set<String> keys = changes.stream().map(Setting::key).collect(Collectors.toSet());
        Map<String, List<String>> leftAlone = new LinkedHashMap<>();
        description.points().stream()
                .filter(point -> point.isSettable() && !keys.contains(point.name()))
                .forEach(point -> description
                        .decimalsOf(point)
                        .filter(source -> keys.contains(source.name()))
                        .ifPresent(source -> leftAlone
                                .computeIfAbsent(source.name(), any -> new ArrayList<>())
                                .add("'" + point.name() + "'")));
        return leftAlone.entrySet().stream()
                .map(each -> "'" + each.getKey() + "' gives the decimals of " + String.join(", ", each.getValue())
                        + ", which this download does not write. If the device keeps the digits, 10.0 can become 100."
                        + " Set each in the file; an output is written only with the other outputs.");
    }

    @Override
    public List<String> aftermath(List<Setting> written) {
        List<String> notes = new ArrayList<>();
        for (Setting setting : written) {
            DevicePoint point = demands.get(setting.key()).point();
            if (point.restart() && point.role().isEmpty()) {
                notes.add("'" + point.name() + "' takes effect at the next power-up: switch the device off and on.");
            }
        }
        backedUp.ifPresent(earlier -> unstated()
                .filter(point -> earlier.value(point).isEmpty())
                .findFirst()
                .ifPresent(point -> notes.add("The backup is not whole: " + earlier.whyNot(point) + ".")));
        return notes;
    }

    @Override
    public Optional<NextStep> next(List<Setting> blocked) {
        return blocked.stream()
                .filter(setting -> demands.get(setting.key()).point().role().isPresent())
                .findAny()
                .map(any -> new NextStep(
                        POWER_CYCLE,
                        "Cycle the device's power: switch it off and on. It then answers at "
                                + connection.words(connection.home()) + ". Download again, without its old address.",
                        Optional.empty()));
    }

    /** From here on each reading takes in all settings, to see what the writes do to the others. */
    @Override
    public List<String> describe() throws LinkException {
        if (board.type().device().isEmpty()) {
            throw new BoardException("no description says what its registers mean; name its device");
        }
        List<DevicePoint> all = Stream.concat(demandedPoints(), unstated()).toList();
        query = reader.identifying(all);
        if (!all.stream().allMatch(point -> point.writeOnly() || last.wasAskedFor(point))) {
            List<DevicePoint> rest =
                    all.stream().filter(point -> !last.wasAskedFor(point)).toList();
            last.completedBy(connection.tuned(() -> reader.settled(reader.query(rest))));
        }
        backedUp = Optional.of(last);
        List<DevicePoint> listed = description.points().stream()
                .filter(point -> point.isSettable()
                        && (point.kind() == DevicePoint.Kind.SETTING || demands.containsKey(point.name())))
                .toList();
        List<String> lines = new ArrayList<>(DeviceText.of(board, listed, last));
        reader.advice().ifPresent(advice -> lines.add("// " + advice));
        return lines;
    }

    @Override
    public Map<String, Value> described() {
        Map<String, Value> values = new LinkedHashMap<>();
        unstated().forEach(point -> last.value(point)
                .ifPresent(value ->
                        values.put(point.name(), Value.of(point.format().show(value)))));
        return values;
    }

    @Override
    public Map<String, Sample> poll(Optional<Hold> hold) throws LinkException {
        return live().poll(hold);
    }

    @Override
    public Map<Gauge, Sample> pollUnnamed() throws LinkException {
        return live().pollUnnamed();
    }

    @Override
    public void switchOutput(String signal, boolean on) throws LinkException {
        live().switchOutput(signal, on);
    }

    private LiveValues live() {
        if (live.isEmpty()) {
            live = Optional.of(new LiveValues(connection, reader, stated, List.copyOf(demands.values())));
        }
        return live.get();
    }

    private void note(Demand demand, Reading reading) {
        DevicePoint point = demand.point();
        if (!point.writeOnly()) {
            demand.seenIn(last)
                    .ifPresentOrElse(
                            value -> reading.see(demand.key(), value),
                            () -> reading.unreadable(demand.key(), last.whyNot(point) + "; check the description"));
        }
        demand.misfitIn(last).ifPresent(misfit -> reading.block(demand.key(), misfit));
        if (sent.contains(demand.key())) {
            reading.hint(demand.key(), "the device acknowledged it, and then limited, ignored or forgot it");
        } else if (writer.isPresent() && point.decimals().isPresent()) {
            reading.hint(
                    demand.key(), "its decimals follow '" + point.decimals().get() + "'");
        }
        point.role().ifPresent(role -> noteRole(demand, role, reading));
    }

    /** A register that holds the new address proves nothing until the device answers there. */
    private void noteRole(Demand demand, PointRole role, Reading reading) {
        DevicePoint point = demand.point();
        if (connection.contact().agreesIn(role, connection.home())) {
            if (point.writeOnly()) {
                reading.see(demand.key(), demand.setting().value());
            }
            return;
        }
        boolean stored = point.writeOnly() ? sent.contains(demand.key()) : demand.holdsIn(last);
        if (stored || point.writeOnly()) {
            reading.see(
                    demand.key(),
                    new Value(
                            "answers at " + connection.contact().part(role),
                            connection.contact().part(role)));
        }
        if (stored && point.restart()) {
            reading.block(demand.key(), NEEDS_POWER_CYCLE);
        } else if (stored) {
            reading.hint(
                    demand.key(),
                    "the device has the new value, and still answers at the old one; switch it off and on, and add 'restart' to the point");
        }
    }

    private void noteLosses(Snapshot earlier, Reading reading) {
        unstated().forEach(point -> earlier.value(point).ifPresent(was -> last.value(point)
                .filter(now -> !now.equals(was))
                .ifPresent(now -> reading.lose(
                        new Setting(
                                point.name(),
                                point.name(),
                                Value.of(point.format().show(was)),
                                Route.DOWNLOAD),
                        Value.of(point.format().show(now))))));
    }

    private Stream<DevicePoint> demandedPoints() {
        return demands.values().stream().map(Demand::point);
    }

    /** The readable settings that the file leaves alone. */
    private Stream<DevicePoint> unstated() {
        return description.points().stream()
                .filter(point -> point.kind() == DevicePoint.Kind.SETTING
                        && point.isSettable()
                        && !point.writeOnly()
                        && !demands.containsKey(point.name()));
    }
}
