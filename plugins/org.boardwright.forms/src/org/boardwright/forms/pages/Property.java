package org.boardwright.forms.pages;

import java.util.function.Function;
import java.util.function.Predicate;

/** A field or a column: how one value of a slot is entered. */
public record Property(String label, String help, int weight, Function<Slot, Input> input) {
    public Property(String label, String help, int weight, Input input) {
        this(label, help, weight, slot -> input);
    }

    /** A column that is worked out and cannot be changed. */
    public static Property shown(String label, String help, int weight, Function<Slot, String> text) {
        return new Property(label, help, weight, slot -> Input.shown(text.apply(slot)));
    }

    public static Property name(int weight) {
        return new Property(
                "Name",
                "Your name for the signal, as in plans and the monitor. Deleting it empties the row.",
                weight,
                Input.name());
    }

    public static Property state(int weight, Predicate<Slot> applies) {
        return new Property(
                "State", "Outputs are switched only by a download with outputs.", weight, slot -> Input.state()
                        .onlyIf(applies.test(slot)));
    }

    public static Property scale(int weight, Predicate<Slot> applies) {
        return new Property(
                "Scale",
                "What the two ends of the input's range stand for, such as: 0 to 250 Pa",
                weight,
                slot -> Input.scale().onlyIf(applies.test(slot)));
    }
}
