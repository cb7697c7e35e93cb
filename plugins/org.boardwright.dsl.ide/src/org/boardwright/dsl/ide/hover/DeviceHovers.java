package org.boardwright.dsl.ide.hover;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts;
import org.boardwright.model.Phrases;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.Code;
import org.boardwright.model.device.Definitions;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.PointFacts;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.device.Points;
import org.boardwright.model.device.UnfitValueException;
import org.boardwright.model.device.ValueFormat;
import org.boardwright.model.elements.AtPoint;
import org.boardwright.model.elements.DescribedBoard;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.PointRole;
import org.boardwright.model.elements.SetValue;

/** The facts of a description, of its points, and of the values that a board gives them. */
final class DeviceHovers {
    private DeviceHovers() {}

    static void describe(Device device, Project project, HoverFacts facts) {
        Map<DevicePoint.Kind, Long> counts = DescribedType.of(device).description().points().stream()
                .collect(Collectors.groupingBy(DevicePoint::kind, TreeMap::new, Collectors.counting()));
        counts.forEach((kind, count) -> facts.add(Phrases.capitalised(kind.keyword()) + "s", count));
        facts.names(
                "Used by",
                project.blocks().stream()
                        .filter(block -> block instanceof DescribedBoard board
                                && DescribedType.deviceOf(board).equals(Optional.of(device)))
                        .toList());
    }

    /** @param name with its index, or without one for all repeats */
    static void describe(PointDefinition definition, String name, HoverFacts facts) {
        Points points =
                DescribedType.of((Device) definition.eContainer()).description().points();
        Optional<DevicePoint> exact = points.named(name);
        String first = definition.getName() + "[" + Definitions.first(definition) + "]";
        exact.or(() -> points.named(first)).ifPresent(point -> describe(point, facts));
        if (exact.isEmpty() && definition.getCount() != null) {
            facts.add(
                    "Repeats",
                    first + " to " + definition.getName() + "["
                            + ((long) Definitions.first(definition) + Definitions.count(definition) - 1) + "]");
        }
    }

    /** Of a {@code set} or a {@code signal}. */
    static void describe(AtPoint statement, DescribedBoard board, HoverFacts facts) {
        DescribedType type = DescribedType.of(board);
        type.pointOf(statement).ifPresent(point -> {
            describe(point, facts);
            if (statement instanceof SetValue set) {
                onTheWire(set, point, new DeviceBoard(type.description(), Configuration.of(board)))
                        .ifPresent(raw -> facts.add(HoverFacts.WIRE, raw));
            }
        });
    }

    /** The description's help, or else what its kind of point is. */
    static String help(PointDefinition definition) {
        String own = definition.getDescription();
        return own == null || own.isBlank() ? Catalogue.specOf(definition).help() : own;
    }

    private static void describe(DevicePoint point, HoverFacts facts) {
        ValueFormat format = point.format();
        facts.add("Address", point.at());
        point.writeAt().ifPresent(at -> facts.add("Written at", at));
        if (!point.at().isBit()) {
            facts.add("Type", point.encoding());
        }
        facts.add(format.choices().isEmpty() ? "Range" : "Choices", PointFacts.allowed(point));
        if (!point.unit().isEmpty()) {
            facts.add("Unit", point.unit());
        }
        PointFacts.usual(point).ifPresent(usual -> facts.add("A new device has", usual));
        if (!format.faults().isEmpty()) {
            facts.add("Faults", format.faults().stream().map(Code::literal).collect(Collectors.joining(", ")));
        }
        point.role()
                .ifPresent(role ->
                        facts.add("Follows", role == PointRole.ADDRESS ? "the board's address" : "the bus's " + role));
        PointFacts.cautions(point).forEach(caution -> facts.add("Note", caution));
    }

    /** Empty for a value that does not fit, and where only the device knows the decimals. */
    private static Optional<String> onTheWire(SetValue set, DevicePoint point, DeviceBoard board) {
        Optional<PointValue> value = PointValue.of(set.getValue(), point.unit());
        OptionalInt decimals = board.decimals(point);
        if (value.isEmpty() || decimals.isEmpty()) {
            return Optional.empty();
        }
        try {
            BigInteger raw = point.raw(value.get(), decimals.getAsInt());
            return Optional.of(
                    point.at().isBit() || point.encoding().isField()
                            ? raw.toString()
                            : IntStream.of(point.encoding().registers(raw))
                                    .mapToObj(register -> String.format(Locale.ROOT, "0x%04X", register))
                                    .collect(Collectors.joining(" ")));
        } catch (UnfitValueException unfit) {
            return Optional.empty();
        }
    }
}
