package org.boardwright.dsl.checks.device;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.dsl.values.BadValue;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Numbers;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Literals;
import org.boardwright.model.Multiples;
import org.boardwright.model.Names;
import org.boardwright.model.device.Code;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.device.UnfitValueException;
import org.boardwright.model.device.ValueFormat;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.StatedValue;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Holds a value to its point: after {@code set}, {@code default} and {@code is}. No fix changes what a value means. */
final class StatedValues {
    private static final int THOUSANDS_DIGITS = 3;

    private final Findings findings;

    StatedValues(Findings findings) {
        this.findings = findings;
    }

    /** A number must have the point's unit, or one of its kind. A choice may. */
    boolean checkUnit(StatedValue stated, DevicePoint point) {
        String written = stated.getUnit();
        ValueFormat format = point.format();
        if (written == null
                && format.isAmount()
                && stated.getNumber() != null
                && !point.unit().isEmpty()) {
            report(
                    ProblemCode.MISSING_UNIT,
                    Place.of(stated),
                    Spelling.quote(point.name()) + " needs a unit; add " + format.unitLiteral(),
                    List.of(Place.of(stated).append(format.unitLiteral())));
            return false;
        }
        if (written == null || format.isText() || isSpelling(written, point.unit())) {
            return true;
        }
        if (Multiples.areAlike(written, point.unit())) {
            return checkConversion(stated, point);
        }
        Place place = Place.of(stated, BoardsPackage.Literals.STATED_VALUE__UNIT);
        boolean isSlip = Choices.unitsMeantBy(written).stream()
                .anyMatch(unit -> unit.getLiteral().equals(point.unit()));
        report(
                ProblemCode.WRONG_UNIT,
                place,
                Spelling.quote(point.name())
                        + (point.unit().isEmpty()
                                ? " has no unit; convert the number if necessary, and remove "
                                : " is given in " + format.unitLiteral() + ", not in ")
                        + Spelling.quote(written),
                isSlip ? List.of(place.changeTo(format.unitLiteral())) : List.of());
        return false;
    }

    /** The point's decimals say nothing about a number in another unit, so 1.125 is then always ambiguous. */
    private boolean checkConversion(StatedValue stated, DevicePoint point) {
        if (Literals.mayBeThousands(stated.getNumber())) {
            reportAmbiguous(Place.of(stated, BoardsPackage.Literals.STATED_VALUE__NUMBER), stated.getNumber());
            return false;
        }
        if (Multiples.convert(stated.getNumber(), stated.getUnit(), point.unit())
                .isEmpty()) {
            report(
                    ProblemCode.INEXACT_VALUE,
                    Place.of(stated),
                    Spelling.quote(point.name()) + " is given in " + point.unit() + ", in which "
                            + Nodes.text(Nodes.of(stated)) + " has no exact form; write it in " + point.unit(),
                    List.of());
            return false;
        }
        return true;
    }

    /**
     * @param places the numbers of decimals that the point may have, from the fewest; the value must fit one
     * @return its raw value with the first that it fits, or empty once its problem is reported
     */
    Optional<BigInteger> check(StatedValue stated, DevicePoint point, List<Integer> places) {
        PointValue value = PointValue.of(stated, point.unit()).orElseThrow();
        if (stated.getNumber() != null
                && !checkSeparator(stated, BoardsPackage.Literals.STATED_VALUE__NUMBER, point, places)) {
            return Optional.empty();
        }
        UnfitValueException clearest = null;
        for (int each : places) {
            try {
                return Optional.of(point.raw(value, each));
            } catch (UnfitValueException unfit) {
                // The widest range, or else the finest steps.
                clearest = clearest == null || unfit.reason() == UnfitValueException.Reason.INEXACT ? unfit : clearest;
            }
        }
        report(stated, point, Objects.requireNonNull(clearest));
        return Optional.empty();
    }

    /** In 1.125 the point may mark thousands, unless the point has three decimals. */
    boolean checkSeparator(EObject owner, EStructuralFeature feature, DevicePoint point, List<Integer> places) {
        BigDecimal number = (BigDecimal) owner.eGet(feature);
        if (!Literals.mayBeThousands(number)) {
            return true;
        }
        // While the device decides, only a number that needs all three decimals cannot be taken for another.
        boolean needsThree = number.stripTrailingZeros().scale() == THOUSANDS_DIGITS;
        ValueFormat format = point.format(places.get(needsThree ? places.size() - 1 : 0));
        boolean isChoice = format.choice(new PointValue.Amount(number)).isPresent() && needsThree;
        if (isChoice || format.isAmount() && format.decimals() >= THOUSANDS_DIGITS) {
            return true;
        }
        reportAmbiguous(Place.of(owner, feature), number);
        return false;
    }

