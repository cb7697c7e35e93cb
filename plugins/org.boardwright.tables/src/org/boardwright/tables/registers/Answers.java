package org.boardwright.tables.registers;

import java.util.Optional;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.RegisterTable;

/** What the user knows of a table and the table does not say. */
public record Answers(
        Optional<NumberingKind> numbering,
        Optional<Factor> factor,
        Optional<RegisterTable> table,
        Optional<Ranges> ranges) {
    public static final Answers NONE =
            new Answers(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** What the factor does to the register's number. */
    public enum Factor {
        MULTIPLIES,
        DIVIDES
    }

    /** Whether ranges and defaults are given after the factor or before it. */
    public enum Ranges {
        SCALED,
        RAW
    }
}
