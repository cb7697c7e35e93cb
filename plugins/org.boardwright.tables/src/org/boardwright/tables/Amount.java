package org.boardwright.tables;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.values.Numbers;
import org.boardwright.dsl.values.Spelling;
import org.eclipse.jdt.annotation.Nullable;

/** A number in a cell, with the unit that may follow it. */
public record Amount(BigDecimal value, String unit) {
    private static final Pattern CELL = Pattern.compile(
            "([-+\u2010-\u2014\u2212]?) ?([.,]?\\d(?:[\\d.,]|[ '’](?=\\d{3}))*)(?:[eE]([-+]?\\d{1,2}))? ?([^\\d.,\\p{Pd}\u2212].*)?");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*+((?!\\1)[.,]\\d+)?");

    static Amount parse(String text, boolean pointIsDecimal, @Nullable BigDecimal present) throws BadRow {
        Matcher parts = CELL.matcher(text);
        if (text.length() > 2 * Numbers.MOST_CHARACTERS || !parts.matches()) {
            throw notANumber(text);
        }
        String sign = parts.group(1).isEmpty() || parts.group(1).equals("+") ? "" : "-";
        String digits = parts.group(2).replaceAll("[ '’]", "");
        Matcher grouped = GROUPED.matcher(digits);
        boolean mayBeThousands = grouped.matches() && digits.matches("\\d+[.,]\\d{3}");
        String plain = (grouped.matches() && !mayBeThousands ? digits.replace(grouped.group(1), "") : digits)
                .replace(',', '.');
        if (!plain.matches("\\d*\\.?\\d+")) {
            throw notANumber(text);
        }
        BigDecimal value = new BigDecimal(sign + plain + "E" + Objects.requireNonNullElse(parts.group(3), "0"));
        boolean settled = pointIsDecimal && digits.contains(".")
                || parts.group(3) != null
                || present != null && present.compareTo(value) == 0;
        if (mayBeThousands && !settled) {
            throw new BadRow(String.valueOf(Numbers.ambiguous(text, value).getMessage()));
        }
        return new Amount(value, Objects.requireNonNullElse(parts.group(4), ""));
    }

    /** The unit must be the one expected, or left out. */
    public BigDecimal in(String expected) throws BadRow {
        if (!unit.isEmpty() && !Cells.sameUnit(unit, expected)) {
            throw new BadRow(Spelling.quote(unit) + " is not the unit of this value; write the number alone"
                    + (expected.isEmpty() ? "" : ", in " + expected));
        }
        return value;
    }

    private static BadRow notANumber(String text) {
        return new BadRow(Spelling.quote(text) + " is not a number; write it like 250 or -1.5");
    }
}
