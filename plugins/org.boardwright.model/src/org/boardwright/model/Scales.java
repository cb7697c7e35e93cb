package org.boardwright.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.Signal;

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

    public static Optional<Scale> of(Signal signal) {
        return signal.eContents().stream()
                .filter(Scale.class::isInstance)
                .map(Scale.class::cast)
                .findFirst();
    }

    /** A signal's scale, such as "0 to 10 bar". Empty if it has none. */
    public static String stated(Signal signal) {
        return of(signal)
                .map(scale -> Literals.number(scale.getFrom()) + " to " + Literals.number(scale.getTo()) + " "
                        + Objects.requireNonNullElse(scale.getUnit(), ""))
                .orElse("")
                .strip();
    }
}
