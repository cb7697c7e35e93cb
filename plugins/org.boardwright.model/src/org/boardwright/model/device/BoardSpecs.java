package org.boardwright.model.device;

import static org.boardwright.model.elements.BoardsPackage.Literals.AT_POINT__POINT;
import static org.boardwright.model.elements.BoardsPackage.Literals.SET_VALUE__VALUE;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.Choice;
import org.boardwright.model.Range;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.BoardsPackage;

/** The statements of a board of one described device. */
public final class BoardSpecs {
    public static final StatementSpec DEVICE = StatementSpec.setting(
            BoardsPackage.Literals.DEVICE_USE,
            "device",
            new ValueSpec(
                    ValueSpec.Kind.CHOICE,
                    BoardsPackage.Literals.DEVICE_USE__VALUE,
                    "device",
                    "The description that gives this board its points."));

    private static final String SET_HELP = "A value for a point. What is left out stays as the device has it.";

    private final ValueSpec settable;
    private final BlockSpec block;

    BoardSpecs(DescribedType type) {
        Description description = type.description();
        settable = places(description, DevicePoint::isSettable);
        ValueSpec anyValue = new ValueSpec(ValueSpec.Kind.CHOICE, SET_VALUE__VALUE, "value", SET_HELP)
                .choicesFrom((set, board) ->
                        type.pointOf(set).map(BoardSpecs::choices).orElse(List.of()));
        StatementSpec signal = new StatementSpec(
                        BoardsPackage.Literals.POINT_SIGNAL,
                        "signal",
                        "signal",
                        "Your name and scaling for a point. If a board names signals, the monitor shows only those.",
                        new ValueSpec(
                                        ValueSpec.Kind.DECIMAL,
                                        BoardsPackage.Literals.POINT_SIGNAL__FACTOR,
                                        "factor",
                                        "The point's value is multiplied by it. It exists only in the project.")
                                .after("factor"),
                        new ValueSpec(
                                        ValueSpec.Kind.DECIMAL,
                                        BoardsPackage.Literals.POINT_SIGNAL__OFFSET,
                                        "offset",
                                        "It is added after the factor. It exists only in the project.")
                                .after("offset"),
                        new ValueSpec(
                                        ValueSpec.Kind.TEXT,
                                        BoardsPackage.Literals.POINT_SIGNAL__UNIT,
                                        "unit",
                                        "The unit after the factor and the offset.")
                                .after("unit"))
                .at(places(description, point -> !point.writeOnly()))
                .inGroup("Signals");
        block = new BlockSpec(
                "A Modbus device that a 'device' block describes.",
                DEVICE,
                StatementSpec.address(type),
                new StatementSpec(BoardsPackage.Literals.SET_VALUE, "set", "setting", SET_HELP, anyValue)
                        .at(settable)
                        .inGroup("Settings"),
                signal);
    }

    BlockSpec block() {
        return block;
    }

    /** Of a {@code set} on this point. */
    StatementSpec of(DevicePoint point) {
        ValueFormat format = point.format();
        String help = point.help().isEmpty() ? SET_HELP : point.help();
        ValueSpec.Kind kind = format.isAmount()
                ? ValueSpec.Kind.DECIMAL
                : format.isText() ? ValueSpec.Kind.TEXT : ValueSpec.Kind.CHOICE;
        ValueSpec value = new ValueSpec(kind, SET_VALUE__VALUE, point.name(), help).among(choices(point));
        Optional<Range> range = format.isText()
                ? Optional.of(Range.of(0, format.encoding().bitCount() / Byte.SIZE))
                : format.isAmount() && point.decimals().isEmpty() ? format.limits() : format.range();
        return new StatementSpec(
                        BoardsPackage.Literals.SET_VALUE,
                        "set",
                        point.name(),
                        help,
                        range.map(value::within).orElse(value))
                .at(settable)
                .inGroup(point.group());
    }

    public static List<Choice> choices(DevicePoint point) {
        return point.format().choices().stream()
                .map(code -> new Choice(code.literal(), point.format().show(new PointValue.Chosen(code.name())), ""))
                .toList();
    }

    private static ValueSpec places(Description description, Predicate<DevicePoint> offered) {
        return new ValueSpec(ValueSpec.Kind.CHOICE, AT_POINT__POINT, "point", "A point of the board's device.")
                .among(description.points().stream()
                        .filter(offered)
                        .map(point -> new Choice(point.name(), point.name(), point.help()))
                        .toList());
    }
}
