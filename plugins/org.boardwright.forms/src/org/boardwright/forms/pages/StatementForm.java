package org.boardwright.forms.pages;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Topic;
import org.boardwright.model.Choice;
import org.boardwright.model.Names;
import org.boardwright.model.Phrases;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.ValueSpec.Kind;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EEnum;

/**
 * The fields of a statement, or its table if it has places, as its spec gives them. A family's page may change them
 * before they are made.
 */
public final class StatementForm {
    /** The weights of a table's columns add up to this, if the name can take what the others leave. */
    private static final int TABLE_WIDTH = 66;

    private final Subject subject;
    private final StatementSpec spec;
    private final Map<Part, Property> properties = new LinkedHashMap<>();
    private final List<Property> appended = new ArrayList<>();
    private List<Slot> slots;
    private String help;
    private Optional<Property> placeNote = Optional.empty();
    private UnaryOperator<Change> followUp = change -> change;

    /** @param specs more than one where statements exclude each other; a first field then picks one */
    StatementForm(Subject subject, List<StatementSpec> specs) {
        this.subject = subject;
        spec = specs.get(0);
        help = spec.help();
        slots = spec.place().isEmpty()
                ? List.of(slot(""))
                : subject.slots()
                        .withStrays(spec.places(subject.stated()).stream()
                                .map(place -> slot(place.word()))
                                .toList());
        if (specs.size() > 1) {
            properties.put(Part.KIND, Alternatives.picker(specs, slots.get(0)));
        }
        for (StatementSpec each : specs) {
            boolean written = slots.get(0).text().kind() == each.kind();
            for (ValueSpec value : each.values()) {
                if (!TagPage.shows(value) && (specs.size() == 1 || !SpecInputs.isLeadingChoice(value))) {
                    properties.merge(
                            Part.of(value),
                            property(each, value),
                            (first, later) -> written && each != spec ? later : first);
                }
            }
        }
        if (spec.places().stream().anyMatch(place -> !place.label().equals(place.word()))) {
            noting("Terminal", "Where the wire goes.", Choice::label);
        }
    }

    /** One for each row of a table, or the only one of a field. */
    public List<Slot> slots() {
        return slots;
    }

    /** @param valueAtPlace what a new statement gets for this part, unless the user says otherwise */
    public StatementForm startingWith(Part part, UnaryOperator<String> valueAtPlace) {
        slots = slots.stream()
                .map(slot -> slot.isFilled()
                        ? slot
                        : new Slot(
                                slot.place(),
                                slot.text().with(part, valueAtPlace.apply(slot.place())),
                                slot.model(),
                                slot.origin()))
                .toList();
        return this;
    }

    /** Above the table, in the place of the statement's help. */
    public StatementForm explained(String text) {
        help = text;
        return this;
    }

    /** Adds a column that says something of each place. */
    public StatementForm noting(String label, String about, Function<Choice, String> note) {
        Map<String, String> notes = spec.places().stream().collect(Collectors.toMap(Choice::word, note));
        placeNote = Optional.of(Property.shown(label, about, 20, row -> notes.getOrDefault(row.place(), "")));
        return this;
    }

    public StatementForm labelled(Part part, String label) {
        properties.computeIfPresent(part, (key, old) -> new Property(label, old.help(), old.weight(), old.input()));
        return this;
    }

    public StatementForm changing(Part part, BiFunction<Slot, Input, Input> change) {
        properties.computeIfPresent(part, (key, old) -> old.changing(change));
        return this;
    }

    /** Choosing a value of this part removes the statement's values that the choice leaves no meaning. */
    public StatementForm droppingWhatNoLongerApplies(ValueSpec value) {
        Map<String, Map<Part, String>> edits = new HashMap<>();
        for (Choice choice : value.choices()) {
            Statement chosen = spec.blank("");
            chosen.eSet(
                    value.feature(),
                    ((EEnum) value.feature().getEType())
                            .getEEnumLiteralByLiteral(choice.word())
                            .getInstance());
            Map<Part, String> parts = new EnumMap<>(Map.of(Part.of(value), choice.word()));
            spec.values().stream()
                    .filter(other -> !other.appliesTo(chosen, subject.stated()))
                    .forEach(other -> parts.put(Part.of(other), ""));
            edits.put(choice.word(), parts);
        }
        return changing(
                Part.of(value),
                (slot, input) -> input.writing(
                        (old, word) -> Optional.ofNullable(edits.get(word)).map(old::with)));
    }

    /** Lets an entry in the table change more than its own statement. */
    public StatementForm followingUp(UnaryOperator<Change> more) {
        followUp = more;
        return this;
    }

    /** Leaves a value out, for the caller to show elsewhere. */
    public Property take(Part part) {
        return Objects.requireNonNull(properties.remove(part));
    }

    /** Puts columns at the end of the table. */
    public StatementForm append(Property... columns) {
        appended.addAll(List.of(columns));
        return this;
    }

    /** @param leading fields to stand before the statement's own */
    public List<Cell> fields(Property... leading) {
        return subject.cells()
                .of(
                        slots.get(0),
                        Stream.concat(Stream.of(leading), properties.values().stream())
                                .toList(),
                        true);
    }

    StatementSpec spec() {
        return spec;
    }

    Topic table() {
        List<Property> columns = new ArrayList<>(placeNote.stream().toList());
        columns.addAll(properties.values());
        columns.addAll(appended);
        int spare = Math.max(
                0, TABLE_WIDTH - columns.stream().mapToInt(Property::weight).sum());
        Property name = properties.get(Part.NAME);
        columns.replaceAll(each ->
                each == name ? new Property(each.label(), each.help(), each.weight() + spare, each.input()) : each);
        ValueSpec place = spec.place().orElseThrow();
        return subject.grid(
                spec.title() + "s", help, place.kind() == Kind.WHOLE ? "No." : place.title(), slots, columns, followUp);
    }

    private Slot slot(String place) {
        return subject.slots().of(SpecInputs.blank(spec, place, subject.slots(), subject.stated()));
    }

    private Property property(StatementSpec owner, ValueSpec value) {
        boolean inField = owner.place().isEmpty();
        boolean leads = inField && value == owner.value() && !owner.isSignal();
        boolean typed = value.choices().isEmpty() && value.kind() != Kind.WHOLE_LIST;
        Stream<String> sentences = Stream.of(
                value.limits()
                        .filter(any -> typed)
                        .map(limits -> Phrases.capitalised(limits) + ".")
                        .orElse(""),
                leads ? owner.help() : "",
                value.help(),
                leads && value.kind() == Kind.CHOICE ? helpOfChoice(value) : "",
                value.kind() == Kind.SCALE ? "Type it like this: 0 to 250 Pa" : "",
                value.kind() == Kind.NAME && !inField ? "Deleting it empties the row." : "");
        return new Property(
                leads ? owner.title() : inField && value.kind() == Kind.NAME ? "Signal name" : value.title(),
                sentences.filter(sentence -> !sentence.isEmpty()).distinct().collect(Collectors.joining(" ")),
                SpecInputs.weight(value),
                slot -> SpecInputs.of(owner, value, slot, subject.stated()));
    }

    private String helpOfChoice(ValueSpec value) {
        Slot slot = slots.get(0);
        String word = slot.text()
                .get(Part.of(value))
                .filter(any -> slot.isFilled())
                .or(value::defaultValue)
                .orElse("");
        return value.choices().stream()
                .filter(choice ->
                        Names.same(choice.word(), word) && !choice.help().isEmpty())
                .map(choice -> Phrases.capitalised(choice.label()) + ": " + choice.help())
                .collect(Collectors.joining());
    }
}
