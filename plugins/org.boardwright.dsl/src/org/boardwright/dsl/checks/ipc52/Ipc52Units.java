package org.boardwright.dsl.checks.ipc52;

import org.boardwright.dsl.checks.Quantities;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.ipc52.Temperatures;

/** The ranges of the IPC 52's adjustments, set-points and hystereses, in each of their units. */
final class Ipc52Units {
    private Ipc52Units() {}

    /** Checks that the card can store the quantity, whose unit must be one of {@link Ipc52Facts#UNITS}. */
    static void checkStorable(Quantities quantities, Quantity quantity, Temperatures kind, String what) {
        if (!Ipc52Facts.STORED.contains(kind.stored(quantity))) {
            quantities.checkRange(quantity, kind.within(Ipc52Facts.STORED, quantity.getUnit()), what);
        } else if (quantity.getUnit() == Unit.COUNTS) {
            quantities.checkNoFraction(quantity, what);
        }
    }

    /** What a probe measures, in the card's stored numbers. */
    static Range storedRange(Probe probe) {
        Range range = ProbeFacts.of(probe).range();
        Unit unit = ProbeFacts.of(probe).units().get(0);
        return new Range(
                Temperatures.ABSOLUTE.stored(range.min(), unit), Temperatures.ABSOLUTE.stored(range.max(), unit));
    }
}
