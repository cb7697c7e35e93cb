package org.boardwright.model.device;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/** IEEE 754 numbers of 32 or 64 bits, as unsigned bit patterns. */
final class Floats {
    private Floats() {}

    /** Empty for a number too large for the type. */
    static Optional<BigInteger> nearest(BigDecimal number, int size) {
        // By way of text, which Java rounds once and correctly.
        double rounded =
                size == Float.SIZE ? Float.parseFloat(number.toString()) : Double.parseDouble(number.toString());
        return Double.isInfinite(rounded) ? Optional.empty() : Optional.of(bits(rounded, size));
    }

    static double value(BigInteger bits, int size) {
        return size == Float.SIZE ? Float.intBitsToFloat(bits.intValue()) : Double.longBitsToDouble(bits.longValue());
    }

    /** The next number of the type, up or down. */
    static BigInteger next(BigInteger bits, int size, boolean up) {
        double from = value(bits, size);
        double towards = up ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        return bits(size == Float.SIZE ? Math.nextAfter((float) from, towards) : Math.nextAfter(from, towards), size);
    }

    private static BigInteger bits(double number, int size) {
        double unsignedZero = number == 0 ? 0 : number;
        return size == Float.SIZE
                ? BigInteger.valueOf(Integer.toUnsignedLong(Float.floatToIntBits((float) unsignedZero)))
                : new BigInteger(Long.toUnsignedString(Double.doubleToLongBits(unsignedZero)));
    }
}
