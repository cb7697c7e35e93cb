package org.boardwright.model.device;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.elements.BoardsPackage;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A point in words, for forms, hovers and completion. */
public final class PointFacts {
    private PointFacts() {}

    /** The values that it takes, such as "0.1 to 999.9 °C, in steps of 0.1". */
    public static String allowed(DevicePoint point) {
        ValueFormat format = point.format();
        if (!format.choices().isEmpty()) {
            return format.choicesInWords();
        }
        if (format.isText()) {
            return "at most " + format.encoding().bitCount() / Byte.SIZE + " characters";
        }
        // With decimals from another point, what the register can hold is not known here.
        Optional<Range> limits = point.decimals().isPresent() ? format.range() : format.limits();
        String numbers = limits.map(range -> (range + " " + format.unit()).strip())
                .orElse("a number" + (format.unit().isEmpty() ? "" : " in " + format.unit()));
        BigDecimal step = format.scaling().factor().abs();
        boolean hasSteps = format.encoding().isInteger() && step.compareTo(BigDecimal.ONE) != 0;
        return numbers
                + point.decimals()
                        .map(other -> ", with as many decimals as '" + other + "' says")
                        .orElse(hasSteps ? ", in steps of " + Literals.number(step) : "");
    }

    /** What a new device holds, with its unit. */
    public static Optional<String> usual(DevicePoint point) {
        return point.defaultValue().map(point.format()::show);
    }

    /** What to know before it is written, in sentences. */
    public static List<String> cautions(DevicePoint point) {
        List<String> cautions = new ArrayList<>();
        if (point.kind() == DevicePoint.Kind.OUTPUT) {
            cautions.add(DeviceSpecs.OUTPUT.help());
        }
        if (point.writeOnly()) {
            cautions.add(helpOf(BoardsPackage.Literals.POINT_DEFINITION__WRITE_ONLY));
        }
        if (point.restart()) {
            cautions.add(helpOf(BoardsPackage.Literals.POINT_DEFINITION__RESTART));
        }
        return cautions;
    }

    private static String helpOf(EStructuralFeature option) {
        return DeviceSpecs.SETTING.value(option).orElseThrow().help();
    }
}
