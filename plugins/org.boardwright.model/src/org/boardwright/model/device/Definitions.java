package org.boardwright.model.device;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boardwright.model.Names;
import org.boardwright.model.Range;
import org.boardwright.model.elements.BitSpan;
import org.boardwright.model.elements.CodeList;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.NamedCode;
import org.boardwright.model.elements.Numbering;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.OutputDefinition;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.SettingDefinition;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.TableAddress;
import org.eclipse.jdt.annotation.Nullable;

/** Compiles the point definitions of one device. Safe on text with errors: what cannot be compiled is empty. */
public final class Definitions {
    private Optional<NumberingKind> stated = Optional.empty();
    private final Map<String, PointDefinition> byName = new HashMap<>();

    public Definitions(Device device) {
        for (Statement statement : device.getStatements()) {
            if (statement instanceof PointDefinition definition && definition.getName() != null) {
                byName.putIfAbsent(Names.fold(definition.getName()), definition);
            } else if (statement instanceof Numbering it) {
                stated = Optional.of(it.getValue());
            }
        }
    }

    public NumberingKind numbering() {
        return stated.orElse(NumberingKind.ZERO);
    }

    public boolean statesNumbering() {
        return stated.isPresent();
    }

    /** The definition that a point comes from, whether or not its index exists. */
    public Optional<PointDefinition> of(String point) {
        return Optional.ofNullable(byName.get(Names.fold(DevicePoint.stemOf(point))));
    }

    public Optional<Location> location(@Nullable TableAddress written) {
        return written == null || !written.isSetTable() || written.getAddress() == null
                ? Optional.empty()
                : Addresses.onWire(numbering(), written.getTable(), written.getAddress());
    }

    /** How many points a definition stands for. */
    public static int count(PointDefinition definition) {
        return Math.max(0, Objects.requireNonNullElse(definition.getCount(), 1));
    }

    /** The index of the first of them. */
    public static int first(PointDefinition definition) {
        return Objects.requireNonNullElse(definition.getFirst(), 1);
    }

    /** What follows the name of one of its points, such as {@code [3]}. */
    static String index(PointDefinition definition, int repeat) {
        return definition.getCount() == null ? "" : "[" + ((long) first(definition) + repeat) + "]";
    }

    public static int step(PointDefinition definition, Encoding encoding) {
        return Objects.requireNonNullElse(definition.getStep(), encoding.width());
    }

    /** Before {@code bits} are taken from it. */
    public static Optional<Encoding> wholeEncoding(PointDefinition definition) {
        TableAddress at = definition.getAt();
        if (at == null || !at.isSetTable()) {
            return Optional.empty();
        }
        if (new Location(at.getTable(), 0).isBit()) {
            return Optional.of(Encoding.BIT);
        }
        Integer length = definition.getTextLength();
        if (length != null && (length < 1 || length > Description.MOST_READ)) {
            return Optional.empty();
        }
        Encoding plain = length == null ? Encoding.of(definition.getType()) : Encoding.text(length);
        return Optional.of(plain.ordered(definition.isLowFirst(), definition.isSwapBytes()));
    }

    public static Optional<Encoding> encoding(PointDefinition definition) {
        BitSpan bits = definition.getBits();
        return bits == null
                ? wholeEncoding(definition)
                : wholeEncoding(definition).flatMap(whole -> {
                    int low = Objects.requireNonNullElse(bits.getFrom(), -1);
                    int high = Objects.requireNonNullElse(bits.getTo(), low);
                    return whole.isInteger() && low >= 0 && low <= high && high < whole.bitCount()
                            ? Optional.of(whole.bits(low, high))
                            : Optional.empty();
                });
    }

