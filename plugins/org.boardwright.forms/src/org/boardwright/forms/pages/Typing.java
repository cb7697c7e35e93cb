package org.boardwright.forms.pages;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.edit.Syntax;
import org.boardwright.dsl.values.BadValue;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Strings;
import org.boardwright.model.Literals;
import org.boardwright.model.Multiples;
import org.boardwright.model.device.ValueFormat;
import org.boardwright.model.elements.Unit;

/** Turns what people type into the language's words, or refuses it with advice. */
public final class Typing {
    private static final String NUMBER = "[-+\u2010-\u2014\u2212]?(?:0[xX]\\p{XDigit}+|[.,]?\\d[\\d.,]*)";
    private static final Pattern QUANTITY = Pattern.compile("(" + NUMBER + ")\\h*(.*)");
    private static final Pattern SCALE = Pattern.compile(
            "(?i)(" + NUMBER + ")(?<![.,])\\h*(?:to|\\.{2,3}|[-\u2013\u2026])\\h*(" + NUMBER + ")\\h*(.*)");

    private Typing() {}

    /** Spaces and hyphens become underscores. */
    public static String name(String typed) {
        String name = trimmed(typed).replaceAll("[\\h-]+", "_");
        if (!Syntax.isName(name)) {
            throw new EditException("a name starts with a letter and has only letters, digits and _");
        }
        return name;
    }

    public static String number(String typed) {
        if (!trimmed(typed).matches(NUMBER)) {
            throw new EditException("enter a number, and nothing else");
        }
        return withLeadingZero(trimmed(typed));
    }

    /** Without a unit, a temperature keeps the one that it had. */
    public static String quantity(String typed, String old, Unit usual) {
        Matcher parts = QUANTITY.matcher(trimmed(typed));
        if (!parts.matches() || !parts.group(2).isEmpty() && !isUnit(parts.group(2), usual)) {
            throw new EditException("enter a number, with or without its unit, such as 10 " + usual.getLiteral());
        }
        String unit = parts.group(2);
        if (unit.isEmpty()) {
            Matcher before = QUANTITY.matcher(old);
            boolean keeps = isTemperature(usual)
                    && before.matches()
                    && unit(before.group(2)).filter(Typing::isTemperature).isPresent();
            unit = keeps ? before.group(2) : usual.getLiteral();
        }
        return withLeadingZero(parts.group(1)) + " " + unit;
    }

    /** A number in a unit that a description gives. Another unit is refused, never swapped. */
    public static String amount(String typed, ValueFormat format) {
        Matcher parts = QUANTITY.matcher(trimmed(typed));
        if (!parts.matches()
                || !parts.group(2).isEmpty() && !bareUnit(parts.group(2)).equals(bareUnit(format.unit()))) {
            throw new EditException(
                    format.unit().isEmpty()
                            ? "enter a number, and nothing else"
                            : "enter a number in " + format.unit() + ", with or without that unit");
        }
        return (withLeadingZero(parts.group(1)) + " " + format.unitLiteral()).strip();
    }

    /** A number, a word, or else a text, which gets its quotes. */
    public static String value(String typed, boolean isText) {
        String value = trimmed(typed);
        if (value.matches("\".*\"")) {
            return value;
        }
        if (!isText && value.matches(NUMBER)) {
            return withLeadingZero(value);
        }
        return !isText && Syntax.isName(value) ? value : Literals.quoted(value);
    }

    /** Two numbers, as in 0 to 7 or 0..7. */
    public static String span(String typed) {
        Matcher parts = SCALE.matcher(trimmed(typed));
        if (!parts.matches() || !parts.group(3).isEmpty()) {
            throw new EditException("enter both ends without a unit, such as 0 to 7");
        }
        return scale(typed);
    }

    static String scale(String typed) {
        Matcher parts = SCALE.matcher(trimmed(typed));
        if (!parts.matches()) {
            throw new EditException("enter both ends and the unit, such as 0 to 250 Pa");
        }
        String unit = parts.group(3).replaceAll("^\"(.*)\"$", "$1");
        return withLeadingZero(parts.group(1)) + " to " + withLeadingZero(parts.group(2))
                + (unit.isEmpty() ? "" : " " + Literals.quoted(unit));
    }

    static String shownScale(String words) {
        String[] parts = words.split(" ", 4);
        return parts.length < 4 ? words : parts[0] + " to " + parts[2] + " " + Strings.value(parts[3]);
    }

    private static boolean isUnit(String text, Unit usual) {
        return unit(text).isPresent()
                || Multiples.areAlike(text, usual.getLiteral())
                || isTemperature(usual) && Multiples.isKelvin(text);
    }

    private static Optional<Unit> unit(String text) {
        try {
            return Optional.of(Choices.unit(text));
        } catch (BadValue unknown) {
            return Optional.empty();
        }
    }

    /** Most keyboards have no degree sign. */
    private static String bareUnit(String unit) {
        return unit.replaceAll("[\"\\h]", "").replaceFirst("^(?:[°º˚]|deg)(?=[CF]$)", "");
    }

    private static boolean isTemperature(Unit unit) {
        return unit == Unit.CELSIUS || unit == Unit.FAHRENHEIT;
    }

    private static String trimmed(String typed) {
        return typed.replaceAll("^[\\h\\s]+|[\\h\\s]+$", "");
    }

    private static String withLeadingZero(String number) {
        return number.replaceFirst("^(\\D?)(?<![.,])(?=[.,])", "$10");
    }
}
