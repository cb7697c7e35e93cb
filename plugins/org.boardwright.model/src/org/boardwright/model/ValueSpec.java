package org.boardwright.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.Unit;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One value of a statement: what it takes, and what it is called. It never changes; the methods that describe it
 * further give a copy. Methods that take a statement accept one that is half typed or has errors.
 */
public final class ValueSpec {
    public enum Kind {
        WHOLE,
        /** Whole numbers, each at most once. */
        WHOLE_LIST,
        DECIMAL,
        /** A number with a unit. */
        QUANTITY,
        CHOICE,
        /** A setting that is on or off. */
        TOGGLE,
        /** What an output is switched to. Without it, the output stays as it is. */
        STATE,
        /** The keyword alone is the value. */
        FLAG,
        TEXT,
        SCALE,
        /** The user's name for a signal. */
        NAME,
        /** Names a signal: of this board, or of the one that a {@link #BOARD} before it names. */
        SIGNAL,
        BOARD
    }

    public static final BigDecimal FAHRENHEIT_PER_KELVIN = new BigDecimal("1.8");

    private final Kind kind;
    private final EStructuralFeature feature;
    private final String label;
    private final String help;
    private String keyword = "";
    private List<Unit> units = List.of();
    private Optional<Range> range = Optional.empty();
    private Optional<BigDecimal> step = Optional.empty();
    private Optional<BigDecimal> zeroKelvin = Optional.empty();
    private List<Choice> choices = List.of();
    private Optional<String> defaultValue = Optional.empty();
    private @Nullable BiPredicate<Statement, Configuration> applies;
    private @Nullable BiFunction<Statement, Configuration, List<Choice>> narrowedChoices;
    private @Nullable BiFunction<Statement, Configuration, List<Unit>> narrowedUnits;

    /** @param label as it stands inside a sentence, such as "input filter" or "PB line" */
    public ValueSpec(Kind kind, EStructuralFeature feature, String label, String help) {
        this.kind = kind;
        this.feature = feature;
        this.label = label;
        this.help = help;
    }

    public static ValueSpec whole(EStructuralFeature feature, String label, Range range, String help) {
        return new ValueSpec(feature.isMany() ? Kind.WHOLE_LIST : Kind.WHOLE, feature, label, help).within(range);
    }

    public static ValueSpec quantity(EStructuralFeature feature, String label, List<Unit> units, String help) {
        ValueSpec spec = new ValueSpec(Kind.QUANTITY, feature, label, help);
        spec.units = units;
        return spec;
    }

    /** A quantity without a fraction. */
    public static ValueSpec whole(EStructuralFeature feature, String label, Range range, Unit unit, String help) {
        return quantity(feature, label, List.of(unit), help).within(range).inStepsOf(1);
    }

    public static ValueSpec choice(EStructuralFeature feature, String label, String help, Choice... choices) {
        return new ValueSpec(Kind.CHOICE, feature, label, help).among(List.of(choices));
    }

    /** Toggles are off where the file leaves them out. */
    public static ValueSpec toggle(String label, String help) {
        return new ValueSpec(Kind.TOGGLE, BoardsPackage.Literals.TOGGLE__VALUE, label, help)
                .among(SignalSpecs.ON_OR_OFF)
                .byDefault(Switch.OFF);
    }

    public static ValueSpec flag(EStructuralFeature feature, String label, String help) {
        return new ValueSpec(Kind.FLAG, feature, label, help).after(feature.getName());
    }

    /** Makes the value an option, which this keyword opens. */
    public ValueSpec after(String word) {
        ValueSpec copy = copy();
        copy.keyword = word;
        return copy;
    }

    /** In the first of the units; for a text, the number of its characters. */
    public ValueSpec within(Range limits) {
        ValueSpec copy = copy();
        copy.range = Optional.of(limits);
        return copy;
    }

    public ValueSpec inStepsOf(int size) {
        ValueSpec copy = copy();
        copy.step = Optional.of(BigDecimal.valueOf(size));
        return copy;
    }

    /** A temperature that may also be given in K. */
    public ValueSpec asTemperature() {
        ValueSpec copy = copy();
        copy.zeroKelvin = Optional.of(new BigDecimal("-273.15"));
        return copy;
    }

    /** A difference of temperatures, of which 1 K is 1 °C. */
    public ValueSpec asTemperatureDifference() {
        ValueSpec copy = copy();
        copy.zeroKelvin = Optional.of(BigDecimal.ZERO);
        return copy;
    }

    public ValueSpec among(List<Choice> all) {
        ValueSpec copy = copy();
        copy.choices = all;
        return copy;
    }

    /** @param value as the language writes it */
    public ValueSpec byDefault(Object value) {
        ValueSpec copy = copy();
        copy.defaultValue = Optional.of(value.toString());
        return copy;
    }

    public ValueSpec onlyIf(BiPredicate<Statement, Configuration> condition) {
        ValueSpec copy = copy();
        copy.applies = condition;
        return copy;
    }

