package org.boardwright.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Turns a position in an input's range into the engineering value that {@code scale} asks for. */
public final class Scales {
    private Scales() {}

    /** The result has the decimals that one count needs, and no more. Readings beyond the ends are extrapolated. */
    public static BigDecimal apply(Range counts, BigDecimal from, BigDecimal to, int reading) {
        BigDecimal step = to.subtract(from).divide(counts.max().subtract(counts.min()), MathContext.DECIMAL64);
        int decimals = Math.max(0, step.scale() - step.precision() + 1);
        return from.add(BigDecimal.valueOf(reading).subtract(counts.min()).multiply(step))
                .setScale(decimals, RoundingMode.HALF_UP);
    }
}
