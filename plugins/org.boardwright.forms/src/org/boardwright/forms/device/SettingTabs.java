package org.boardwright.forms.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.values.Strings;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Row;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.KeyedRows;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.Subject;
import org.boardwright.forms.pages.Typing;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.Phrases;
import org.boardwright.model.StatementKey;
import org.boardwright.model.device.BoardSpecs;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.PointFacts;
import org.boardwright.model.device.ValueFormat;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.SetValue;

/** A board's settings and outputs, a tab for each group: fields for a few, and a table for many. */
final class SettingTabs {
    private static final int MOST_FIELDS = 12;

    /** Fields are made at once, so a device with more points than this gets only tables, and a tab that has them all. */
    private static final int MOST_FIELDS_IN_ALL = 100;

    private static final String NOTE = "What is left empty stays as the device has it.";

    private final Subject board;
    private final KeyedRows rows;
    private final Description description;

    SettingTabs(Subject board, Description description) {
        this.board = board;
        this.description = description;
        rows = board.rows();
    }

    List<Page.Tab> tabs() {
        List<DevicePoint> points =
                description.points().stream().filter(DevicePoint::isSettable).toList();
        boolean many = points.size() > MOST_FIELDS_IN_ALL;
        Map<String, List<DevicePoint>> groups = points.stream()
                .collect(Collectors.groupingBy(SettingTabs::group, LinkedHashMap::new, Collectors.toList()));
        Map<String, Row> made = new HashMap<>();
        Function<List<DevicePoint>, List<Row>> rowsOf = some -> some.stream()
                .map(point -> made.computeIfAbsent(point.name(), name -> row(point)))
                .toList();
        List<Page.Tab> tabs = new ArrayList<>();
        if (many && groups.size() > 1) {
            tabs.add(table("All settings", NOTE, rowsOf.apply(points)));
        }
        groups.forEach((title, group) -> tabs.add(
                many || group.size() > MOST_FIELDS
                        ? table(title, NOTE, rowsOf.apply(group))
                        : new Page.Tab(
                                title,
                                List.of(new Topic.Fields(
                                        title,
                                        NOTE,
                                        group.stream().map(this::field).toList())))));
        List<Row> strays = strays();
        if (!strays.isEmpty()) {
            tabs.add(table(
                    "Other points",
                    "The device has no such settings. Clear their values, or correct the description.",
                    strays));
        }
        return tabs;
    }

    static String help(DevicePoint point) {
        List<String> sentences = new ArrayList<>();
        if (!point.help().isEmpty()) {
            sentences.add(point.help() + (point.help().matches(".*[.?!]") ? "" : "."));
        }
        if (point.format().choices().isEmpty()) {
            sentences.add(Phrases.capitalised(PointFacts.allowed(point)) + ".");
        }
        PointFacts.usual(point).ifPresent(usual -> sentences.add("A new device has " + usual + "."));
        sentences.addAll(PointFacts.cautions(point));
        return String.join(" ", sentences);
    }

    private static String group(DevicePoint point) {
        if (!point.group().isBlank()) {
            return point.group();
        }
        return point.kind() == DevicePoint.Kind.OUTPUT ? "Outputs" : "Settings";
    }

    private Cell field(DevicePoint point) {
        return rows.field(rows.slot(blank(point.name())), value(help(point), input(point)), point.name());
    }

    private Row row(DevicePoint point) {
        return rows.row(
                key(point.name()),
                () -> blank(point.name()),
                () -> String.join(
                        " ",
                        point.name(),
                        point.group(),
                        point.help(),
                        point.at().toString()),
                () -> columns(point.name(), value(help(point), input(point)), PointFacts.allowed(point), point.help()));
    }

    private List<Row> strays() {
        return board.stated().all(SetValue.class).stream()
                .flatMap(set -> Stream.ofNullable(set.getPoint()))
                .filter(name ->
                        description.point(name).filter(DevicePoint::isSettable).isEmpty())
                .map(name ->
                        rows.row(key(name), () -> blank(name), () -> name, () -> columns(name, anyValue(), "", "")))
                .toList();
    }

    private Page.Tab table(String title, String help, List<Row> all) {
        return new Page.Tab(title, List.of(KeyedRows.grid(title, help, columns("", anyValue(), "", ""), all)));
    }

    private List<Property> columns(String name, Property value, String allowed, String help) {
        return rows.withTemplate(List.of(
                Property.shown("Point", value.help(), 20, row -> name),
                value,
                Property.shown("Takes", value.help(), 26, row -> allowed),
                Property.shown("Description", value.help(), 26, row -> help)));
    }

    private static Property value(String help, Input input) {
        return new Property("Value", help, 16, input);
    }

    private static Property anyValue() {
        return value("", Input.typed(Part.VALUE, words -> words, String::strip));
    }

    private static Input input(DevicePoint point) {
        ValueFormat format = point.format();
        if (!format.choices().isEmpty()) {
            return Input.choice(Part.VALUE, Option.noneOr(Option.AS_IT_IS, Option.of(BoardSpecs.choices(point))));
        }
        Input typed = format.isText()
                ? Input.typed(
                        Part.VALUE, words -> words.startsWith("\"") ? Strings.value(words) : words, Literals::quoted)
                : Input.typed(Part.VALUE, words -> words.replace("\"", ""), number -> Typing.amount(number, format));
        return typed.orElse(Option.AS_IT_IS);
    }

    private static StatementKey key(String point) {
        return new StatementKey(BoardsPackage.Literals.SET_VALUE, Names.fold(point));
    }

    private static String blank(String point) {
        return "set " + point + " 0";
    }
}