    /** The choices depend on the rest of the statement or of the block. */
    public ValueSpec choicesFrom(BiFunction<Statement, Configuration, List<Choice>> narrowed) {
        ValueSpec copy = copy();
        copy.narrowedChoices = narrowed;
        return copy;
    }

    /** The units depend on the rest of the statement or of the block, so the family's own checks judge the value. */
    public ValueSpec unitsFrom(BiFunction<Statement, Configuration, List<Unit>> narrowed) {
        ValueSpec copy = copy();
        copy.narrowedUnits = narrowed;
        return copy;
    }

    public Kind kind() {
        return kind;
    }

    /** Of the statement's class, or of an element that the statement holds. */
    public EStructuralFeature feature() {
        return feature;
    }

    /** False for a value of an element that the statement holds. */
    public boolean isOwn() {
        EClass owner = feature.getEContainingClass();
        return owner == BoardsPackage.Literals.TAGGED || BoardsPackage.Literals.STATEMENT.isSuperTypeOf(owner);
    }

    /** Empty for a value that stands without one. */
    public String keyword() {
        return keyword;
    }

    public String label() {
        return label;
    }

    /** The label as a heading. */
    public String title() {
        return Phrases.capitalised(label);
    }

    public String help() {
        return help;
    }

    /** All that it takes anywhere. */
    public List<Unit> units() {
        return units;
    }

    /** Those that it takes here, the likeliest first. */
    public List<Unit> units(Statement statement, Configuration block) {
        BiFunction<Statement, Configuration, List<Unit>> narrowed = narrowedUnits;
        return narrowed != null ? narrowed.apply(statement, block) : units;
    }

    /** A quantity in the first of the units, as the language writes it. */
    public String literal(BigDecimal number) {
        return Literals.quantity(number, units.get(0));
    }

    /** The number in the first of the units; empty unless it is written in a unit that gives that exactly. */
    public Optional<BigDecimal> converted(BigDecimal number, String unit) {
        return Multiples.isKelvin(unit)
                ? zeroKelvin.map(zero -> new BigDecimal(Literals.unambiguous(zero.add(number))))
                : Multiples.convert(number, unit, units.get(0).getLiteral());
    }

    public boolean hasFixedUnits() {
        return narrowedUnits == null;
    }

    public Optional<Range> range() {
        return range;
    }

    /** The range in one of the units. A value with a range in °C that also takes °F is a difference, like an offset. */
    public Optional<Range> range(Unit unit) {
        return unit == Unit.FAHRENHEIT
                ? range.map(celsius -> new Range(
                        celsius.min().multiply(FAHRENHEIT_PER_KELVIN),
                        celsius.max().multiply(FAHRENHEIT_PER_KELVIN)))
                : range;
    }

    /** The range in words, with its unit, and its step if that is not 1. */
    public Optional<String> limits() {
        String unit = units.isEmpty() ? "" : " " + units.get(0).getLiteral();
        String steps = step.filter(size -> size.compareTo(BigDecimal.ONE) != 0)
                .map(size -> ", in steps of " + Literals.number(size) + unit)
                .orElse("");
        return range.map(ends -> kind == Kind.TEXT ? "at most " + ends.max() + " characters" : ends + unit + steps);
    }

    public Optional<BigDecimal> step() {
        return step;
    }

    /** All that it takes anywhere. A number has choices only where they are few, or each has a meaning. */
    public List<Choice> choices() {
        return choices;
    }

    /** Those that make sense here. */
    public List<Choice> choices(Statement statement, Configuration block) {
        BiFunction<Statement, Configuration, List<Choice>> narrowed = narrowedChoices;
        return narrowed != null ? narrowed.apply(statement, block) : choices;
    }

    /** What holds where the file is silent. Empty where the board then keeps what it has, or the value is required. */
    public Optional<String> defaultValue() {
        return defaultValue;
    }

    /** Whether the value makes sense here, as a state does only on an output. */
    public boolean appliesTo(Statement statement, Configuration block) {
        BiPredicate<Statement, Configuration> condition = applies;
        return condition == null || condition.test(statement, block);
    }

    /** What the statement gives for this value; empty if it leaves it out, or it could not be read. */
    public Optional<Object> statedIn(Statement statement) {
        if (feature.getEContainingClass().isInstance(statement)) {
            return statement.eIsSet(feature) ? Optional.ofNullable(statement.eGet(feature)) : Optional.empty();
        }
        return statement.eContents().stream()
                .filter(part -> feature.getEContainingClass().isInstance(part) && part.eIsSet(feature))
                .findFirst()
                .map(part -> part.eGet(feature));
    }

    private ValueSpec copy() {
        ValueSpec copy = new ValueSpec(kind, feature, label, help);
        copy.keyword = keyword;
        copy.units = units;
        copy.range = range;
        copy.step = step;
        copy.zeroKelvin = zeroKelvin;
        copy.choices = choices;
        copy.defaultValue = defaultValue;
        copy.applies = applies;
        copy.narrowedChoices = narrowedChoices;
        copy.narrowedUnits = narrowedUnits;
        return copy;
    }
}
