package org.boardwright.model;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/** A closed interval. */
public record Range(BigDecimal min, BigDecimal max) {
    public static Range of(long min, long max) {
        return new Range(BigDecimal.valueOf(min), BigDecimal.valueOf(max));
    }

    /** The interval between two ends given in either order. */
    public static Range between(BigDecimal one, BigDecimal other) {
        return new Range(one.min(other), one.max(other));
    }

    public boolean contains(BigDecimal value) {
        return value.compareTo(min) >= 0 && value.compareTo(max) <= 0;
    }

    public boolean contains(long value) {
        return contains(BigDecimal.valueOf(value));
    }

    public BigDecimal nearest(BigDecimal value) {
        return value.max(min).min(max);
    }

    public IntStream wholeNumbers() {
        return IntStream.rangeClosed(min.intValue(), max.intValue());
    }

    @Override
    public String toString() {
        return Literals.number(min) + " to " + Literals.number(max);
    }
}
