package org.boardwright.dsl.checks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.BoardType;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Unit;
import org.eclipse.xtext.validation.Check;

/** Holds each value of a statement to its spec: its unit, its range, its steps and its length. */
public final class SpecChecks extends Checks {
    /** Finding a board's device takes a search through its statements. */
    private final Map<Board, BoardType> types = new HashMap<>();

    public SpecChecks(Findings findings) {
        super(findings);
    }

    @Check
    void valuesFitTheirSpecs(Statement statement) {
        StatementSpec spec = statement.eContainer() instanceof Board board
                ? types.computeIfAbsent(board, Catalogue::typeOf).specOf(statement)
                : Catalogue.specOf(statement);
        spec.place().ifPresent(place -> check(statement, place));
        for (ValueSpec value : spec.values()) {
            check(statement, value);
        }
    }

    private void check(Statement statement, ValueSpec spec) {
        Object value = spec.statedIn(statement).orElse(null);
        if (value == null) {
            return;
        }
        Optional<Range> range = spec.range();
        if (value instanceof Integer number && range.isPresent() && !range.get().contains(number)) {
            reportRange(Place.of(statement, spec.feature()), number, range.get(), spec.label());
        } else if (spec.kind() == ValueSpec.Kind.WHOLE_LIST && applies(statement, spec)) {
            checkList(statement, spec, (List<?>) value, range.orElseThrow());
        } else if (value instanceof Quantity quantity && spec.hasFixedUnits() && applies(statement, spec)) {
            checkQuantity(quantity, spec);
        } else if (value instanceof Scale scale) {
            checkScale(scale);
        } else if (value instanceof String text && range.isPresent()) {
            checkLength(
                    Place.of(statement, spec.feature()), text, range.get().max().intValue(), spec.label());
        }
    }

    /** That a value is out of place is the family's to say, and makes its content moot. */
    private boolean applies(Statement statement, ValueSpec spec) {
        return spec.appliesTo(statement, findings.stated((Block) statement.eContainer()));
    }

    private void checkQuantity(Quantity quantity, ValueSpec spec) {
        String what = "the " + spec.label();
        if (quantities.checkUnit(quantity, spec.units(), what)
                && spec.range(quantity.getUnit())
                        .map(range -> quantities.checkRange(quantity, range, what))
                        .orElse(true)) {
            spec.step().ifPresent(step -> checkStep(quantity, step, what));
        }
    }

    private void checkStep(Quantity quantity, BigDecimal step, String what) {
        BigDecimal value = quantity.getValue();
        if (step.equals(BigDecimal.ONE)) {
            quantities.checkNoFraction(quantity, what);
        } else if (value.remainder(step).signum() != 0) {
            BigDecimal below = value.divide(step, 0, RoundingMode.FLOOR).multiply(step);
            Unit unit = quantity.getUnit();
            report(
                    ProblemCode.LOGGER_STEP,
                    Place.of(quantity),
                    what + " goes in steps of " + Literals.quantity(step, unit) + "; use "
                            + Literals.quantity(below, unit) + " or " + Literals.quantity(below.add(step), unit),
                    Quantities.changeNumber(
                            quantity,
                            value.divide(step, 0, RoundingMode.HALF_UP).multiply(step)));
        }
    }

    private void checkList(Statement statement, ValueSpec spec, List<?> numbers, Range range) {
        Set<Integer> seen = new HashSet<>();
        for (int index = 0; index < numbers.size(); index++) {
            if (numbers.get(index) instanceof Integer number && !(range.contains(number) && seen.add(number))) {
                Place place =
                        Place.of(statement, Nodes.all(statement, spec.feature()).get(index));
                if (range.contains(number)) {
                    report(
                            ProblemCode.REPEATED_OPTION,
                            place,
                            spec.label() + " " + number + " is listed twice; remove one");
                } else {
                    reportRange(place, number, range, spec.label());
                }
                return;
            }
        }
    }

    private void checkLength(Place place, String text, int most, String what) {
        int length = text.codePointCount(0, text.length());
        if (length > most) {
            report(
                    ProblemCode.LABEL_LENGTH,
                    place,
                    "the " + what + " has " + length + " characters and the board keeps " + most + "; shorten it",
                    place.changeTo(Literals.quoted(text.substring(0, text.offsetByCodePoints(0, most)))));
        }
    }

    /** The scale's ends must differ, and it needs a unit. */
    private void checkScale(Scale scale) {
        if (scale.getFrom().compareTo(scale.getTo()) == 0) {
            report(
                    ProblemCode.EMPTY_SCALE,
                    Place.of(scale),
                    "both ends of the scale are " + Literals.number(scale.getTo())
                            + ", so every reading would be the same; give the values at the two ends of the input's range");
        }
        if (scale.getUnit() == null) {
            report(
                    ProblemCode.MISSING_UNIT,
                    Place.of(scale),
                    "the scale has no unit; add one in quotes, such as \"bar\", or \"\" for none",
                    Place.of(scale).append("\"\""));
        }
    }

    private void reportRange(Place place, int value, Range range, String what) {
        report(
                ProblemCode.OUT_OF_RANGE,
                place,
                what + " " + value + " is out of range; use " + range,
                place.changeTo(Literals.number(range.nearest(BigDecimal.valueOf(value)))));
    }
}
