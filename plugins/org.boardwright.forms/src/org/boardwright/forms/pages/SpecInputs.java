package org.boardwright.forms.pages;

import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.edit.Part;
import org.boardwright.model.Choice;
import org.boardwright.model.Configuration;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.ValueSpec.Kind;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Switch;

/** The control that suits each kind of value. */
final class SpecInputs {
    private SpecInputs() {}

    static Input of(StatementSpec spec, ValueSpec value, Slot slot, Configuration block) {
        Statement statement = slot.model()
                .filter(spec.kind()::isInstance)
                .orElseGet(() -> spec.blank(slot.isFilled() ? "" : slot.place()));
        Part part = Part.of(value);
        boolean inField = spec.place().isEmpty();
        String usual = value.defaultValue().orElse(inField ? Option.AS_IT_IS : "");
        Input input =
                switch (value.kind()) {
                    case NAME -> Input.name();
                    case TEXT -> Input.text(part);
                    case SCALE -> Input.scale();
                    case FLAG -> Input.flag(part);
                    case TOGGLE -> Input.toggle();
                    case WHOLE_LIST -> numbers(spec, value, slot);
                    case STATE ->
                        Input.choice(
                                part,
                                Option.noneOr(
                                        Option.AS_IT_IS, Option.of(Choice.plain(List.of(Switch.ON, Switch.OFF)))));
                    case CHOICE, SIGNAL, BOARD -> choice(value, statement, block, inField);
                    case WHOLE, DECIMAL, QUANTITY ->
                        !value.choices().isEmpty()
                                ? choice(value, statement, block, inField)
                                : value.units(statement, block).stream()
                                        .findFirst()
                                        .map(unit -> Input.quantity(part, unit))
                                        .orElseGet(() -> Input.number(part))
                                        .orElse(usual);
                };
        return input.onlyIf(isOpen(spec, value, slot) && value.appliesTo(statement, block));
    }

    /** Its share of a table's width. */
    static int weight(ValueSpec value) {
        return switch (value.kind()) {
            case CHOICE, SIGNAL, BOARD -> 21;
            case NAME, SCALE, WHOLE_LIST -> 16;
            case STATE -> 14;
            case QUANTITY, TEXT -> 12;
            case WHOLE, DECIMAL, TOGGLE -> 9;
            case FLAG -> value.label().length() + 3;
        };
    }

    /** The least that makes a statement, for a first entry to start from. */
    static String blank(StatementSpec spec, String place, Slots slots, Configuration block) {
        StringBuilder text = new StringBuilder(spec.keyword() + " " + place);
        for (ValueSpec value : spec.values()) {
            if (value.kind() == Kind.NAME) {
                text.append(" "
                        + slots.freeName(
                                place.isEmpty()
                                        ? spec.keyword().split(" ")[0] + "_line"
                                        : spec.keyword() + "_" + place));
            } else if (isLeadingChoice(value) || value.kind() == Kind.TOGGLE) {
                text.append(" " + value.choices(spec.blank(place), block).get(0).word());
            } else if (value.kind() == Kind.TEXT && value.keyword().isEmpty()) {
                text.append(" \"\"");
            } else if (Part.of(value) == Part.VALUE) {
                text.append(" 0"
                        + value.units().stream()
                                .findFirst()
                                .map(unit -> " " + unit.getLiteral())
                                .orElse(""));
            }
        }
        return text.toString();
    }

    /** Such as a channel's probe: the statement cannot stand without it. */
    static boolean isLeadingChoice(ValueSpec value) {
        return value.kind() == Kind.CHOICE && value.keyword().isEmpty() && value.isOwn();
    }

    /** A statement that is not written yet shows only the values that can start it. */
    private static boolean isOpen(StatementSpec spec, ValueSpec value, Slot slot) {
        if (slot.isFilled()) {
            return slot.text().kind() == spec.kind();
        }
        if (spec.place().isEmpty()) {
            return value == spec.value() && !spec.isSignal();
        }
        return value.keyword().isEmpty()
                ? value.kind() != Kind.STATE
                : spec.values().stream().noneMatch(SpecInputs::isLeadingChoice);
    }

    private static Input choice(ValueSpec value, Statement statement, Configuration block, boolean inField) {
        List<Option> options = Option.of(value.choices(statement, block));
        boolean canBeUnset = value.defaultValue().isEmpty() && isLeadingChoice(value);
        Input input = Input.choice(
                Part.of(value), canBeUnset ? Option.noneOr(inField ? Option.AS_IT_IS : "unused", options) : options);
        return value.defaultValue().map(input::label).map(input::orElse).orElse(input);
    }

    /** A statement that is only a list goes with its last number, unless it must override a template's. */
    private static Input numbers(StatementSpec spec, ValueSpec value, Slot slot) {
        boolean stays = spec.values().size() > 1 || !slot.origin().template().isEmpty();
        return Input.numbers(value.range().orElseThrow(), slot)
                .writing((list, numbers) ->
                        numbers.isEmpty() && !stays ? Optional.empty() : Optional.of(list.with(Part.NUMBERS, numbers)));
    }
}
