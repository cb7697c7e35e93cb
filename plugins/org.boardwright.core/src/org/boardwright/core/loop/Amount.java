package org.boardwright.core.loop;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.model.ValueSpec;

/** A number as people type it: with a point or a comma, and with or without a unit. */
record Amount(BigDecimal number, String unit) {
    private static final Pattern TYPED =
            Pattern.compile("([-+]?) ?(\\d{1,20}(?:[.,]\\d{1,20})?|[.,]\\d{1,20}) ?([^-+\\d.,\\s].*)?");
    private static final String CELSIUS = "c";
    private static final String FAHRENHEIT = "f";
    private static final BigDecimal FREEZING_FAHRENHEIT = BigDecimal.valueOf(32);
    private static final Map<String, String> THOUSANDTHS = Map.of("a", "ma", "v", "mv", "bar", "mbar");

    static Optional<Amount> parse(String text) {
        Matcher parts = TYPED.matcher(
                text.replaceAll("[\\h\\s]+", " ").replaceAll("[−–]", "-").strip());
        return parts.matches()
                ? Optional.of(new Amount(
                        new BigDecimal(parts.group(1) + parts.group(2).replace(',', '.')),
                        Optional.ofNullable(parts.group(3)).orElse("")))
                : Optional.empty();
    }

    /** The size of a kelvin in this unit. Empty unless it is one of temperature. */
    static Optional<BigDecimal> kelvinIn(String unit) {
        return new Amount(BigDecimal.ONE, CELSIUS).stepIn(unit);
    }

    /** With this unit, unless it has one. */
    Amount orIn(String other) {
        return unit.isEmpty() ? new Amount(number, other) : this;
    }

    /** Empty if the units are of different kinds. Without a unit of its own, it is taken to have the wanted one. */
    Optional<BigDecimal> valueIn(String wanted) {
        if (converts(FAHRENHEIT, CELSIUS, wanted)) {
            return new Amount(number.subtract(FREEZING_FAHRENHEIT), unit).stepIn(wanted);
        }
        return stepIn(wanted).map(step -> converts(CELSIUS, FAHRENHEIT, wanted) ? step.add(FREEZING_FAHRENHEIT) : step);
    }

    /** As a difference, such as a tolerance. */
    Optional<BigDecimal> stepIn(String wanted) {
        if (unit.isEmpty() || plain(unit).equals(plain(wanted))) {
            return Optional.of(number);
        }
        if (converts(CELSIUS, FAHRENHEIT, wanted)) {
            return Optional.of(number.multiply(ValueSpec.FAHRENHEIT_PER_KELVIN));
        }
        if (converts(FAHRENHEIT, CELSIUS, wanted)) {
            return Optional.of(number.divide(ValueSpec.FAHRENHEIT_PER_KELVIN, MathContext.DECIMAL64));
        }
        if (plain(wanted).equals(THOUSANDTHS.get(plain(unit)))) {
            return Optional.of(number.movePointRight(3));
        }
        return Optional.of(number.movePointLeft(3)).filter(any -> plain(unit).equals(THOUSANDTHS.get(plain(wanted))));
    }

    private boolean converts(String from, String to, String wanted) {
        return plain(unit).equals(from) && plain(wanted).equals(to);
    }

    /** Keyboards lack the degree sign, or have a look-alike. */
    private static String plain(String unit) {
        return unit.toLowerCase(Locale.ROOT).replaceFirst("^(?:[°º˚]|deg) ?(?=[cf]$)", "");
    }
}
