package org.boardwright.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One kind of statement. Its checks, completion, hovers, form fields and terminals follow from this. It never changes;
 * the methods that describe it further give a copy.
 */
public final class StatementSpec {
    private final EClass kind;
    private final String keyword;
    private final String label;
    private final String help;
    private Optional<ValueSpec> place = Optional.empty();
    private List<ValueSpec> values;
    private String group = "";
    private @Nullable BiPredicate<Statement, Configuration> offered;

    /** @param label as it stands inside a sentence, such as "analog input" */
    public StatementSpec(EClass kind, String keyword, String label, String help, ValueSpec... values) {
        this.kind = kind;
        this.keyword = keyword;
        this.label = label;
        this.help = help;
        this.values = SignalSpecs.around(kind, List.of(values));
    }

    /** A statement that is its keyword and one value, whose label and help it shares. */
    public static StatementSpec setting(EClass kind, String keyword, ValueSpec value) {
        return new StatementSpec(kind, keyword, value.label(), value.help(), value);
    }

    /** The type must have addresses. */
    public static StatementSpec address(BoardType type) {
        return setting(
                BoardsPackage.Literals.ADDRESS,
                "address",
                ValueSpec.whole(
                        BoardsPackage.Literals.ADDRESS__VALUE,
                        "address",
                        type.addresses().orElseThrow(),
                        "The number that the board answers to. Each board on a bus needs its own."));
    }

    /** A block can have the statement once for each of these numbers. */
    public StatementSpec numbered(Range numbers) {
        return numbered(numbers, number -> "");
    }

    /** @param note what is special about the place with a number */
    public StatementSpec numbered(Range numbers, IntFunction<String> note) {
        List<Choice> places = new ArrayList<>();
        for (int number = numbers.min().intValue(); numbers.contains(number); number++) {
            places.add(new Choice(String.valueOf(number), String.valueOf(number), note.apply(number)));
        }
        return at(ValueSpec.whole(BoardsPackage.Literals.NUMBERED__NUMBER, label, numbers, "")
                .among(places));
    }

    /** A block can have the statement once for each of this value's choices, which are in the board's own order. */
    public StatementSpec at(ValueSpec places) {
        StatementSpec copy = copy();
        copy.place = Optional.of(places);
        return copy;
    }

    public StatementSpec inGroup(String title) {
        StatementSpec copy = copy();
        copy.group = title;
        return copy;
    }

    /** The condition gets a statement that has nothing but its place. */
    public StatementSpec offeredIf(BiPredicate<Statement, Configuration> condition) {
        StatementSpec copy = copy();
        copy.offered = condition;
        return copy;
    }

    public EClass kind() {
        return kind;
    }

    /** The words that open the statement, such as {@code relay} or {@code opto input}. */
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

    /** The form's page. Empty for the first one, which has the block's name. */
    public String group() {
        return group;
    }

    public boolean isSignal() {
        return BoardsPackage.Literals.SIGNAL.isSuperTypeOf(kind);
    }

    /** The channel, pin or line. Empty for a statement that a block has only once. */
    public Optional<ValueSpec> place() {
        return place;
    }

    /** All that a board of the type can have. */
    public List<Choice> places() {
        return place.map(ValueSpec::choices).orElse(List.of());
    }

    /** Those that this board has, as it is fitted. */
    public List<Choice> places(Configuration board) {
        return place.map(value -> value.choices(blank(""), board)).orElse(List.of());
    }

    /** The values after the place. Those without a keyword are in the order in which they are written. */
    public List<ValueSpec> values() {
        return values;
    }

    /** The place or the value that a feature holds. */
    public Optional<ValueSpec> value(EStructuralFeature feature) {
        return Stream.concat(place.stream(), values.stream())
                .filter(value -> value.feature() == feature)
                .findFirst();
    }

    /** The first value of a kind. */
    public Optional<ValueSpec> value(ValueSpec.Kind wanted) {
        return values.stream().filter(value -> value.kind() == wanted).findFirst();
    }

    /** The value of a {@link #setting}. */
    public ValueSpec value() {
        return values.get(0);
    }

    /** The choice of a setting that has a default: what the block states, or else that default. */
    public <T extends Enumerator> T choiceIn(Configuration block, Class<T> type) {
        EStructuralFeature feature = value().feature();
        for (Statement statement : block.statements()) {
            if (statement.eClass() == kind) {
                return type.cast(statement.eGet(feature));
            }
        }
        return type.cast(EcoreUtil.createFromString(
                (EEnum) feature.getEType(), value().defaultValue().orElseThrow()));
    }

    /**
     * False where the block rules the statement out. Statements come in any order, so one that only needs another,
     * which is yet to be written, is still offered.
     *
     * @param at one of the places; empty for a statement that has none
     */
    public boolean isOffered(String at, Configuration block) {
        BiPredicate<Statement, Configuration> condition = offered;
        return condition == null || condition.test(blank(at), block);
    }

    /** A statement in no block, with nothing but this place, which may be empty. */
    public Statement blank(String at) {
        Statement statement = (Statement) EcoreUtil.create(kind);
        if (!at.isEmpty()) {
            EAttribute feature = (EAttribute) place.orElseThrow().feature();
            statement.eSet(feature, EcoreUtil.createFromString(feature.getEAttributeType(), at));
        }
        return statement;
    }

    /** A statement in no block, with nothing but its first value. */
    public Statement stating(Object value) {
        Statement statement = blank("");
        statement.eSet(value().feature(), value);
        return statement;
    }

    @Override
    public String toString() {
        return keyword;
    }

    private StatementSpec copy() {
        StatementSpec copy = new StatementSpec(kind, keyword, label, help);
        copy.place = place;
        copy.values = values;
        copy.group = group;
        copy.offered = offered;
        return copy;
    }
}
