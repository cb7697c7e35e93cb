package org.boardwright.driver.modbus;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.model.Names;
import org.boardwright.model.Range;
import org.boardwright.model.device.Code;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.Encoding;
import org.boardwright.model.device.Location;
import org.boardwright.model.device.PointValue;

/**
 * A simulated device's four tables, by its points. It takes only facts from the description, and does its own arithmetic,
 * bit by bit: with the driver's encoder it would share each of its mistakes.
 */
final class SimulatedRegisters {
    private static final int WORD = 16;

    private final Map<Location, Integer> cells = new HashMap<>();

    int get(Location at) {
        return cells.getOrDefault(at, 0);
    }

    BigInteger pattern(DevicePoint point) {
        return pattern(point, index -> get(point.at().plus(index)));
    }

    /** The point's bits among these registers, which are counted from its first. */
    static BigInteger pattern(DevicePoint point, IntUnaryOperator registers) {
        BigInteger pattern = BigInteger.ZERO;
        for (int bit = 0; bit < point.encoding().bitCount(); bit++) {
            if ((registers.applyAsInt(register(point, bit)) & mask(point, bit)) != 0) {
                pattern = pattern.setBit(bit);
            }
        }
        return pattern;
    }

    void put(Location at, int value) {
        cells.put(at, value);
    }

    void put(DevicePoint point, BigInteger pattern) {
        for (int bit = 0; bit < point.encoding().bitCount(); bit++) {
            Location at = point.at().plus(register(point, bit));
            put(at, pattern.testBit(bit) ? get(at) | mask(point, bit) : get(at) & ~mask(point, bit));
        }
    }

    /** A number that does not fit is rounded, and held within the type. */
    static BigInteger encode(DevicePoint point, PointValue value, int decimals) {
        int bits = point.encoding().bitCount();
        if (!point.format().choices().isEmpty()) {
            return point.format().choices().stream()
                    .filter(code -> Names.same(code.name(), Code.nameOf(value)))
                    .map(Code::raw)
                    .findFirst()
                    .orElse(BigInteger.ZERO);
        }
        if (value instanceof PointValue.Amount amount) {
            BigDecimal raw = amount.number()
                    .subtract(point.format().scaling().offset())
                    .divide(factor(point, decimals), MathContext.DECIMAL128);
            if (point.encoding().type() == Encoding.Type.FLOAT) {
                return new BigInteger(
                        1,
                        bits == Float.SIZE
                                ? ByteBuffer.allocate(Float.BYTES)
                                        .putFloat(Float.parseFloat(raw.toString()))
                                        .array()
                                : ByteBuffer.allocate(Double.BYTES)
                                        .putDouble(Double.parseDouble(raw.toString()))
                                        .array());
            }
            BigInteger size = BigInteger.TWO.pow(bits);
            BigInteger least = isSigned(point) ? size.divide(BigInteger.TWO).negate() : BigInteger.ZERO;
            return raw.setScale(0, RoundingMode.HALF_UP)
                    .toBigInteger()
                    .max(least)
                    .min(least.add(size).subtract(BigInteger.ONE))
                    .mod(size);
        }
        String text = Code.nameOf(value);
        BigInteger pattern = BigInteger.ZERO;
        for (int index = 0; index < bits / Byte.SIZE; index++) {
            pattern = pattern.shiftLeft(Byte.SIZE)
                    .add(BigInteger.valueOf(index < text.length() ? text.charAt(index) : 0));
        }
        return pattern;
    }

    /** In the point's unit. Empty for text, for a choice that is no number, and for a float that is none. */
    static Optional<BigDecimal> number(DevicePoint point, BigInteger pattern, int decimals) {
        if (!point.format().choices().isEmpty()) {
            return point.format().choices().stream()
                    .filter(code -> code.raw().equals(pattern) && code.isNumber())
                    .map(code -> new BigDecimal(code.name()))
                    .findFirst();
        }
        int bits = point.encoding().bitCount();
        Optional<BigDecimal> raw =
                switch (point.encoding().type()) {
                    case TEXT -> Optional.empty();
                    case FLOAT ->
                        Optional.of(
                                        bits == Float.SIZE
                                                ? Float.intBitsToFloat(pattern.intValue())
                                                : Double.longBitsToDouble(pattern.longValue()))
                                .filter(Double::isFinite)
                                .map(BigDecimal::new);
                    default ->
                        Optional.of(new BigDecimal(
                                isSigned(point) && pattern.testBit(bits - 1)
                                        ? pattern.subtract(BigInteger.TWO.pow(bits))
                                        : pattern));
                };
        return raw.map(it -> it.multiply(factor(point, decimals))
                .add(point.format().scaling().offset()));
    }

    /** Whether the description lets a master write this. */
    static boolean allows(DevicePoint point, BigInteger pattern, int decimals) {
        if (!point.format().choices().isEmpty()) {
            return point.format().choices().stream().anyMatch(code -> code.raw().equals(pattern));
        }
        if (point.format().faults().stream().anyMatch(code -> code.raw().equals(pattern))) {
            return false;
        }
        // The float that is nearest to an end of the range may lie just beyond it.
        Predicate<Range> isFloatEnd = range -> point.encoding().type() == Encoding.Type.FLOAT
                && Stream.of(range.min(), range.max())
                        .anyMatch(end -> encode(point, new PointValue.Amount(end), decimals)
                                .equals(pattern));
        return point.format().isText()
                || number(point, pattern, decimals)
                        .filter(number -> point.format()
                                .range()
                                .map(range -> range.contains(number) || isFloatEnd.test(range))
                                .orElse(true))
                        .isPresent();
    }

    private static BigDecimal factor(DevicePoint point, int decimals) {
        return point.decimals().isPresent()
                ? BigDecimal.valueOf(1, decimals)
                : point.format().scaling().factor();
    }

    private static boolean isSigned(DevicePoint point) {
        return point.encoding().type() == Encoding.Type.SIGNED
                && point.encoding().bitCount() > 1;
    }

    private static int register(DevicePoint point, int bit) {
        int significance = (point.encoding().lowBit() + bit) / WORD;
        return point.encoding().lowFirst() ? significance : point.width() - 1 - significance;
    }

    private static int mask(DevicePoint point, int bit) {
        return 1 << (point.encoding().lowBit() + bit + (point.encoding().swapBytes() ? Byte.SIZE : 0)) % WORD;
    }
}
