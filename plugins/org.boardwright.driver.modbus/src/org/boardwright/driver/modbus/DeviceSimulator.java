package org.boardwright.driver.modbus;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drift;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Origin;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.link.Device;
import org.boardwright.modbus.DataTable;
import org.boardwright.modbus.slave.Refusal;
import org.boardwright.modbus.slave.Slave;
import org.boardwright.modbus.slave.SlaveMemory;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Range;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.Location;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.device.Step;
import org.boardwright.model.elements.PointRole;
import org.boardwright.model.elements.RegisterTable;

/** A slave that has what a description has, and refuses what it forbids. */
final class DeviceSimulator implements Simulator, SlaveMemory {
    /** Where a reading without a range or a default moves. */
    private static final Range USUAL_READINGS = Range.of(18, 26);

    private final Description description;
    private final Device slave;
    private final SimulatedRegisters registers = new SimulatedRegisters();
    private final Drift drift = new Drift();
    private final Map<Location, List<DevicePoint>> readAt = new HashMap<>();
    private final Map<Location, List<DevicePoint>> writtenAt = new HashMap<>();
    private final Set<Location> writeOnly = new HashSet<>();
    /** The readings that move, each with a number of its own. */
    private final Map<DevicePoint, Integer> moving = new IdentityHashMap<>();

    private int address;
    private boolean acknowledges = true;

    DeviceSimulator(BoardConfig board, Start start) {
        DeviceBoard stated = DeviceBoard.of(board);
        description = stated.description();
        address = board.address();
        slave = Slave.on(PortLines.settingsOf(board.bus()), this);
        description.points().forEach(this::enter);
        Map<DevicePoint, PointValue> values = firstValues(stated);
        DeviceBoard.roles(board).forEach(role -> values.put(role.point(), role.value()));
        if (start == Start.COMMISSIONED) {
            stated.sets().forEach(set -> values.put(set.point(), set.value()));
        }
        // Decimals come before what they scale, and settings after the readings that overlap them.
        values.keySet().stream()
                .sorted(Comparator.<DevicePoint, Boolean>comparing(
                                point -> point.decimals().isPresent())
                        .thenComparing(DevicePoint::isWritable)
                        .thenComparing(description.points().order()))
                .forEach(point -> set(point, values.get(point)));
        description.points().stream()
                .filter(point -> point.format().isAmount() || point.format().isOnOff())
                .filter(point -> cells(point.at(), point)
                        .flatMap(at -> readAt.getOrDefault(at, List.of()).stream())
                        .noneMatch(values::containsKey))
                .filter(point -> !point.isWritable())
                .forEach(point -> moving.put(point, moving.size()));
    }

    @Override
    public byte[] receive(int value) {
        return slave.receive(value);
    }

    @Override
    public byte[] elapse(Duration quiet) {
        return slave.elapse(quiet);
    }

    @Override
    public void startAt(Origin origin) {
        address = origin.address();
        setRole(PointRole.ADDRESS, PointValue.of(address));
        origin.baud().ifPresent(baud -> setRole(PointRole.BAUD, PointValue.of(baud)));
        origin.parity().ifPresent(parity -> setRole(PointRole.PARITY, new PointValue.Chosen(parity.getLiteral())));
    }

    /** The only step is a power cycle. */
    @Override
    public void follow(NextStep step) {
        description.points().withRole(PointRole.ADDRESS).ifPresent(this::takeAddress);
    }

    @Override
    public int address() {
        return address;
    }

    @Override
    public boolean offers(int function) {
        return function <= 4
                || description.writeWith().isEmpty()
                || description.writeWith().getAsInt() == 6 == function <= 6;
    }

    @Override
    public List<Integer> read(DataTable table, int first, int count) throws Refusal {
        if (!table.holdsBits() && count > description.maxRead()) {
            throw Refusal.incorrectData();
        }
        List<Location> cells = cells(table, first, count);
        int hole = 0;
        for (int index = 0; index < count; index++) {
            Location at = cells.get(index);
            hole = readAt.containsKey(at) ? 0 : hole + 1;
            if (hole > 0
                    && (hole > description.holes() || index == 0 || index == count - 1 || writeOnly.contains(at))) {
                throw Refusal.unknownAddress();
            }
        }
        drift.advance();
        cells.stream()
                .flatMap(at -> readAt.getOrDefault(at, List.of()).stream())
                .filter(moving::containsKey)
                .forEach(this::move);
        return cells.stream().map(registers::get).toList();
    }

    @Override
    public void write(DataTable table, int first, List<Integer> values) throws Refusal {
        List<Location> cells = cells(table, first, values.size());
        List<Step.Write> steps = Stream.concat(description.before().stream(), description.after().stream())
                .flatMap(step -> step instanceof Step.Write write && cells.equals(List.of(write.at()))
                        ? Stream.of(write)
                        : Stream.empty())
                .toList();
        Optional<Step.Write> step =
                steps.stream().filter(write -> write.value() == values.get(0)).findFirst();
        acknowledges = step.filter(Step.Write::noReply).isEmpty();
        if (cells.stream().allMatch(writtenAt::containsKey)) {
            store(cells, values, step.isPresent());
        } else if (step.isEmpty()) {
            throw steps.isEmpty() ? Refusal.unknownAddress() : Refusal.incorrectData();
        }
    }

    @Override
    public boolean acknowledges(DataTable table, int first) {
        return acknowledges;
    }

    /** The point's bit pattern, also where no master can read it. */
    BigInteger held(DevicePoint point) {
        return registers.pattern(point);
    }

