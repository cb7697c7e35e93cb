package org.boardwright.dsl.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.model.Literals;

/** Reads numbers with a decimal point or comma, a typographic minus, or in hexadecimal. Failures are {@link BadValue}. */
public final class Numbers {
    public static final int MOST_CHARACTERS = Literals.MOST_NUMBER_CHARACTERS;

    private static final Pattern NUMBER =
            Pattern.compile("([-+\u2010-\u2014\u2212]?)(?:0[xX](\\p{XDigit}+)|(\\d+)(?:([.,])(\\d+))?)");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([.,])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");
    private static final int GROUP_DIGITS = 3;

    /** Such as 0..7, 0-7 or 0 to 7. */
    public static final Pattern RANGE = Pattern.compile(
            "(-?\\d+(?:\\.\\d+)?)\\h*(?:\\.{2,3}|\\p{Pd}|\u2026|to)\\h*(-?\\d+(?:\\.\\d+)?)(?![\\d.,])");

    private Numbers() {}

    public static BigDecimal decimal(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new BadValue(
                    ProblemCode.BAD_NUMBER,
                    "this number has " + text.length() + " characters; at most " + MOST_CHARACTERS + " are read",
                    List.of());
        }
        Matcher parts = NUMBER.matcher(text);
        if (!parts.matches()) {
            throw malformed(text);
        }
        String fraction = parts.group(5);
        BigDecimal size = parts.group(2) != null
                ? new BigDecimal(new BigInteger(parts.group(2), 16))
                : new BigDecimal(fraction == null ? parts.group(3) : parts.group(3) + "." + fraction);
        BigDecimal value = parts.group(1).isEmpty() || parts.group(1).equals("+") ? size : size.negate();
        if (",".equals(parts.group(4)) && Literals.mayBeThousands(value)) {
            throw ambiguous(text, value);
        }
        return value;
    }

    /** Even {@code 1,0} is refused: in a list it is two numbers with the wrong separator. */
    public static int whole(String text) {
        BigDecimal value = decimal(text);
        if (Literals.mayBeThousands(value)) {
            throw ambiguous(text, value);
        }
        if (value.scale() > 0) {
            String remedy = text.contains(",") ? "; in a list, separate numbers with spaces" : "";
            throw new BadValue(
                    ProblemCode.NOT_WHOLE,
                    "a whole number is needed here, not " + text + remedy,
                    remedy.isEmpty()
                            ? List.of(value.setScale(0, RoundingMode.HALF_UP).toPlainString())
                            : List.of());
        }
        if (value.toBigInteger().bitLength() >= Integer.SIZE) {
            throw new BadValue(ProblemCode.OUT_OF_RANGE, text + " is far outside what any setting takes", List.of());
        }
        return value.intValue();
    }

    /** A choice's or a fault's raw value: hexadecimal stays so, and anything else becomes a plain decimal. */
    static String raw(String text) {
        BigDecimal value = decimal(text);
        return text.matches("0[xX].*") ? "0x" + value.toBigInteger().toString(16) : value.toPlainString();
    }

    /** A point's name, with its index in decimal and without spaces. */
    static String point(String text) {
        int bracket = text.indexOf('[');
        if (bracket < 0 || !text.endsWith("]")) {
            return text;
        }
        return text.substring(0, bracket).strip() + "["
                + whole(text.substring(bracket + 1, text.length() - 1).strip()) + "]";
    }

    public static BadValue ambiguous(String text, BigDecimal asDecimal) {
        String thousands = asDecimal.movePointRight(GROUP_DIGITS).toPlainString();
        String decimals = Literals.unambiguous(asDecimal);
        return new BadValue(
                ProblemCode.AMBIGUOUS_NUMBER,
                "the " + (text.contains(",") ? "comma" : "point") + " in " + text
                        + " is ambiguous: it may separate thousands or decimals; write " + thousands + " or "
                        + decimals,
                List.of(thousands, decimals));
    }

    private static BadValue malformed(String text) {
        if (text.matches(".*\\d[.,]")) {
            String remedy = text.endsWith(",")
                    ? "remove the comma: values are separated by spaces"
                    : "remove the point, or add the decimals";
            return new BadValue(
                    ProblemCode.BAD_NUMBER,
                    "'" + text + "' is not a number; " + remedy,
                    List.of(text.substring(0, text.length() - 1)));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            String plain = text.replace(grouped.group(1), "").replace(',', '.');
            return new BadValue(
                    ProblemCode.AMBIGUOUS_NUMBER,
                    text + " has a thousands separator, which is ambiguous; write " + plain,
                    List.of(plain));
        }
        return new BadValue(ProblemCode.BAD_NUMBER, notANumber(text), List.of());
    }

    public static String notARange(String text) {
        return "'" + text
                + "' is a range, but only single numbers are taken here; write each one out, with a statement for each channel, line or point";
    }

    public static String notANumber(String text) {
        if (RANGE.matcher(text).matches()) {
            return notARange(text);
        }
        return "'" + text + "' is not a number; "
                + (text.contains(",") ? "in a list, separate numbers with spaces" : "write it like 130, 1.5 or 0x82");
    }
}
