package org.boardwright.model.device;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.PointRole;
import org.boardwright.model.elements.PointSignal;
import org.boardwright.model.elements.SetValue;
import org.boardwright.model.elements.Statement;

/** What a board of a described device states, after its templates are merged. */
public final class DeviceBoard {
    /** A value that the file asks for. A choice is spelt as the description spells it. */
    public record Wanted(DevicePoint point, PointValue value) {}

    /**
     * A point that is monitored.
     *
     * @param name the user's, or else the point's
     * @param scaling the user's, applied to the point's value
     * @param unit after that scaling
     * @param signal empty where the board names no signals
     */
    public record Watched(DevicePoint point, String name, Scaling scaling, String unit, Optional<PointSignal> signal) {}

    private final Description description;
    private final Map<String, Wanted> sets = new LinkedHashMap<>();
    private final List<Watched> signals = new ArrayList<>();

    /** Safe on text with errors: statements on unknown points are left out. */
    public DeviceBoard(Description description, Configuration stated) {
        this.description = description;
        List<Wanted> wanted = new ArrayList<>();
        for (Statement statement : stated.statements()) {
            if (statement instanceof SetValue set) {
                description.point(set.getPoint()).ifPresent(point -> PointValue.of(set.getValue(), point.unit())
                        .ifPresent(
                                value -> wanted.add(new Wanted(point, Definitions.canonical(value, point.format())))));
            } else if (statement instanceof PointSignal signal && signal.getName() != null) {
                description
                        .point(signal.getPoint())
                        .ifPresent(point -> signals.add(new Watched(
                                point,
                                signal.getName(),
                                Scaling.of(signal.getFactor(), signal.getOffset()),
                                signal.getUnit() == null ? point.unit() : signal.getUnit(),
                                Optional.of(signal))));
            }
        }
        wanted.sort(Comparator.comparing(Wanted::point, description.points().order()));
        wanted.forEach(each -> sets.put(each.point().name(), each));
    }

    /** The board must be of a described device. */
    public static DeviceBoard of(BoardConfig board) {
        return new DeviceBoard(((DescribedType) board.type()).description(), board.stated());
    }

    public Description description() {
        return description;
    }

    /** The {@code set} statements, in the description's order. */
    public List<Wanted> sets() {
        return List.copyOf(sets.values());
    }

    public Optional<PointValue> valueOf(DevicePoint point) {
        return Optional.ofNullable(sets.get(point.name())).map(Wanted::value);
    }

    /** The {@code signal} statements, in the file's order. */
    public List<Watched> signals() {
        return List.copyOf(signals);
    }

    /** The signals; if the board names none, all readings and all outputs that can be read. */
    public List<Watched> monitored() {
        return !signals.isEmpty()
                ? signals()
                : description.points().stream()
                        .filter(point -> point.kind() != DevicePoint.Kind.SETTING && !point.writeOnly())
                        .map(point -> new Watched(point, point.name(), Scaling.NONE, point.unit(), Optional.empty()))
                        .toList();
    }

    /** The places for {@link DevicePoint#raw}: 0 for a point without a decimals point, and empty where only the device knows. */
    public OptionalInt decimals(DevicePoint point) {
        Optional<DevicePoint> source = description.decimalsOf(point);
        if (source.isEmpty()) {
            return OptionalInt.of(0);
        }
        return valueOf(source.get()).map(value -> places(source.get(), value)).orElse(OptionalInt.empty());
    }

    /** The places that a value of a decimals point stands for. Empty for one that makes no sense. */
    public static OptionalInt places(DevicePoint source, PointValue value) {
        try {
            return places(source.raw(value, 0));
        } catch (UnfitValueException unfit) {
            return OptionalInt.empty();
        }
    }

    /** The places that a raw value of a decimals point stands for. Empty for one that makes no sense. */
    public static OptionalInt places(BigInteger raw) {
        return raw.compareTo(BigInteger.valueOf(DevicePoint.MOST_DECIMALS)) <= 0
                ? OptionalInt.of(raw.intValue())
                : OptionalInt.empty();
    }

    /**
     * What the points with a role must hold, in the description's order. A bus on Modbus TCP that states no speed says
     * nothing about the serial line behind it, so that line's speed and parity stay as they are.
     */
    public static List<Wanted> roles(BoardConfig board) {
        Points points = ((DescribedType) board.type()).description().points();
        return PointRole.VALUES.stream()
                .filter(role -> role == PointRole.ADDRESS || board.bus().hasSpeed())
                .flatMap(role -> points.withRole(role).stream().map(point -> {
                    PointValue value =
                            switch (role) {
                                case ADDRESS -> PointValue.of(board.address());
                                case BAUD -> PointValue.of(board.bus().baud());
                                case PARITY ->
                                    new PointValue.Chosen(board.bus().parity().getLiteral());
                            };
                    return new Wanted(point, Definitions.canonical(value, point.format()));
                }))
                .sorted(Comparator.comparing(Wanted::point, points.order()))
                .toList();
    }
}
