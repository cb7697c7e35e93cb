package org.boardwright.model;

import java.math.BigDecimal;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.Unit;

/** Values as the language writes them, whatever the locale. */
public final class Literals {
    private Literals() {}

    public static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    public static String quantity(BigDecimal value, Unit unit) {
        return unit == Unit.NONE ? number(value) : number(value) + " " + unit.getLiteral();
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
