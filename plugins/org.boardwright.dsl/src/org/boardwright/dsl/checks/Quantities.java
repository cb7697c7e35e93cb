package org.boardwright.dsl.checks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.syntax.Conversions;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.dsl.values.BadValue;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Numbers;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Literals;
import org.boardwright.model.Multiples;
import org.boardwright.model.Range;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Unit;
import org.eclipse.xtext.nodemodel.INode;

/** Checks numbers with units. What can be converted has been, so only the setting's own units pass. */
public final class Quantities {
    private final Findings findings;

    public Quantities(Findings findings) {
        this.findings = findings;
    }

    public boolean checkUnit(Quantity quantity, List<Unit> units, String what) {
        return checkUnit(quantity, units, units, what);
    }

    /** Of the allowed units, the likely ones are named and offered. */
    public boolean checkUnit(Quantity quantity, List<Unit> allowed, List<Unit> likely, String what) {
        if (Literals.mayBeThousands(quantity.getValue()) && !(allowed.contains(Unit.VOLT) && isInVolts(quantity))) {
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
        if (Conversions.isConverted(quantity)) {
            return Place.of(quantity).changeTo(Literals.quantity(value, quantity.getUnit()));
        }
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
        // Swapping one real unit for another would keep the number and change its meaning.
        List<QuickFix> fixes = Choices.unitsMeantBy(text).stream()
                .filter(units::contains)
                .map(unit -> place.changeTo(unit.getLiteral()))
                .toList();
        findings.add(ProblemCode.WRONG_UNIT, place, rule + ", not in " + Spelling.quote(text), fixes);
    }

    /** Volts often have three decimals, and never thousands; millivolts may have either. */
    private static boolean isInVolts(Quantity quantity) {
        return quantity.getUnit() == Unit.VOLT
                || Conversions.writtenUnit(quantity)
                        .filter(unit -> Multiples.areAlike(unit, Unit.VOLT.getLiteral()))
                        .isEmpty();
    }

    private static Place number(Quantity quantity) {
        return Place.of(quantity, BoardsPackage.Literals.QUANTITY__VALUE);
    }
}
