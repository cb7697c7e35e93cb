package org.boardwright.core.driver;

import java.util.List;

/** Switches or jumpers in their wanted positions, for each front to draw in its own way. */
public sealed interface Drawing {
    /** From switch 1 upwards; true is ON. */
    record DipSwitch(String name, List<Boolean> positions) implements Drawing {}

    record Jumpers(List<Jumper> jumpers) implements Drawing {}

    /**
     * A row of pins, or a solder bridge as two pins.
     *
     * @param bridges each number joins that pin, counted from 1, to the next
     * @param caption the position in words, such as "1-2, 3-4" or "open"
     */
    record Jumper(String name, int pins, List<Integer> bridges, String caption) {
        public static Jumper twoPins(String name, boolean closed) {
            return new Jumper(name, 2, closed ? List.of(1) : List.of(), closed ? "closed" : "open");
        }

        /** Where the manual names the position but does not show its pins. */
        public static Jumper named(String name, String position) {
            return new Jumper(name, 0, List.of(), position);
        }
    }
}
