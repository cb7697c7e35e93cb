package org.boardwright.core.driver;

import org.boardwright.model.Literals;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A setting's value.
 *
 * @param wire the value in the board's own units, spelt one way only; records store it, so it never changes form
 * @param shown the value in the user's words and units
 */
public record Value(String wire, String shown) {
    public static Value of(String text) {
        return new Value(text, text);
    }

    public static Value of(int wire, String shown) {
        return new Value(Integer.toString(wire), shown);
    }

    public static Value of(boolean on) {
        return Value.of(on ? 1 : 0, Literals.onOff(on));
    }

    public int asInt() {
        return Integer.parseInt(wire);
    }

    public boolean sameAs(Value other) {
        return wire.equals(other.wire);
    }

    /** Written out for the same reason as {@link Setting#equals}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value that && sameAs(that) && shown.equals(that.shown);
    }

    @Override
    public int hashCode() {
        return wire.hashCode();
    }
}
