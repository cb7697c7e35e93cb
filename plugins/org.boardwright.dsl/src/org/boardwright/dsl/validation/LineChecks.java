package org.boardwright.dsl.validation;

import java.math.BigDecimal;
import java.util.List;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.checks.Quantities;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BusFacts;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Baud;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Converter;
import org.boardwright.model.elements.Length;
import org.boardwright.model.elements.Line;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Unit;
import org.eclipse.xtext.validation.Check;

/** A bus's cable and converter, whatever boards are on it. */
final class LineChecks extends Checks {
    LineChecks(Findings findings) {
        super(findings);
    }

    @Check
    void baud(Baud baud) {
        if (baud.getValue() <= 0) {
            report(
                    ProblemCode.OUT_OF_RANGE,
                    Place.value(baud),
                    "a speed of " + baud.getValue() + " baud is impossible; use the boards' speed, such as 9600");
        }
    }

    @Check
    void length(Length length) {
        if (findings.isSound(length) && length.getValue().getValue().signum() < 0) {
            report(
                    ProblemCode.OUT_OF_RANGE,
                    Place.value(length),
                    "a length cannot be below zero",
                    Quantities.changeNumber(
                            length.getValue(), length.getValue().getValue().negate()));
        }
    }

    @Check
    void converter(Converter converter) {
        if (converter.getPairs() == null) {
            Place place = Place.of(converter);
            report(
                    ProblemCode.MISSING_SETTING,
                    place,
                    "the converter's wiring is not stated; add 'pairs 1' or 'pairs 2'",
                    place.append("pairs 1"),
                    place.append("pairs 2"));
        }

        Quantity termination = converter.getTermination();
        if (termination != null
                && termination.getUnit() == Unit.OHM
                && !Literals.mayBeThousands(termination.getValue())) {
            List<BigDecimal> fitted = BusFacts.ILPH_TERMINATION_OHMS.stream()
                    .map(BigDecimal::valueOf)
                    .toList();
            if (fitted.stream().noneMatch(ohms -> ohms.compareTo(termination.getValue()) == 0)) {
                report(
                        ProblemCode.OUT_OF_RANGE,
                        Place.of(termination),
                        "the ILPH has no termination of " + Literals.quantity(termination) + "; use "
                                + Spelling.either(fitted) + " ohm, or none",
                        fitted.stream()
                                .map(ohms -> Quantities.changeNumber(termination, ohms))
                                .toList());
            }
        }
    }

    @Check
    void cableAndConverterFit(Bus bus) {
        Configuration stated = merged(bus);
        if (!isSettled(stated, Line.class)) {
            return;
        }
        LineType line = BusSpecs.line(stated);
        List<Converter> converters = sound(stated, Converter.class);
        if (!converters.isEmpty() && !BusFacts.ILPH_LINES.contains(line)) {
            reportNeed(
                    ProblemCode.UNSUPPORTED_LINE,
                    stated,
                    converters.get(0),
                    Line.class,
                    "line rs485",
                    "the ILPH drives " + Spelling.either(BusFacts.ILPH_LINES) + ", but this line is " + line
                            + "; change the line type");
            // The line type is in doubt, and all else about the bus depends on it.
            findings.markIncomplete(bus);
            return;
        }
        converters.forEach(converter -> checkConverter(stated, converter, line));
        int most = line == LineType.RS232 ? BusFacts.RS232_METRES : BusFacts.BALANCED_METRES;
        for (Length length : sound(stated, Length.class)) {
            if (line != LineType.CURRENT_LOOP
                    && !Range.of(0, most).contains(length.getValue().getValue())) {
                report(
                        ProblemCode.LINE_TOO_LONG,
                        Place.value(length),
                        line + " reaches " + most + " m, not " + Literals.quantity(length.getValue())
                                + (line == LineType.RS232
                                        ? "; shorten the cable or use rs485"
                                        : "; shorten the cable or split the bus"));
            }
        }
    }

    private void checkConverter(Configuration bus, Converter converter, LineType line) {
        if (line == LineType.RS422 && converter.getPairs() == 1) {
            Place place = Place.of(converter, BoardsPackage.Literals.CONVERTER__PAIRS);
            report(
                    ProblemCode.CONVERTER_WIRING,
                    place,
                    "rs422 needs two pairs; use 'pairs 2', or rs485 on one pair",
                    place.changeTo("2"));
        }
        for (Baud baud : sound(bus, Baud.class)) {
            if (baud.getValue() > BusFacts.ILPH_BAUD) {
                report(
                        ProblemCode.UNSUPPORTED_BAUD,
                        Place.value(baud),
                        "the ILPH takes at most " + BusFacts.ILPH_BAUD + " baud; choose a lower speed");
            }
        }
    }
}
