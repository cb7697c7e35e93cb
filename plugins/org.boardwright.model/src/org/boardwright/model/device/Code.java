package org.boardwright.model.device;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.boardwright.model.Literals;

/** One of a point's choices or faults. The raw value is the unsigned bit pattern. */
public record Code(String name, BigInteger raw) {
    private static final Pattern WORD = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Pattern NUMBER = Pattern.compile("0|-?([1-9]\\d{0,14}|(0|[1-9]\\d{0,13})\\.\\d{0,12}[1-9])");

    /** The name that a word, a number or a text stands for. */
    public static String nameOf(PointValue value) {
        return value instanceof PointValue.Text text ? text.text() : value.toString();
    }

    /** The name as the language writes it: in quotes unless it is a plain word or a number. */
    public String literal() {
        return isWord(name) || isNumber() ? name : Literals.quoted(name);
    }

    public boolean isNumber() {
        return NUMBER.matcher(name).matches();
    }

    static boolean isWord(String text) {
        return WORD.matcher(text).matches();
    }
}
