package org.boardwright.forms.pages;

import java.util.function.BiFunction;
import java.util.function.Function;

/** A field or a column: how one value of a slot is entered. */
public record Property(String label, String help, int weight, Function<Slot, Input> input) {
    public Property(String label, String help, int weight, Input input) {
        this(label, help, weight, slot -> input);
    }

    /** A column that is worked out and cannot be changed. */
    public static Property shown(String label, String help, int weight, Function<Slot, String> text) {
        return new Property(label, help, weight, slot -> Input.shown(text.apply(slot)));
    }

    public Property changing(BiFunction<Slot, Input, Input> change) {
        return new Property(label, help, weight, slot -> change.apply(slot, input.apply(slot)));
    }
}
