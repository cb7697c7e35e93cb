package org.boardwright.tables;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;

/** Gathers what is wrong with a table's rows, so that all of it is told at once. */
public final class RowErrors {
    private record Fault(String place, int row, String reason) {}

    private final Set<Fault> faults = new LinkedHashSet<>();

    public void add(TableRow<?> row, String reason) {
        faults.add(new Fault(row.place(), row.number(), reason));
    }

    /** For an error that belongs to no row. */
    public void add(String place, String reason) {
        faults.add(new Fault(place, Integer.MAX_VALUE, reason));
    }

    public void throwIfAny() throws TableException {
        if (!faults.isEmpty()) {
            throw new TableException(faults.stream()
                    .sorted(Comparator.comparingInt(Fault::row))
                    .map(fault -> TableException.line(fault.place(), fault.reason()))
                    .toList());
        }
    }
}
