package org.boardwright.model.device;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.boardwright.model.Literals;
import org.boardwright.model.Multiples;
import org.boardwright.model.elements.StatedValue;
import org.eclipse.jdt.annotation.Nullable;

/** What a point holds, or is to hold. Its string form is for people, and has no unit. */
public sealed interface PointValue {
    /** In the point's unit. */
    record Amount(BigDecimal number) implements PointValue {
        public Amount {
            number = number.stripTrailingZeros();
        }

        @Override
        public String toString() {
            return Literals.number(number);
        }
    }

    /** One of the point's choices, or {@code on} or {@code off}. */
    record Chosen(String name) implements PointValue {
        @Override
        public String toString() {
            return name;
        }
    }

    record Text(String text) implements PointValue {
        @Override
        public String toString() {
            return Literals.quoted(text);
        }
    }

    /** One of the point's faults, or a float that is no number. It is only ever read. */
    record Fault(String name) implements PointValue {
        @Override
        public String toString() {
            return name;
        }
    }

    /** A raw value that is none of the point's choices. It is only ever read. */
    record Unlisted(BigInteger raw) implements PointValue {
        @Override
        public String toString() {
            return "unlisted code " + raw;
        }
    }

    static PointValue of(long number) {
        return new Amount(BigDecimal.valueOf(number));
    }

    static PointValue of(boolean on) {
        return new Chosen(Literals.onOff(on));
    }

    /** In a point's unit: a number in another unit of that kind is converted. */
    static Optional<PointValue> of(@Nullable StatedValue stated, String unit) {
        Optional<BigDecimal> converted = stated == null || stated.getNumber() == null || stated.getUnit() == null
                ? Optional.empty()
                : Multiples.convert(stated.getNumber(), stated.getUnit(), unit);
        return converted.isPresent() ? Optional.of(new Amount(converted.get())) : of(stated);
    }

    /** Without its unit. Empty where the text could not be read. */
    static Optional<PointValue> of(@Nullable StatedValue stated) {
        if (stated == null) {
            return Optional.empty();
        }
        if (stated.getNumber() != null) {
            return Optional.of(new Amount(stated.getNumber()));
        }
        return stated.getWord() != null
                ? Optional.of(new Chosen(stated.getWord()))
                : Optional.ofNullable(stated.getText()).map(Text::new);
    }
}
