package org.boardwright.model.device;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.Range;
import org.boardwright.model.device.UnfitValueException.Reason;

/**
 * What a point's raw values mean. It converts both ways, exactly: {@link #raw} gives nothing that the description does
 * not allow.
 *
 * @param range in the unit
 * @param choices off and on for a single bit that states none
 */
public record ValueFormat(
        Encoding encoding, Scaling scaling, String unit, Optional<Range> range, List<Code> choices, List<Code> faults) {
    public static final List<Code> OFF_AND_ON =
            List.of(new Code(Literals.onOff(false), BigInteger.ZERO), new Code(Literals.onOff(true), BigInteger.ONE));

    private static final int MOST_CHOICES_SHOWN = 12;
    private static final int MOST_FLOAT_DIGITS = 60;
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final Set<String> BARE_UNITS = Set.of("%", "°C", "°F");
    private static final Set<String> STATEMENT_WORDS = Set.of("device", "address", "set", "signal");

    public ValueFormat {
        choices = List.copyOf(choices);
        faults = List.copyOf(faults);
    }

    public boolean isOnOff() {
        return choices.equals(OFF_AND_ON);
    }

    public boolean isText() {
        return encoding.type() == Encoding.Type.TEXT;
    }

    public boolean isAmount() {
        return choices.isEmpty() && !isText();
    }

    /** With a factor of 10 to the minus so many. */
    public ValueFormat withDecimals(int decimals) {
        Scaling scaled = new Scaling(BigDecimal.ONE.movePointLeft(decimals), scaling.offset());
        return new ValueFormat(encoding, scaled, unit, range, choices, faults);
    }

    /** How many decimals its amounts can have. A float has any number. */
    public int decimals() {
        return encoding.isInteger()
                ? Math.max(
                        0, Math.max(scaling.factor().scale(), scaling.offset().scale()))
                : Integer.MAX_VALUE;
    }

    /** The amounts that both the range and the type allow. Empty for a float without a range. */
    public Optional<Range> limits() {
        if (!encoding.isInteger()) {
            return range;
        }
        Range held = scaling.apply(encoding.limits());
        return Optional.of(range.map(stated ->
                        new Range(stated.min().max(held.min()), stated.max().min(held.max())))
                .orElse(held));
    }

    public Optional<Code> choice(PointValue value) {
        String name = Code.nameOf(value);
        return choices.stream().filter(code -> Names.same(code.name(), name)).findFirst();
    }

    /** @param point its name, for the message */
    public BigInteger raw(String point, PointValue value) throws UnfitValueException {
        if (value instanceof PointValue.Fault || value instanceof PointValue.Unlisted) {
            throw unfit(Reason.FAULT, "'" + point + "' cannot be set to " + value);
        }
        if (!choices.isEmpty()) {
            return choice(value)
                    .orElseThrow(() -> unfit(
                            Reason.CHOICE, value + " is not a choice of '" + point + "'; use " + choicesInWords()))
                    .raw();
        }
        if (isText() && value instanceof PointValue.Text text) {
            return rawText(point, text.text());
        }
        if (!isText() && value instanceof PointValue.Amount amount) {
            return rawAmount(point, amount.number());
        }
        String wanted = isText() ? "text in double quotes" : "a number" + (unit.isEmpty() ? "" : " in " + unit);
        throw unfit(Reason.KIND, "'" + point + "' takes " + wanted + ", not " + value);
    }

    public PointValue value(BigInteger raw) {
        for (Code fault : faults) {
            if (fault.raw().equals(raw)) {
                return new PointValue.Fault(fault.name());
            }
        }
        for (Code choice : choices) {
            if (choice.raw().equals(raw)) {
                return new PointValue.Chosen(choice.name());
            }
        }
        if (!choices.isEmpty()) {
            return new PointValue.Unlisted(raw);
        }
        if (isText()) {
            return new PointValue.Text(text(raw));
        }
        return encoding.isInteger()
                ? new PointValue.Amount(scaling.apply(new BigDecimal(encoding.integer(raw))))
                : floatValue(raw);
    }

    /** For people: with the unit, where the value is a number. */
    public String show(PointValue value) {
        boolean isNumber = value instanceof PointValue.Amount
                || value instanceof PointValue.Chosen
                        && choice(value).filter(Code::isNumber).isPresent();
        return isNumber && !unit.isEmpty() ? value + " " + unit : value.toString();
    }

    /** As it stands after {@code set POINT}. Empty for a value that no file could set. */
    public Optional<String> literal(PointValue value) {
        try {
            raw("", value);
        } catch (UnfitValueException unfit) {
            return Optional.empty();
        }
        if (!choices.isEmpty()) {
            return choice(value).map(Code::literal);
        }
        return value instanceof PointValue.Amount amount
                ? Optional.of(Literals.unambiguous(amount.number()))
                        .filter(number -> number.length() <= Literals.MOST_NUMBER_CHARACTERS)
                        .map(number -> (number + " " + unitLiteral()).strip())
                : Optional.of(value.toString());
    }

    /** The unit as it stands after a number: in quotes unless it is a word, % or a temperature. */
    public String unitLiteral() {
        boolean bare = unit.isEmpty()
                || BARE_UNITS.contains(unit)
                || Code.isWord(unit) && !STATEMENT_WORDS.contains(Names.fold(unit));
        return bare ? unit : Literals.quoted(unit);
    }

    /** Such as "off, high or low". A long list is cut. */
    public String choicesInWords() {
        List<String> words = new ArrayList<>(
                choices.stream().limit(MOST_CHOICES_SHOWN).map(Code::literal).toList());
        String last = choices.size() > words.size()
                ? "one of " + (choices.size() - words.size()) + " more"
                : words.remove(words.size() - 1);
        return words.isEmpty() ? last : String.join(", ", words) + " or " + last;
    }

    private BigInteger rawAmount(String point, BigDecimal number) throws UnfitValueException {
        Optional<Range> limits = limits();
        if (limits.isPresent() && !limits.get().contains(number)) {
            throw unfit(
                    Reason.RANGE,
                    show(number) + " is out of range for '" + point + "'; use " + (limits.get() + " " + unit).strip());
        }
        BigInteger raw = encoding.isInteger() ? rawInteger(point, number) : rawFloat(point, number);
        for (Code fault : faults) {
            if (fault.raw().equals(raw)) {
                throw unfit(
                        Reason.FAULT,
                        "for '" + point + "', " + show(number) + " stands for the fault " + fault.literal()
                                + "; use another value");
            }
        }
        return raw;
    }

    private BigInteger rawInteger(String point, BigDecimal number) throws UnfitValueException {
        BigDecimal below = scaling.undo(number, RoundingMode.FLOOR);
        if (scaling.apply(below).compareTo(number) != 0) {
            throw inexact(
                    point, number, Stream.of(below, below.add(BigDecimal.ONE)).map(scaling::apply));
        }
        return encoding.code(below).orElseThrow();
    }

    /** Hardly any fraction is a float exactly, so a fraction is rounded. The whole part must be kept. */
    private BigInteger rawFloat(String point, BigDecimal number) throws UnfitValueException {
        int size = encoding.bitCount();
        BigDecimal wanted = scaling.undo(number);
        BigInteger raw = Floats.nearest(wanted, size)
                .orElseThrow(() -> unfit(Reason.RANGE, show(number) + " is too large for '" + point + "'"));
        BigDecimal error = new BigDecimal(Floats.value(raw, size)).subtract(wanted);
        boolean lost = error.abs().compareTo(HALF) >= 0 || raw.signum() == 0 && wanted.signum() != 0;
        if (lost && !floatValue(raw).equals(new PointValue.Amount(number))) {
            throw inexact(
                    point,
                    number,
                    Stream.of(raw, Floats.next(raw, size, error.signum() < 0))
                            .map(this::floatValue)
                            .flatMap(value ->
                                    value instanceof PointValue.Amount it ? Stream.of(it.number()) : Stream.empty()));
        }
        return raw;
    }

    /** The shortest number that gives these bits again. */
    private PointValue floatValue(BigInteger raw) {
        double held = Floats.value(raw, encoding.bitCount());
        if (!Double.isFinite(held)) {
            return new PointValue.Fault(Double.isNaN(held) ? "not a number" : "infinite");
        }
        BigDecimal exact = scaling.apply(new BigDecimal(held));
        for (int digits = 1; digits < MOST_FLOAT_DIGITS; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (Floats.nearest(scaling.undo(rounded), encoding.bitCount()).equals(Optional.of(raw))) {
                return new PointValue.Amount(rounded);
            }
        }
        return new PointValue.Amount(exact);
    }

    private BigInteger rawText(String point, String text) throws UnfitValueException {
        int most = encoding.bitCount() / Byte.SIZE;
        if (!text.chars().allMatch(character -> character >= ' ' && character <= '~')) {
            throw unfit(
                    Reason.TEXT,
                    "'" + point + "' takes only ASCII: letters without accents, digits, spaces and punctuation");
        }
        if (text.length() > most) {
            throw unfit(
                    Reason.TEXT,
                    "the text has " + text.length() + " characters and '" + point + "' keeps " + most + "; shorten it");
        }
        return new BigInteger(1, Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), most));
    }

    /** Without the zeros that pad it. A byte that is no printable ASCII becomes U+FFFD. */
    private String text(BigInteger raw) {
        StringBuilder text = new StringBuilder();
        int lowest = raw.signum() == 0 ? encoding.bitCount() : raw.getLowestSetBit() / Byte.SIZE * Byte.SIZE;
        for (int shift = encoding.bitCount() - Byte.SIZE; shift >= lowest; shift -= Byte.SIZE) {
            int character = raw.shiftRight(shift).intValue() & 0xFF;
            text.append(character >= ' ' && character <= '~' ? (char) character : '\uFFFD');
        }
        return text.toString();
    }

    private UnfitValueException inexact(String point, BigDecimal number, Stream<BigDecimal> neighbours) {
        List<BigDecimal> nearest = neighbours
                .filter(each -> limits().map(ends -> ends.contains(each)).orElse(true))
                .sorted()
                .toList();
        return new UnfitValueException(
                Reason.INEXACT,
                "'" + point + "' cannot hold " + show(number) + " exactly; use "
                        + (nearest.isEmpty()
                                ? "another value"
                                : nearest.stream().map(this::show).collect(Collectors.joining(" or "))),
                nearest);
    }

    private String show(BigDecimal number) {
        return show(new PointValue.Amount(number));
    }

    private static UnfitValueException unfit(Reason reason, String message) {
        return new UnfitValueException(reason, message, List.of());
    }
}