    void reportAmbiguous(Place place, BigDecimal number) {
        BadValue bad = Numbers.ambiguous(number.toPlainString(), number);
        report(
                bad.code(),
                place,
                String.valueOf(bad.getMessage()),
                bad.alternatives().stream().map(place::changeTo).toList());
    }

    private void report(StatedValue stated, DevicePoint point, UnfitValueException unfit) {
        Place place = Place.of(stated);
        String message = String.valueOf(unfit.getMessage());
        switch (unfit.reason()) {
            case CHOICE -> reportChoice(stated, point, message);
            case KIND -> report(ProblemCode.UNKNOWN_VALUE, place, message, respelt(stated, point));
            case INEXACT ->
                report(
                        ProblemCode.INEXACT_VALUE,
                        place,
                        message,
                        unfit.nearest().stream()
                                .map(number -> place.changeTo(Literals.unambiguous(number)
                                        + (stated.getUnit() == null
                                                ? ""
                                                : " " + point.format().unitLiteral())))
                                .toList());
            case TEXT -> report(ProblemCode.POINT_TEXT, place, message, List.of());
            default -> report(ProblemCode.OUT_OF_RANGE, place, message, List.of());
        }
    }

    /** A misspelt word gets a guess, and a raw code the name of its choice. A wrong number gets neither. */
    private void reportChoice(StatedValue stated, DevicePoint point, String message) {
        Place place = Place.of(stated);
        List<Code> choices = point.format().choices();
        String typed = Code.nameOf(PointValue.of(stated).orElseThrow());
        Optional<Code> meant;
        if (stated.getNumber() != null) {
            meant = choices.stream().anyMatch(Code::isNumber)
                    ? Optional.empty()
                    : point.encoding().code(stated.getNumber()).flatMap(raw -> choices.stream()
                            .filter(choice -> choice.raw().equals(raw))
                            .findFirst());
        } else {
            meant = choices.stream()
                    .filter(choice -> bare(choice.name()).equals(bare(typed)))
                    .findFirst()
                    .or(() -> misspelt(typed, choices));
        }
        report(
                ProblemCode.UNKNOWN_VALUE,
                place,
                meant.map(code -> Spelling.quote(typed) + " is not a choice of " + Spelling.quote(point.name())
                                + Spelling.guessOr(Optional.of(code.literal()), ""))
                        .orElse(message),
                place.changeTo(meant.map(Code::literal)));
    }

    /** Short names such as tc_k and tc_n, or pt100 and pt1000, are near and yet different things. */
    private Optional<Code> misspelt(String typed, List<Code> choices) {
        Stream<String> candidates = choices.stream()
                .map(Code::name)
                .filter(name -> name.replaceAll("\\D", "").equals(typed.replaceAll("\\D", ""))
                        && !name.matches("(?i)(.*[^\\p{L}])?\\p{L}{1,2}"));
        return findings.clearGuess(typed, candidates).flatMap(name -> choices.stream()
                .filter(choice -> choice.name().equals(name))
                .findFirst());
    }

    /** The same value with or without quotes. */
    private static List<QuickFix> respelt(StatedValue stated, DevicePoint point) {
        Place place = Place.of(stated);
        if (point.format().isText()) {
            return List.of(place.changeTo(Literals.quoted(Nodes.text(Nodes.of(stated)))));
        }
        return stated.getText() != null && stated.getText().matches("-?\\d+(\\.\\d+)?")
                ? List.of(place.changeTo(stated.getText()))
                : List.of();
    }

    private static String bare(String name) {
        return Names.fold(name).replaceAll("[ _]", "");
    }

    /** Letter case counts, as in mW and MW, but for the units that the whole language knows. */
    private static boolean isSpelling(String written, String unit) {
        return Normalizer.normalize(written, Normalizer.Form.NFKC)
                        .equals(Normalizer.normalize(unit, Normalizer.Form.NFKC))
                || Choices.findUnit(written)
                        .filter(known -> known.getLiteral().equals(unit.replace('º', '°')))
                        .isPresent();
    }

    private void report(ProblemCode code, Place place, String message, List<QuickFix> fixes) {
        findings.add(code, place, message, fixes);
    }
}
