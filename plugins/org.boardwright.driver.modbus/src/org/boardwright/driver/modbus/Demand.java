package org.boardwright.driver.modbus;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.Encoding;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.device.UnfitValueException;

/**
 * A value that a point is to hold.
 *
 * @param places its number of decimals; empty where only the device knows
 */
record Demand(DevicePoint point, PointValue value, OptionalInt places) {
    /** In the order of writing: the description's, with the points that move the device last. */
    static List<Demand> allOf(BoardConfig board) {
        DeviceBoard stated = DeviceBoard.of(board);
        return Stream.concat(
                        stated.sets().stream(),
                        // A board that a scan made up can be at a speed that its description does not list.
                        DeviceBoard.roles(board).stream().filter(role -> role.point()
                                .format()
                                .literal(role.value())
                                .isPresent()))
                .map(wanted -> new Demand(wanted.point(), wanted.value(), stated.decimals(wanted.point())))
                .toList();
    }

    String key() {
        return point.name();
    }

    boolean isOutput() {
        return point.kind() == DevicePoint.Kind.OUTPUT;
    }

    Setting setting() {
        Value wanted = places.isEmpty() ? inUnit(value) : onWire(raw(), places.getAsInt());
        return new Setting(
                key(),
                key(),
                new Value(wanted.wire(), point.format().show(value)),
                isOutput() ? Route.OUTPUT : Route.DOWNLOAD);
    }

    /** What the device holds, in the form of {@link #setting}. */
    Optional<Value> seenIn(Snapshot snapshot) {
        return snapshot.value(point)
                .map(held -> places.isEmpty()
                        ? inUnit(held)
                        : onWire(
                                snapshot.raw(point).orElseThrow(),
                                snapshot.places(point).orElseThrow()));
    }

    boolean holdsIn(Snapshot snapshot) {
        return seenIn(snapshot).filter(setting().value()::sameAs).isPresent();
    }

    /** Why the device cannot take the value with the decimals that it has. */
    Optional<String> misfitIn(Snapshot snapshot) {
        if (places.isPresent()) {
            return Optional.empty();
        }
        Optional<Integer> held = snapshot.places(point);
        if (held.isEmpty()) {
            return Optional.of("the device does not show its decimals in '"
                    + point.decimals().orElseThrow() + "'");
        }
        try {
            point.raw(value, held.get());
            return Optional.empty();
        } catch (UnfitValueException unfit) {
            return Optional.of("with the device's " + Phrases.count(held.get(), "decimal") + ", " + unfit.getMessage());
        }
    }

    /** With the device's decimals, unless the file has its own. There must be no {@link #misfitIn misfit}. */
    Demand resolvedBy(Snapshot snapshot) {
        return places.isPresent()
                ? this
                : new Demand(point, value, OptionalInt.of(snapshot.places(point).orElseThrow()));
    }

    BigInteger raw() {
        try {
            return point.raw(value, places.orElseThrow());
        } catch (UnfitValueException unfit) {
            throw new IllegalStateException("validation let through: " + unfit.getMessage(), unfit);
        }
    }

    /** It names the place too, so that a description that moves a point changes its boards, and outdates their records. */
    private Value onWire(BigInteger raw, int decimals) {
        Encoding encoding = point.encoding();
        String wire = place()
                + hex(encoding.registers(raw))
                + (encoding.isField() ? " of " + hex(encoding.masks()) : "")
                + (point.decimals().isPresent() ? " decimals " + decimals : "");
        boolean negativeZero =
                encoding.type() == Encoding.Type.FLOAT && raw.equals(BigInteger.ONE.shiftLeft(encoding.bitCount() - 1));
        return new Value(
                wire, point.format().show(point.value(raw, decimals)) + (negativeZero ? " (negative zero)" : ""));
    }

    private Value inUnit(PointValue held) {
        return new Value(
                place() + held + " as " + point.encoding() + " by "
                        + point.decimals().orElseThrow(),
                point.format().show(held));
    }

    private String place() {
        return point.writtenAt().table().getLiteral() + " " + point.writtenAt().address() + ": ";
    }

    static String hex(int[] registers) {
        return IntStream.of(registers)
                .mapToObj(register -> HexFormat.of().withUpperCase().toHexDigits((short) register))
                .collect(Collectors.joining(" "));
    }
}
