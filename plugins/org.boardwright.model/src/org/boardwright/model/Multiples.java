package org.boardwright.model;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Units of one kind, such as seconds and minutes, and the exact conversion between them. */
public final class Multiples {
    private record Multiple(String base, BigDecimal size) {}

    /** By their spellings in small letters. */
    private static final Map<String, Multiple> ANY_CASE = new HashMap<>();

    /** Letter case tells mW from MW. */
    private static final Map<String, Multiple> SYMBOLS = new HashMap<>();

    static {
        spell("s", "0.000001", "us", "\u03BCs");
        spell("s", "0.001", "ms", "msec", "millisecond", "milliseconds");
        spell("s", "1", "s", "sec", "second", "seconds");
        spell("s", "60", "min", "mins", "minute", "minutes");
        spell("s", "3600", "h", "hr", "hour", "hours");
        spell("m", "0.001", "mm");
        spell("m", "0.01", "cm");
        spell("m", "0.3048", "ft", "foot", "feet");
        spell("m", "1", "m", "metre", "metres", "meter", "meters");
        spell("m", "1000", "km");
        spell("V", "0.001", "mv", "millivolt", "millivolts");
        spell("V", "1", "v", "volt", "volts");
        spell("V", "1000", "kv");
        spell("ohm", "1", "ohm", "ohms", "\u03C9");
        spell("ohm", "1000", "kohm", "k\u03C9");
        for (String base : List.of("A", "Hz", "W", "Wh", "VA", "Pa")) {
            Map.of("m", "0.001", "", "1", "k", "1000", "M", "1000000")
                    .forEach((prefix, size) -> SYMBOLS.put(prefix + base, new Multiple(base, new BigDecimal(size))));
        }
        spell("Pa", "100", "mbar", "hpa");
        spell("Pa", "100000", "bar");
    }

    private Multiples() {}

    /** Whether it has an offset depends on the setting, so {@link ValueSpec} converts it. A small k would be kilo. */
    public static boolean isKelvin(String unit) {
        return unit.equals("K") || unit.equalsIgnoreCase("kelvin");
    }

    /** Whether both are units of one kind. */
    public static boolean areAlike(String one, String other) {
        return find(one).isPresent()
                && find(one).map(Multiple::base).equals(find(other).map(Multiple::base));
    }

    /** Empty if the units are not alike, or the result has no end, as 100 s has none in minutes. */
    public static Optional<BigDecimal> convert(BigDecimal value, String from, String to) {
        if (!areAlike(from, to)) {
            return Optional.empty();
        }
        try {
            BigDecimal exact = value.multiply(find(from).orElseThrow().size())
                    .divide(find(to).orElseThrow().size());
            // Nobody wrote the result, so its decimals must not be taken for thousands.
            return Optional.of(new BigDecimal(Literals.unambiguous(exact)));
        } catch (ArithmeticException endless) {
            return Optional.empty();
        }
    }

    private static Optional<Multiple> find(String unit) {
        // NFKC gives the signs for micro and ohm their Greek letters.
        String word = Normalizer.normalize(unit, Normalizer.Form.NFKC);
        return Optional.ofNullable(SYMBOLS.get(word))
                .or(() -> Optional.ofNullable(ANY_CASE.get(word.toLowerCase(Locale.ROOT))));
    }

    private static void spell(String base, String size, String... spellings) {
        for (String spelling : spellings) {
            ANY_CASE.put(spelling, new Multiple(base, new BigDecimal(size)));
        }
    }
}
