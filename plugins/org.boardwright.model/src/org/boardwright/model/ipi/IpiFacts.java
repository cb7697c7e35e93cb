package org.boardwright.model.ipi;

import java.util.List;
import java.util.Objects;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.elements.InputModules;
import org.boardwright.model.elements.Modules;
import org.boardwright.model.elements.OutputModules;

/** The iPi's ranges and defaults. */
public final class IpiFacts {
    public static final Range ANSWER_TIME_MS = Range.of(0, 155);

    private IpiFacts() {}

    /** The extension modules that the file lists, in order. */
    public static List<Integer> modules(Configuration ipi, boolean outputs) {
        Class<? extends Modules> kind = outputs ? OutputModules.class : InputModules.class;
        return ipi.all(kind).stream()
                .flatMap(list -> list.getNumbers().stream())
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    /** Every terminal of the base unit and the listed modules. */
    public static List<IpiPoint> points(Configuration ipi, boolean outputs) {
        return IpiPoint.withModules(outputs, modules(ipi, outputs));
    }
}
