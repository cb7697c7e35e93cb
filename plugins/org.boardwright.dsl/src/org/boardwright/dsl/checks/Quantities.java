package org.boardwright.dsl.checks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.dsl.values.BadValue;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Numbers;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Unit;
import org.eclipse.xtext.nodemodel.INode;

/** Checks numbers with units. Drivers take the number as it is written, so only the setting's own units pass. */
public final class Quantities {
    private record Multiple(String base, String factor) {}

    /** Units that the language does not take everywhere, but that a quick fix can convert. */
    private static final Map<String, Multiple> MULTIPLES = Map.of(
            "ms", new Multiple("s", "0.001"),
            "s", new Multiple("s", "1"),
            "min", new Multiple("s", "60"),
            "h", new Multiple("s", "3600"),
            "m", new Multiple("m", "1"),
            "km", new Multiple("m", "1000"),
            "ft", new Multiple("m", "0.3048"),
            "v", new Multiple("v", "1"),
            "mv", new Multiple("v", "0.001"));

    private final Findings findings;

    public Quantities(Findings findings) {
        this.findings = findings;
    }

    public boolean checkUnit(Quantity quantity, List<Unit> units, String what) {
        return checkUnit(quantity, units, units, what);
    }

    /** Of the allowed units, the likely ones are named and offered. */
    public boolean checkUnit(Quantity quantity, List<Unit> allowed, List<Unit> likely, String what) {
        if (Literals.mayBeThousands(quantity.getValue()) && !allowed.contains(Unit.VOLT)) {
            INode number = Nodes.of(quantity, BoardsPackage.Literals.QUANTITY__VALUE);
            BadValue bad = Numbers.ambiguous(Nodes.text(number), quantity.getValue());
            findings.add(
                    bad.code(),
                    number(quantity),
                    bad.getMessage(),
                    bad.alternatives().stream().map(number(quantity)::changeTo).toList());
            return false;
        }
        if (allowed.contains(quantity.getUnit())) {
            return true;
        }
        List<String> names = likely.stream().map(Unit::getLiteral).toList();
        List<INode> written = Nodes.all(quantity, BoardsPackage.Literals.QUANTITY__UNIT);
        if (written.isEmpty()) {
            Place place = Place.of(quantity);
            findings.add(
                    ProblemCode.MISSING_UNIT,
                    place,
                    what + " needs a unit; add " + Spelling.either(names),
                    names.stream().map(place::append).toList());
        } else {
            reportWrongUnit(quantity, written.get(0), likely, what + " is given in " + Spelling.either(names));
        }
        return false;
    }

    public boolean checkRange(Quantity quantity, Range range, String what) {
        if (range.contains(quantity.getValue())) {
            return true;
        }
        findings.add(
                ProblemCode.OUT_OF_RANGE,
                Place.of(quantity),
                what + " of " + Literals.quantity(quantity) + " is out of range; use " + range + " "
                        + quantity.getUnit().getLiteral(),
                List.of(changeNumber(quantity, range.nearest(quantity.getValue()))));
        return false;
    }

    public boolean checkNoFraction(Quantity quantity, String what) {
        if (quantity.getValue().stripTrailingZeros().scale() <= 0) {
            return true;
        }
        findings.add(
                ProblemCode.NOT_WHOLE,
                Place.of(quantity),
                what + " takes whole " + quantity.getUnit().getLiteral() + ", not " + Literals.quantity(quantity),
                List.of(changeNumber(quantity, quantity.getValue().setScale(0, RoundingMode.HALF_UP))));
        return false;
    }

    public static QuickFix changeNumber(Quantity quantity, BigDecimal value) {
        Place place = number(quantity);
        return QuickFix.of(
                "Change to '" + Literals.quantity(value, quantity.getUnit()) + "'",
                place.offset(),
                place.length(),
                Literals.unambiguous(value));
    }

    private void reportWrongUnit(Quantity quantity, INode written, List<Unit> units, String rule) {
        Place place = Place.of(quantity, written);
        String text = Nodes.text(written);
        Multiple from = MULTIPLES.get(text.toLowerCase(Locale.ROOT));
        Multiple to = MULTIPLES.get(units.get(0).getLiteral().toLowerCase(Locale.ROOT));
        List<QuickFix> fixes;
        if (from != null && to != null && from.base().equals(to.base())) {
            BigDecimal converted =
                    quantity.getValue().multiply(new BigDecimal(from.factor())).divide(new BigDecimal(to.factor()));
            fixes = List.of(Place.of(quantity)
                    .changeTo(
                            Literals.unambiguous(converted) + " " + units.get(0).getLiteral()));
        } else {
            // Swapping one real unit for another would keep the number and change its meaning.
            fixes = Choices.unitsMeantBy(text).stream()
                    .filter(units::contains)
                    .map(unit -> place.changeTo(unit.getLiteral()))
                    .toList();
        }
        findings.add(ProblemCode.WRONG_UNIT, place, rule + ", not in " + Spelling.quote(text), fixes);
    }

    private static Place number(Quantity quantity) {
        return Place.of(quantity, BoardsPackage.Literals.QUANTITY__VALUE);
    }
}
