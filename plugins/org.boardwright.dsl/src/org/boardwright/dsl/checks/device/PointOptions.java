package org.boardwright.dsl.checks.device;

import static org.boardwright.model.elements.BoardsPackage.Literals.NAMED_CODE__RAW;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__BITS;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__BOUNDS;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__CHOICES;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__COUNT;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__DECIMALS_POINT;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__FACTOR;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__FAULTS;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__FIRST;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__LOW_FIRST;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__OFFSET;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__RESTART;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__ROLE;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__STEP;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__SWAP_BYTES;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__TEXT_LENGTH;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__TYPE;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__UNIT;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__WRITE_AT;
import static org.boardwright.model.elements.BoardsPackage.Literals.POINT_DEFINITION__WRITE_ONLY;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.Phrases;
import org.boardwright.model.Range;
import org.boardwright.model.device.Code;
import org.boardwright.model.device.Definitions;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.device.Encoding;
import org.boardwright.model.device.PointValue;
import org.boardwright.model.elements.BitSpan;
import org.boardwright.model.elements.Bounds;
import org.boardwright.model.elements.CodeList;
import org.boardwright.model.elements.NamedCode;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.ReadingDefinition;
import org.boardwright.model.elements.SettingDefinition;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Whether the options of one point's definition go together. Each method stops at the first error. */
final class PointOptions {
    private static final List<EStructuralFeature> OF_NUMBERS = List.of(
            POINT_DEFINITION__FACTOR,
            POINT_DEFINITION__OFFSET,
            POINT_DEFINITION__DECIMALS_POINT,
            POINT_DEFINITION__BOUNDS);
    private static final List<EStructuralFeature> OF_REGISTERS = List.of(
            POINT_DEFINITION__TYPE,
            POINT_DEFINITION__TEXT_LENGTH,
            POINT_DEFINITION__BITS,
            POINT_DEFINITION__LOW_FIRST,
            POINT_DEFINITION__SWAP_BYTES);
    private static final List<EStructuralFeature> NOT_OF_TEXT = List.of(
            POINT_DEFINITION__BITS,
            POINT_DEFINITION__LOW_FIRST,
            POINT_DEFINITION__UNIT,
            POINT_DEFINITION__CHOICES,
            POINT_DEFINITION__FAULTS,
            POINT_DEFINITION__ROLE);
    private static final List<EStructuralFeature> OF_WRITING = List.of(
            POINT_DEFINITION__WRITE_AT,
            POINT_DEFINITION__WRITE_ONLY,
            POINT_DEFINITION__ROLE,
            POINT_DEFINITION__RESTART);

    private final Findings findings;
    private final PointDefinition point;

    PointOptions(Findings findings, PointDefinition point) {
        this.findings = findings;
        this.point = point;
    }

    boolean check() {
        return fitTheKind() && fitTheType() && bitsExist() && fitTheValue() && fitEachOther() && codesFit();
    }

    private boolean fitTheKind() {
        if (point instanceof ReadingDefinition) {
            return lacks(OF_WRITING, "a reading is never written", "remove it, or make the point a setting");
        }
        return point instanceof SettingDefinition
                || lacks(
                        List.of(POINT_DEFINITION__ROLE),
                        "an output does not follow the bus",
                        "make the point a setting");
    }

    private boolean fitTheType() {
        Encoding whole = Definitions.wholeEncoding(point).orElseThrow();
        if (whole.width() == 1 && point.isLowFirst() && whole.type() != Encoding.Type.BIT && whole.isInteger()) {
            warn(
                    POINT_DEFINITION__LOW_FIRST,
                    "one register has no word order; state a wider type, or use 'swap_bytes'");
        }
        return switch (whole.type()) {
            case BIT -> lacks(OF_REGISTERS, "a coil or a discrete input is one bit", "remove it");
            case TEXT ->
                lacks(OF_NUMBERS, "this point is text", "remove it")
                        && lacks(NOT_OF_TEXT, "this point is text", "remove it");
            case FLOAT -> lacks(List.of(POINT_DEFINITION__BITS), "a float has no parts", "use an integer type");
            default -> true;
        };
    }

    private boolean bitsExist() {
        BitSpan bits = point.getBits();
        if (bits == null || Definitions.encoding(point).isPresent()) {
            return true;
        }
        Encoding whole = Definitions.wholeEncoding(point).orElseThrow();
        Range all = Range.of(0, whole.bitCount() - 1);
        if (bits.getTo() != null && all.contains(bits.getFrom()) && all.contains(bits.getTo())) {
            return crossed(bits, "the lower bit", bits.getTo() + " to " + bits.getFrom());
        }
        return fail(
                ProblemCode.OUT_OF_RANGE,
                Place.of(bits),
                "this point has the bits " + all + "; count from 0, or state a wider type");
    }

    private boolean fitTheValue() {
        if (Definitions.encoding(point).orElseThrow().bitCount() == 1 && point.getChoices() == null) {
            return lacks(OF_NUMBERS, "a single bit is on or off", "remove it");
        }
        for (EStructuralFeature option : point.getChoices() == null ? List.<EStructuralFeature>of() : OF_NUMBERS) {
            if (point.eIsSet(option)) {
                warn(option, "a point with choices takes only those, so " + name(option) + " does nothing; remove it");
            }
        }
        if (point.getFactor() != null && point.getFactor().signum() == 0) {
            return fail(
                    ProblemCode.ZERO_FACTOR,
                    Place.of(point, POINT_DEFINITION__FACTOR),
                    "with a factor of 0 every value would be the same; use another, or remove it");
        }
        Bounds bounds = point.getBounds();
        return bounds == null
                || bounds.getFrom().compareTo(bounds.getTo()) <= 0
                || crossed(
                        bounds,
                        "the lower end",
                        Literals.unambiguous(bounds.getTo()) + " to " + Literals.unambiguous(bounds.getFrom()));
    }

