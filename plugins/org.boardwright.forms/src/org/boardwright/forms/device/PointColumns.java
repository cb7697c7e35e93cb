package org.boardwright.forms.device;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.KeyedRows;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.Typing;
import org.boardwright.model.Choice;
import org.boardwright.model.Names;
import org.boardwright.model.Phrases;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.RegisterTable;

/** How each part of a point's definition is entered. Only the name can start a new point. */
record PointColumns(KeyedRows rows) {
    private static final List<StatementSpec> KINDS =
            List.of(DeviceSpecs.READING, DeviceSpecs.SETTING, DeviceSpecs.OUTPUT);
    private static final StatementSpec SPEC = DeviceSpecs.SETTING;

    /** A comma or a semicolon between two entries of a list; one inside a text stays. */
    private static final Pattern SEPARATOR = Pattern.compile("(\"(?:\\\\.|[^\"\\\\])*+\")|[,;](?=\\h|[\\p{L}\"]|$)");

    static StatementKey key(String name) {
        return new StatementKey(BoardsPackage.Literals.POINT_DEFINITION, Names.fold(name));
    }

    /** A list, which is shown and typed without its braces. */
    static Input braced(Part part) {
        return Input.typed(
                part,
                words -> words.substring(1, words.length() - 1).strip(),
                typed -> "{ "
                        + SEPARATOR
                                .matcher(typed.strip().replaceFirst("^\\{(.*)}$", "$1"))
                                .replaceAll("$1 ") + " }");
    }

    Property name() {
        Input fresh = Input.typed(Part.NAME, words -> words, typed -> {
            if (rows.statement(key(Typing.name(typed))).isPresent()) {
                throw new EditException("the device has a point of that name; choose another");
            }
            return Typing.name(typed);
        });
        return new Property(
                "Name",
                "The name that boards use for the point. A new name is changed in every file. Deleting the name removes the point.",
                22,
                slot -> slot.isFilled() ? Input.name() : fresh.orElse("(a new point)"));
    }

    Property kind() {
        String help =
                KINDS.stream().map(kind -> kind.title() + ": " + kind.help()).collect(Collectors.joining(" "));
        return column(
                "Kind",
                help,
                12,
                Input.kind(
                                KINDS.stream()
                                        .map(kind -> Option.plain(kind.keyword()))
                                        .toList(),
                                StatementText::keyword,
                                (old, kind) -> Optional.of(StatementText.parse(kind
                                        + old.toString().substring(old.keyword().length()))))
                        .needed());
    }

    Property table() {
        List<Choice> tables = spec(Part.AT).choices();
        String help = tables.stream()
                .map(table -> Phrases.capitalised(table.word()) + ": " + table.help())
                .collect(Collectors.joining(" "));
        return column(
                "Table",
                help,
                13,
                Input.kind(
                                Option.of(tables),
                                point -> at(point)[0],
                                (old, table) -> Optional.of(old.with(Part.AT, table + " " + at(old)[1])))
                        .needed());
    }

    Property address() {
        return column(
                "Address",
                spec(Part.AT).help() + " It follows the device's numbering. It may be hexadecimal, such as 0x0100.",
                11,
                Input.number(Part.AT)
                        .reading(point -> at(point)[1])
                        .writing((old, address) -> Optional.of(old.with(Part.AT, at(old)[0] + " " + address)))
                        .needed());
    }

    Property type() {
        ValueSpec type = spec(Part.TYPE);
        Input input = Input.typed(Part.TYPE, words -> words, String::strip)
                .suggesting(Option.of(type.choices()))
                .reading(point -> point.get(Part.TEXT_LENGTH)
                        .map(length -> "text " + length)
                        .or(() -> point.get(Part.TYPE))
                        .orElse(""))
                .writing((old, typed) -> Optional.of(old.with(
                        Names.fold(typed).startsWith("text")
                                ? Map.of(
                                        Part.TYPE,
                                        "",
                                        Part.TEXT_LENGTH,
                                        Typing.number(typed.substring("text".length())))
                                : Map.of(Part.TYPE, typed, Part.TEXT_LENGTH, ""))));
        return new Property(
                type.title(),
                type.help() + " Or type 'text 4'. " + spec(Part.TEXT_LENGTH).help(),
                10,
                slot -> input.orElse(
                                holdsBits(slot.text())
                                        ? ""
                                        : type.defaultValue().orElseThrow())
                        .onlyIf(slot.isFilled()));
    }

    List<Property> of(Part... parts) {
        return Stream.of(parts).map(this::of).toList();
    }

    Property of(Part part) {
        ValueSpec value = spec(part);
        Input input = input(part, value).orElse(value.defaultValue().orElse(""));
        int weight =
                switch (part) {
                    case CHOICES -> 50;
                    case FAULTS, DESCRIPTION -> 28;
                    default -> Math.max(12, value.label().length() + 3);
                };
        return new Property(
                value.title(),
                value.help(),
                weight,
                slot -> input.onlyIf(slot.model()
                        .filter(point -> value.appliesTo(point, rows.stated()))
                        .isPresent()));
    }

    private static Input input(Part part, ValueSpec value) {
        return switch (part) {
            case UNIT, GROUP, DESCRIPTION -> Input.text(part);
            case CHOICES, FAULTS -> braced(part);
            case BOUNDS -> Input.typed(part, words -> words, Typing::span);
            case BITS ->
                Input.typed(
                        part,
                        words -> words,
                        typed -> typed.strip().matches("\\d+") ? typed.strip() : Typing.span(typed));
            case DECIMALS_POINT, WRITE_AT -> Input.typed(part, words -> words, String::strip);
            case DEFAULT ->
                Input.typed(part, words -> words, String::strip)
                        .writing((old, typed) -> Optional.of(old.with(
                                part,
                                typed.isEmpty()
                                        ? ""
                                        : Typing.value(
                                                typed, old.get(Part.TEXT_LENGTH).isPresent()))));
            case ROLE -> Input.choice(part, Option.noneOr("none", Option.of(value.choices())));
            default -> value.kind() == ValueSpec.Kind.FLAG ? Input.flag(part) : Input.number(part);
        };
    }

    private static Property column(String label, String help, int weight, Input input) {
        return new Property(label, help, weight, slot -> input.onlyIf(slot.isFilled()));
    }

    private static ValueSpec spec(Part part) {
        return SPEC.values().stream()
                .filter(value -> Part.of(value) == part)
                .findFirst()
                .orElseThrow();
    }

    /** The table and the address. */
    private static String[] at(StatementText point) {
        return point.get(Part.AT).orElseThrow().split(" ", 2);
    }

    private static boolean holdsBits(StatementText point) {
        return Stream.of(RegisterTable.COIL, RegisterTable.DISCRETE)
                .anyMatch(table -> Names.same(table.getLiteral(), at(point)[0]));
    }
}