    /** @param isStep a step may use the register of a point, with a value that the point does not have */
    private void store(List<Location> cells, List<Integer> values, boolean isStep) throws Refusal {
        int first = cells.get(0).address();
        Map<DevicePoint, BigInteger> patterns = new LinkedHashMap<>();
        for (DevicePoint point : cells.stream()
                .flatMap(at -> writtenAt.get(at).stream())
                .distinct()
                .toList()) {
            int offset = point.writtenAt().address() - first;
            boolean whole = point.writtenAt().isBit() || offset >= 0 && offset + point.width() <= values.size();
            if (!whole) {
                throw Refusal.unknownAddress();
            }
            BigInteger pattern = point.writtenAt().isBit()
                    ? BigInteger.valueOf(values.get(offset))
                    : SimulatedRegisters.pattern(point, index -> values.get(offset + index));
            boolean kept = point.encoding().isField() && pattern.equals(registers.pattern(point));
            if (kept || allows(point, pattern)) {
                patterns.put(point, pattern);
            } else if (!isStep) {
                throw Refusal.incorrectData();
            }
        }
        patterns.forEach(registers::put);
        patterns.keySet().stream()
                .filter(point -> point.role().equals(Optional.of(PointRole.ADDRESS)) && !point.restart())
                .forEach(this::takeAddress);
    }

    private boolean allows(DevicePoint point, BigInteger pattern) {
        boolean isNoAddress = point.role().equals(Optional.of(PointRole.ADDRESS))
                && SimulatedRegisters.number(point, pattern, 0)
                        .filter(DescribedType.ADDRESSES::contains)
                        .isEmpty();
        // A value may come before the decimals that it is meant for.
        boolean decimalsMayFollow = description
                .decimalsOf(point)
                .filter(source ->
                        source.isWritable() && description.points().order().compare(point, source) < 0)
                .isPresent();
        return !isNoAddress && (decimalsMayFollow || SimulatedRegisters.allows(point, pattern, decimals(point)));
    }

    private void enter(DevicePoint point) {
        if (point.writeOnly()) {
            cells(point.at(), point).forEach(writeOnly::add);
        } else {
            cells(point.at(), point).forEach(at -> readAt.computeIfAbsent(at, any -> new ArrayList<>())
                    .add(point));
        }
        if (point.isWritable()) {
            cells(point.writtenAt(), point).forEach(at -> writtenAt
                    .computeIfAbsent(at, any -> new ArrayList<>())
                    .add(point));
        }
    }

    /** What a new device holds. The readings that are left out move. */
    private Map<DevicePoint, PointValue> firstValues(DeviceBoard stated) {
        Map<DevicePoint, PointValue> values = new IdentityHashMap<>();
        // Decimals that no description or file fixes are as many as the file's values need.
        Map<DevicePoint, Integer> decimals = new IdentityHashMap<>();
        for (DevicePoint point : description.points()) {
            int needed = stated.valueOf(point).orElse(null) instanceof PointValue.Amount amount
                    ? Math.max(0, amount.number().scale())
                    : 0;
            description.decimalsOf(point).ifPresent(source -> decimals.merge(source, needed, Math::max));
            if (!point.format().choices().isEmpty()
                    && (point.isWritable() || !point.format().isOnOff())) {
                values.put(
                        point,
                        new PointValue.Chosen(point.format().choices().get(0).name()));
            } else if (point.isWritable()) {
                values.put(
                        point,
                        point.format().isText()
                                ? new PointValue.Text("")
                                : new PointValue.Amount(point.format()
                                        .range()
                                        .map(range ->
                                                BigDecimal.ZERO.max(range.min()).min(range.max()))
                                        .orElse(point.format().scaling().offset())));
            }
        }
        decimals.forEach((source, places) -> values.put(source, PointValue.of(places)));
        description.points().forEach(point -> point.defaultValue().ifPresent(value -> values.put(point, value)));
        description.identify().forEach(identity -> values.put(identity.point(), identity.value()));
        return values;
    }

    private void move(DevicePoint point) {
        int input = moving.get(point);
        Range range = point.format().range().orElse(USUAL_READINGS);
        set(
                point,
                point.format().isOnOff()
                        ? PointValue.of(drift.isOn(input))
                        : new PointValue.Amount(BigDecimal.valueOf(drift.between(
                                        range.min().doubleValue(), range.max().doubleValue(), input))
                                .round(new MathContext(4))));
    }

    private void setRole(PointRole role, PointValue value) {
        description.points().withRole(role).ifPresent(point -> set(point, value));
    }

    private void set(DevicePoint point, PointValue value) {
        registers.put(point, SimulatedRegisters.encode(point, value, decimals(point)));
    }

    private void takeAddress(DevicePoint point) {
        SimulatedRegisters.number(point, registers.pattern(point), 0).ifPresent(number -> address = number.intValue());
    }

    private int decimals(DevicePoint point) {
        return description
                .decimalsOf(point)
                .map(source -> registers
                        .pattern(source)
                        .min(BigInteger.valueOf(DevicePoint.MOST_DECIMALS))
                        .intValue())
                .orElse(0);
    }

    private static Stream<Location> cells(Location first, DevicePoint point) {
        return IntStream.range(0, first.isBit() ? 1 : point.width()).mapToObj(first::plus);
    }

    private static List<Location> cells(DataTable table, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(at -> new Location(RegisterTable.valueOf(table.name()), at))
                .toList();
    }
}
