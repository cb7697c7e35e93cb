package org.boardwright.model;

import java.math.BigDecimal;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.Unit;

/** Values as the language writes them, whatever the locale. */
public final class Literals {
    /** The longest number that the language reads. */
    public static final int MOST_NUMBER_CHARACTERS = 30;

    private Literals() {}

    public static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** Whether a number's separator may be taken to mark thousands: three digits follow it, and not just 0 leads. */
    public static boolean mayBeThousands(BigDecimal asWritten) {
        return asWritten.scale() == 3 && asWritten.abs().compareTo(BigDecimal.ONE) >= 0;
    }

    /** The number as it can be written anywhere: three decimals get a fourth. */
    public static String unambiguous(BigDecimal value) {
        return number(value) + (mayBeThousands(value.stripTrailingZeros()) ? "0" : "");
    }

    public static String quantity(BigDecimal value, Unit unit) {
        return unit == Unit.NONE
                ? number(value)
                : (unit == Unit.VOLT ? number(value) : unambiguous(value)) + " " + unit.getLiteral();
    }

    public static String quantity(Quantity quantity) {
        return quantity(quantity.getValue(), quantity.getUnit());
    }

    public static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    public static String onOff(boolean on) {
        return (on ? Switch.ON : Switch.OFF).getLiteral();
    }
}
