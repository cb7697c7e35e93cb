package org.boardwright.forms.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.FreeNames;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.HeadingFields;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.KeyedRows;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.SpecPage;
import org.boardwright.forms.pages.Subject;
import org.boardwright.forms.pages.Typing;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.elements.Device;

/** The page of a description: what holds for the whole device, and the table of its points. */
public record DevicePage(Subject device) {
    public List<Page.Tab> tabs() {
        SpecPage page = new SpecPage(
                device,
                List.of(
                        DeviceSpecs.NUMBERING,
                        DeviceSpecs.MAX_READ,
                        DeviceSpecs.HOLES,
                        DeviceSpecs.WRITE_WITH,
                        DeviceSpecs.ANSWER_TIME,
                        DeviceSpecs.GAP,
                        DeviceSpecs.SETTLE));
        page.form(DeviceSpecs.WRITE_WITH)
                .changing(
                        Part.VALUE,
                        (slot, input) -> input.offering(Option.noneOr("6 or 16, as needed", input.options())));
        Stream.of(DeviceSpecs.ANSWER_TIME, DeviceSpecs.GAP, DeviceSpecs.SETTLE)
                .forEach(time -> page.form(time).changing(Part.VALUE, (slot, input) -> input.orElse("")));
        page.addBelow(DeviceSpecs.BAUDS, new Topic.Fields("Line", "", List.of(bauds())));
        Description description = DescribedType.of((Device) device.block()).description();
        List<Page.Tab> tabs = new ArrayList<>(page.tabs("Device", HeadingFields.ofDevice(device), ""));
        tabs.addAll(new PointTabs(device, description).tabs());
        tabs.add(new Page.Tab("Steps", List.of(aroundWriting(), identification(description), stepsByHand())));
        return tabs;
    }

    private Cell bauds() {
        Input speeds = Input.typed(Part.NUMBERS, words -> words, typed -> Stream.of(
                                typed.strip().split("[\\h,;]+"))
                        .map(Typing::number)
                        .collect(Collectors.joining(" ")))
                .writing((old, numbers) ->
                        numbers.isEmpty() ? Optional.empty() : Optional.of(old.with(Part.NUMBERS, numbers)));
        Property property = Subject.property(
                "Speeds", DeviceSpecs.BAUDS.help() + " Type them like this: 9600 19200", speeds.orElse("any"));
        return device.rows().field(device.rows().slot("bauds"), property, property.label());
    }

    /** A table, since steps are too long for a field. */
    private Topic aroundWriting() {
        Function<StatementSpec, List<Property>> columns = spec -> List.of(
                Property.shown("When", spec.help(), 20, row -> spec.keyword()),
                new Property("Steps", spec.help(), 50, PointColumns.braced(Part.STEPS)));
        return KeyedRows.grid(
                "Before and after writing",
                "Type steps like this: write holding 0x0F01 1 no_reply wait 200 ms",
                columns.apply(DeviceSpecs.BEFORE),
                Stream.of(DeviceSpecs.BEFORE, DeviceSpecs.AFTER)
                        .map(spec -> device.rows()
                                .row(
                                        new StatementKey(spec.kind(), ""),
                                        () -> spec.keyword() + " { }",
                                        () -> "",
                                        () -> columns.apply(spec)))
                        .toList());
    }

    private Topic identification(Description description) {
        StatementSpec spec = DeviceSpecs.IDENTIFY;
        Function<StatementText, Boolean> isText = identify -> description
                .point(identify.get(Part.POINT).orElse(""))
                .filter(point -> point.format().isText())
                .isPresent();
        Input point = Input.typed(Part.POINT, words -> words, String::strip)
                .writing((old, name) -> name.isEmpty() ? Optional.empty() : Optional.of(old.with(Part.POINT, name)));
        Input value = Input.typed(Part.IS, words -> words, String::strip)
                .writing((old, typed) -> typed.isEmpty()
                        ? Optional.empty()
                        : Optional.of(old.with(Part.IS, Typing.value(typed, isText.apply(old)))));
        return table(
                spec,
                "Identification",
                "identify %s is 0",
                List.of(
                        new Property("Point", spec.place().orElseThrow().help(), 20, point),
                        new Property("Value", spec.value().help(), 50, slot -> value.onlyIf(slot.isFilled()))));
    }

    private Topic stepsByHand() {
        StatementSpec spec = DeviceSpecs.BY_HAND;
        // Nothing refers to a step's name, so it is written like any other value.
        Input name = Input.kind(
                        List.of(),
                        step -> step.get(Part.NAME).orElse(""),
                        (old, typed) -> Optional.of(old.with(Part.NAME, Typing.name(typed))))
                .asText();
        return table(
                spec,
                "Steps by hand",
                "by_hand %s \"\"",
                List.of(
                        new Property("Name", spec.place().orElseThrow().help(), 20, name),
                        new Property("Instruction", spec.value().help(), 50, Input.text(Part.TEXT))));
    }

    /** A row for each statement, and an empty one that adds another. */
    private Topic table(StatementSpec spec, String title, String blank, List<Property> columns) {
        KeyedRows rows = device.rows();
        String free = FreeNames.first("step", name -> rows.statement(new StatementKey(spec.kind(), name))
                .isEmpty());
        Stream<StatementKey> stated = device.stated().statements().stream()
                .filter(spec.kind()::isInstance)
                .map(StatementKey::of);
        return KeyedRows.grid(
                title,
                spec.help(),
                columns,
                Stream.concat(stated, Stream.of(new StatementKey(spec.kind(), free)))
                        .map(key -> rows.row(key, () -> blank.formatted(free), () -> "", () -> columns))
                        .toList());
    }
}
