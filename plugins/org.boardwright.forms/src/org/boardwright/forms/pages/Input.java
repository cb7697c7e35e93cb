package org.boardwright.forms.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.dsl.values.Strings;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Cell.Style;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Unit;

/**
 * How a value passes between a control and a statement.
 *
 * @param part the one whose problems the control shows; empty if it picks the kind of statement
 * @param reader the value in a statement, as an option's value or as text to show
 * @param encoder turns typed text into the language's words, given the words that it replaces
 */
public record Input(
        Style style,
        Optional<Part> part,
        List<Option> options,
        String placeholder,
        boolean applies,
        Function<StatementText, String> reader,
        BinaryOperator<String> encoder,
        Writer writer) {
    public interface Writer {
        /** Empty removes the statement. */
        Optional<StatementText> write(StatementText statement, String value);
    }

    private static Input of(Style style, Part part, UnaryOperator<String> decoder, BinaryOperator<String> encoder) {
        return new Input(
                style,
                Optional.of(part),
                List.of(),
                "",
                true,
                statement -> statement.get(part).map(decoder).orElse(""),
                encoder,
                (statement, value) ->
                        value.isEmpty() ? without(statement, part) : Optional.of(statement.with(part, value)));
    }

    /** A statement that cannot stand without the part goes with it. */
    private static Optional<StatementText> without(StatementText statement, Part part) {
        try {
            return Optional.of(statement.without(part));
        } catch (EditException needed) {
            return Optional.empty();
        }
    }

    public static Input name() {
        return of(Style.TEXT, Part.NAME, words -> words, (typed, old) -> Typing.name(typed));
    }

    public static Input text(Part part) {
        return of(Style.TEXT, part, Strings::value, (typed, old) -> Literals.quoted(typed));
    }

    /** For a value that is typed in a way of its own. */
    public static Input typed(Part part, UnaryOperator<String> decoder, UnaryOperator<String> encoder) {
        return of(Style.TEXT, part, decoder, (typed, old) -> encoder.apply(typed));
    }

    public static Input number(Part part) {
        return of(Style.TEXT, part, words -> words, (typed, old) -> Typing.number(typed));
    }

    /** @param unit for a number that is typed without one */
    public static Input quantity(Part part, Unit unit) {
        return of(Style.TEXT, part, words -> words, (typed, old) -> Typing.quantity(typed, old, unit));
    }

    public static Input scale() {
        return of(Style.TEXT, Part.SCALE, Typing::shownScale, (typed, old) -> Typing.scale(typed));
    }

    public static Input choice(Part part, List<Option> options) {
        return of(Style.CHOICE, part, words -> words, (typed, old) -> typed).with(Style.CHOICE, options);
    }

    public static Input flag(Part part) {
        return of(Style.TICK, part, words -> Cell.TICKED, (typed, old) -> part.flag());
    }

    public static Input toggle() {
        return of(
                        Style.TICK,
                        Part.VALUE,
                        words -> words.equalsIgnoreCase(Literals.onOff(true)) ? Cell.TICKED : "",
                        (typed, old) -> typed)
                .writing((statement, value) ->
                        Optional.of(statement.with(Part.VALUE, Literals.onOff(!value.isEmpty()))));
    }

    /** Numbers outside the range stay on offer while the statement has them, so that they can be unticked. */
    public static Input numbers(Range range, Slot slot) {
        Stream<String> stated = slot.text().get(Part.NUMBERS).stream().flatMap(words -> Stream.of(words.split(" ")));
        List<Option> options = Stream.concat(range.wholeNumbers().mapToObj(String::valueOf), stated)
                .distinct()
                .map(Option::plain)
                .toList();
        return of(Style.TICKS, Part.NUMBERS, words -> words, (typed, old) -> typed)
                .with(Style.TICKS, options);
    }

    /** Picks between statements that share a key. */
    public static Input kind(List<Option> options, Function<StatementText, String> reader, Writer writer) {
        return new Input(
                        Style.CHOICE,
                        Optional.empty(),
                        List.of(),
                        "",
                        true,
                        reader,
                        (typed, old) -> typed,
                        (statement, value) -> value.isEmpty() ? Optional.empty() : writer.write(statement, value))
                .with(Style.CHOICE, options);
    }

    public static Input shown(String text) {
        return new Input(
                Style.SHOWN,
                Optional.empty(),
                List.of(),
                text,
                true,
                statement -> "",
                (typed, old) -> typed,
                (statement, value) -> Optional.of(statement));
    }

    /** Offers these beside what can be typed. */
    public Input suggesting(List<Option> suggestions) {
        return with(Style.OPEN_CHOICE, suggestions);
    }

    /** For a value that the statement cannot lose. */
    public Input needed() {
        return writing((statement, value) -> {
            if (value.isEmpty()) {
                throw new EditException("this cannot be empty; to remove the whole row, delete its name");
            }
            return writer.write(statement, value);
        });
    }

    public Input asText() {
        return with(Style.TEXT, List.of());
    }

    public Input offering(List<Option> others) {
        return with(style, others);
    }

    /** Names what holds while the file says nothing, among the choices too. */
    public Input unsetAs(String label) {
        return offering(options.stream()
                        .map(option -> option.value().isEmpty() ? Option.none(label) : option)
                        .toList())
                .orElse(label);
    }

    public Input orElse(String usual) {
        return new Input(style, part, options, usual, applies, reader, encoder, writer);
    }

    public Input onlyIf(boolean condition) {
        return new Input(style, part, options, placeholder, condition, reader, encoder, writer);
    }

    public Input reading(Function<StatementText, String> other) {
        return new Input(style, part, options, placeholder, applies, other, encoder, writer);
    }

    public Input writing(Writer other) {
        return new Input(style, part, options, placeholder, applies, reader, encoder, other);
    }

    private Input with(Style other, List<Option> offered) {
        String unset = offered.stream()
                .filter(option -> option.value().isEmpty())
                .map(Option::label)
                .findFirst()
                .orElse(placeholder);
        return new Input(other, part, offered, unset, applies, reader, encoder, writer);
    }

    /** The control's text for a value. */
    public String label(String value) {
        return options.stream()
                .filter(option -> !value.isEmpty() && style != Style.OPEN_CHOICE && Names.same(option.value(), value))
                .map(Option::label)
                .findFirst()
                .orElse(value);
    }

    /** The value for a control's text. */
    public String value(String text, StatementText statement) {
        return options.stream()
                .filter(option -> option.label().equals(text))
                .map(Option::value)
                .findFirst()
                .orElseGet(() -> text.isBlank()
                        ? ""
                        : encoder.apply(text, part.flatMap(statement::get).orElse("")));
    }
}
