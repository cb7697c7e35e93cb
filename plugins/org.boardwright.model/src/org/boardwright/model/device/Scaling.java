package org.boardwright.model.device;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.boardwright.model.Range;
import org.eclipse.jdt.annotation.Nullable;

/** value = raw × factor + offset. The factor is never 0. */
public record Scaling(BigDecimal factor, BigDecimal offset) {
    public static final Scaling NONE = new Scaling(BigDecimal.ONE, BigDecimal.ZERO);

    /** Enough for a quotient of two numbers of the language to round as the true one would. */
    private static final MathContext QUOTIENT = new MathContext(100);

    public Scaling {
        factor = factor.stripTrailingZeros();
        offset = offset.stripTrailingZeros();
    }

    /** What is left out changes nothing. */
    public static Scaling of(@Nullable BigDecimal factor, @Nullable BigDecimal offset) {
        return new Scaling(
                factor == null || factor.signum() == 0 ? BigDecimal.ONE : factor,
                offset == null ? BigDecimal.ZERO : offset);
    }

    public BigDecimal apply(BigDecimal raw) {
        return raw.multiply(factor).add(offset);
    }

    public Range apply(Range raw) {
        return Range.between(apply(raw.min()), apply(raw.max()));
    }

    BigDecimal undo(BigDecimal value) {
        BigDecimal shifted = value.subtract(offset);
        return factor.equals(BigDecimal.ONE) ? shifted : shifted.divide(factor, QUOTIENT);
    }

    BigDecimal undo(BigDecimal value, RoundingMode toWhole) {
        return value.subtract(offset).divide(factor, 0, toWhole);
    }
}