    private boolean fitEachOther() {
        if (point.getCount() != null && point.getCount() < 1) {
            return fail(
                    ProblemCode.OUT_OF_RANGE,
                    Place.of(point, POINT_DEFINITION__COUNT),
                    "a count of " + point.getCount() + " gives no point; use 1 or more");
        }
        return (point.getCount() != null
                        || lacks(
                                List.of(POINT_DEFINITION__STEP, POINT_DEFINITION__FIRST),
                                "this point is not repeated",
                                "add 'count'"))
                && (point.getDecimalsPoint() == null
                        || lacks(
                                List.of(POINT_DEFINITION__FACTOR),
                                "'decimals' gives this point its factor",
                                "keep one of the two"))
                && (!point.isSetRole()
                        || lacks(
                                List.of(POINT_DEFINITION__COUNT, POINT_DEFINITION__DECIMALS_POINT),
                                "a point with a role is one plain value",
                                "remove it"))
                && (!point.isWriteOnly()
                        || !Definitions.encoding(point).orElseThrow().isField()
                        || lacks(
                                List.of(POINT_DEFINITION__BITS),
                                "the other bits of a 'write_only' register cannot be read and kept",
                                "describe the whole register"));
    }

    /** One name may stand for several faults, but for only one choice. */
    private boolean codesFit() {
        Map<BigInteger, String> raws = new HashMap<>();
        return (point.getChoices() == null || codesFit(point.getChoices(), "choice", raws))
                && (point.getFaults() == null || codesFit(point.getFaults(), "fault", raws));
    }

    private boolean codesFit(CodeList list, String kind, Map<BigInteger, String> raws) {
        if (list.getCodes().isEmpty()) {
            return fail(ProblemCode.MISSING_SETTING, Place.of(list), "there is no " + kind + " here; add NAME = RAW");
        }
        Encoding encoding = Definitions.encoding(point).orElseThrow();
        Set<String> names = new HashSet<>();
        for (NamedCode code : list.getCodes()) {
            String name = Code.nameOf(PointValue.of(code.getName()).orElseThrow());
            if (name.isBlank()) {
                return fail(
                        ProblemCode.MISSING_SETTING,
                        Place.of(code.getName()),
                        "this " + kind + " has no name; give it one");
            }
            if (!names.add(Names.fold(name)) && list == point.getChoices()) {
                return fail(
                        ProblemCode.REPEATED_NAME,
                        Place.of(code.getName()),
                        "there is already a choice named " + Spelling.quote(name) + "; rename one of them");
            }
            if (!rawFits(code, encoding)) {
                return false;
            }
            String holder = raws.putIfAbsent(Definitions.raw(code, encoding).orElseThrow(), name);
            if (holder != null) {
                return fail(
                        ProblemCode.REPEATED_OPTION,
                        Place.of(code, NAMED_CODE__RAW),
                        "this raw value already stands for " + Spelling.quote(holder) + "; keep one name for it");
            }
        }
        return true;
    }

    private boolean rawFits(NamedCode code, Encoding encoding) {
        boolean isDecimal = !code.getRaw().startsWith("0x");
        if (isDecimal && encoding.isInteger() && Literals.mayBeThousands(new BigDecimal(code.getRaw()))) {
            new StatedValues(findings).reportAmbiguous(Place.of(code, NAMED_CODE__RAW), new BigDecimal(code.getRaw()));
            return false;
        }
        if (Definitions.raw(code, encoding).isPresent()) {
            return true;
        }
        return fail(
                ProblemCode.OUT_OF_RANGE,
                Place.of(code, NAMED_CODE__RAW),
                "this raw value does not fit in the point's " + Phrases.count(encoding.bitCount(), "bit")
                        + (encoding.isInteger() ? "; use a whole number from " + encoding.limits() : "; correct it"));
    }

    private boolean lacks(List<EStructuralFeature> options, String cause, String remedy) {
        for (EStructuralFeature option : options) {
            if (point.eIsSet(option)) {
                return fail(
                        ProblemCode.MISPLACED_OPTION,
                        Place.of(point, option),
                        cause + ", so " + name(option) + " does not apply; " + remedy);
            }
        }
        return true;
    }

    private boolean crossed(EObject span, String lower, String meant) {
        Place place = Place.of(span);
        findings.add(
                ProblemCode.CROSSED_LIMITS,
                place,
                lower + " comes first; write " + meant,
                List.of(place.changeTo(meant)));
        return false;
    }

    private static String name(EStructuralFeature option) {
        String keyword = DeviceSpecs.SETTING.value(option).orElseThrow().keyword();
        return keyword.isEmpty() ? "a type" : "'" + keyword + "'";
    }

    private void warn(EStructuralFeature option, String message) {
        findings.add(ProblemCode.NO_EFFECT, Place.of(point, option), message, List.of());
    }

    private boolean fail(ProblemCode code, Place place, String message) {
        findings.add(code, place, message, List.of());
        return false;
    }
}
