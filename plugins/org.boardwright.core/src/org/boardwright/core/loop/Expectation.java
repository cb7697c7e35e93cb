package org.boardwright.core.loop;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import org.boardwright.core.driver.Sample;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.Range;

/** What a signal should show while the technician applies a known value. */
public sealed interface Expectation {
    /** A fault or a missing value never does. */
    boolean isMetBy(Sample sample);

    /** Such as "on", or "125 ± 2.5 Pa (12 mA)". */
    String text();

    record State(boolean on) implements Expectation {
        @Override
        public boolean isMetBy(Sample sample) {
            return sample.equals(new Sample.State(on));
        }

        @Override
        public String text() {
            return Literals.onOff(on);
        }
    }

    /** The name of a described device's choice. */
    record Word(String text) implements Expectation {
        @Override
        public boolean isMetBy(Sample sample) {
            return sample instanceof Sample.Word word && Names.same(word.text(), text);
        }
    }

    /** @param applied what was typed, if that was in another unit; or empty */
    record Near(BigDecimal value, BigDecimal tolerance, String unit, String applied) implements Expectation {
        @Override
        public boolean isMetBy(Sample sample) {
            return sample instanceof Sample.Measured measured
                    && measured.value().subtract(value).abs().compareTo(tolerance) <= 0;
        }

        @Override
        public String text() {
            return (Literals.number(value) + " ± " + Literals.number(tolerance) + " " + unit).strip()
                    + (applied.isEmpty() ? "" : " (" + applied + ")");
        }
    }

    /** Reads a value that may be followed by its tolerance, such as "12 mA" or "20,5 ± 1 °C". */
    static Expectation parse(Loop loop, String text) throws LoopException {
        String[] parts = text.split("±|\\+/?-", 2);
        if (parts.length == 1) {
            return parse(loop, text, Optional.empty());
        }
        // In "12 ± 0.1 mA" the unit is that of both numbers.
        boolean bare =
                Amount.parse(parts[0]).filter(value -> value.unit().isEmpty()).isPresent();
        String unit = Amount.parse(parts[1])
                .map(Amount::unit)
                .filter(own -> bare && !own.equals("%"))
                .orElse("");
        return parse(loop, parts[0] + unit, Optional.of(parts[1]));
    }

    static Expectation parse(Loop loop, String value, Optional<String> tolerance) throws LoopException {
        if (loop.isOutput()) {
            throw new LoopException(
                    loop.signal()
                            + " is an output: only a person can see that the right load answers, so it takes no expected value");
        }
        if (loop.kind() == Loop.Kind.CONTACT) {
            if (tolerance.isPresent()) {
                throw new LoopException(loop.signal() + " is on or off, so it takes no tolerance");
            }
            return switch (value.strip().toLowerCase(Locale.ROOT)) {
                case "on", "1" -> new State(true);
                case "off", "0" -> new State(false);
                default ->
                    throw new LoopException(
                            "'" + value.strip() + "' is not a state of " + loop.signal() + "; give on or off");
            };
        }
        if (loop.unit().isEmpty()
                && loop.range().isEmpty()
                && tolerance.isEmpty()
                && value.strip().matches("\\p{L}.*")) {
            return new Word(value.strip());
        }
        Amount typed = amount(value, loop);
        BigDecimal shown = typed.valueIn(loop.unit())
                .or(() -> loop.range()
                        .flatMap(range -> typed.valueIn(range.unit()).map(range::shownAt)))
                .orElseThrow(() -> wrongUnit(typed, loop));
        boolean converted = shown.compareTo(typed.number()) != 0;
        BigDecimal rounded = converted ? shown.round(MathContext.DECIMAL32) : shown;
        return new Near(
                rounded,
                tolerance.isPresent()
                        ? tolerance(amount(tolerance.get(), loop).orIn(typed.unit()), rounded, loop)
                        : usualTolerance(rounded, loop),
                loop.unit(),
                converted ? Literals.number(typed.number()) + " " + typed.unit() : "");
    }

    /** 2 °C for a temperature, otherwise 1 %. */
    private static BigDecimal usualTolerance(BigDecimal value, Loop loop) {
        return Amount.kelvinIn(loop.unit()).map(kelvin -> kelvin.add(kelvin)).orElseGet(() -> onePercent(value, loop));
    }

    /** Of the range; of the value for a temperature, and where the range is not known. */
    private static BigDecimal onePercent(BigDecimal value, Loop loop) {
        return loop.range()
                .filter(range -> Amount.kelvinIn(range.unit()).isEmpty())
                .map(InputRange::width)
                .orElse(value.abs())
                .movePointLeft(2);
    }

    private static BigDecimal tolerance(Amount typed, BigDecimal value, Loop loop) throws LoopException {
        if (typed.number().signum() < 0) {
            throw new LoopException("a tolerance cannot be negative; leave out its sign");
        }
        return typed.stepIn(loop.unit())
                .or(() -> typed.stepIn("%").map(onePercent(value, loop)::multiply))
                .or(() ->
                        loop.range().flatMap(range -> typed.stepIn(range.unit()).map(range::shownFor)))
                .orElseThrow(() -> wrongUnit(typed, loop))
                .abs()
                .round(MathContext.DECIMAL32);
    }

    private static Amount amount(String text, Loop loop) throws LoopException {
        Amount amount = Amount.parse(text)
                .orElseThrow(() -> new LoopException(
                        "'" + text.strip() + "' is not a number; give one such as " + ("12.5 " + loop.unit()).strip()));
        BigDecimal thousands = amount.number().movePointRight(3);
        boolean fits = loop.range()
                .map(range -> Range.between(range.from(), range.to()).contains(thousands))
                .orElse(true);
        if (Literals.mayBeThousands(amount.number())
                && amount.valueIn(loop.unit()).isPresent()
                && fits) {
            throw new LoopException("'" + text.strip() + "' can be read in two ways; give " + Literals.number(thousands)
                    + " or " + Literals.unambiguous(amount.number()));
        }
        return amount;
    }

    private static LoopException wrongUnit(Amount typed, Loop loop) {
        String atTerminal = loop.range()
                .map(InputRange::unit)
                .filter(unit -> !unit.equals(loop.unit()))
                .map(" or in "::concat)
                .orElse("");
        return new LoopException(loop.signal() + " does not measure '" + typed.unit() + "'; give the value "
                + (loop.unit().isEmpty() ? "without a unit" : "in " + loop.unit()) + atTerminal);
    }
}