    public static Optional<ValueFormat> format(PointDefinition definition) {
        return encoding(definition).map(encoding -> {
            List<Code> choices = codes(definition.getChoices(), encoding);
            return new ValueFormat(
                    encoding,
                    Scaling.of(definition.getFactor(), definition.getOffset()),
                    text(definition.getUnit()).strip(),
                    Optional.ofNullable(definition.getBounds())
                            .filter(bounds -> bounds.getFrom() != null && bounds.getTo() != null)
                            .map(bounds -> Range.between(bounds.getFrom(), bounds.getTo())),
                    choices.isEmpty() && encoding.bitCount() == 1 ? ValueFormat.OFF_AND_ON : choices,
                    codes(definition.getFaults(), encoding));
        });
    }

    /** The raw value of a choice or a fault. In hexadecimal it is always the bit pattern, also for a float. */
    public static Optional<BigInteger> raw(NamedCode code, Encoding encoding) {
        String written = code.getRaw();
        if (written == null) {
            return Optional.empty();
        }
        return written.startsWith("0x")
                ? Optional.of(new BigInteger(written.substring(2), 16))
                        .filter(pattern -> pattern.bitLength() <= encoding.bitCount())
                : encoding.code(new BigDecimal(written));
    }

    /** Its points. The caller has seen to it that they are not too many. */
    public List<DevicePoint> points(PointDefinition definition) {
        Optional<ValueFormat> format = format(definition);
        Optional<Location> at = location(definition.getAt());
        Optional<Location> writeAt = location(definition.getWriteAt());
        if (definition.getName() == null || format.isEmpty() || at.isEmpty()) {
            return List.of();
        }
        int step = step(definition, format.get().encoding());
        Optional<PointValue> initial =
                PointValue.of(definition.getDefaultValue()).map(value -> canonical(value, format.get()));
        Optional<String> decimals = Optional.ofNullable(definition.getDecimalsPoint());
        boolean decimalsInStep = decimalsAreInStep(definition);
        List<DevicePoint> points = new ArrayList<>();
        for (int each = 0; each < count(definition); each++) {
            String index = index(definition, each);
            int distance = each * step;
            points.add(new DevicePoint(
                    definition.getName() + index,
                    kind(definition),
                    at.get().plus(distance),
                    format.get(),
                    decimalsInStep ? decimals.map(name -> name + index) : decimals,
                    initial,
                    writeAt.map(place -> place.plus(distance)),
                    definition.isWriteOnly(),
                    definition.isSetRole() ? Optional.of(definition.getRole()) : Optional.empty(),
                    definition.isRestart(),
                    text(definition.getGroup()),
                    text(definition.getDescription())));
        }
        return points;
    }

    /** Whether both it and its decimals point are counted alike, so that each point has the decimals of its own index. */
    public boolean decimalsAreInStep(PointDefinition definition) {
        String target = definition.getDecimalsPoint();
        return target != null
                && definition.getCount() != null
                && target.equals(DevicePoint.stemOf(target))
                && of(target)
                        .filter(other ->
                                definition.getCount().equals(other.getCount()) && first(other) == first(definition))
                        .isPresent();
    }

    public static DevicePoint.Kind kind(PointDefinition definition) {
        return definition instanceof SettingDefinition
                ? DevicePoint.Kind.SETTING
                : definition instanceof OutputDefinition ? DevicePoint.Kind.OUTPUT : DevicePoint.Kind.READING;
    }

    /** A choice as the description spells it, so that it equals the value that is read back. */
    static PointValue canonical(PointValue value, ValueFormat format) {
        Optional<Code> choice = format.choice(value);
        return choice.isPresent() ? new PointValue.Chosen(choice.get().name()) : value;
    }

    static String text(@Nullable String written) {
        return written == null ? "" : written;
    }

    private static List<Code> codes(@Nullable CodeList list, Encoding encoding) {
        List<Code> codes = new ArrayList<>();
        for (NamedCode code : list == null ? List.<NamedCode>of() : list.getCodes()) {
            PointValue.of(code.getName()).ifPresent(name -> raw(code, encoding)
                    .ifPresent(raw -> codes.add(new Code(Code.nameOf(name), raw))));
        }
        return codes;
    }
}
