package org.boardwright.forms.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Row;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.KeyedRows;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.SpecPage;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.Names;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.device.BoardSpecs;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DescribedBoard;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.PointSignal;

/** The page of a board of a described device: a tab for each group of its points, and one for its signals. */
public record DescribedBoardPage(Subject board) {
    private static final int TABS_IN_SIGHT = 7;

    public List<Page.Tab> tabs() {
        DescribedType type = DescribedType.of((DescribedBoard) board.block());
        SpecPage page = new SpecPage(
                board, type.spec().of(BoardsPackage.Literals.ADDRESS).stream().toList());
        page.addBelow(BoardSpecs.DEVICE, device(type));
        List<Page.Tab> tabs = new ArrayList<>(page.boardTabs("Board"));
        tabs.addAll(new SettingTabs(board, type.description()).tabs());
        // Behind many groups it would be out of sight.
        tabs.add(tabs.size() > TABS_IN_SIGHT ? 1 : tabs.size(), signals(type));
        return tabs;
    }

    private Topic device(DescribedType type) {
        List<Option> devices = board.blocks()
                .filter(Device.class::isInstance)
                .map(device -> Option.plain(device.getName()))
                .distinct()
                .toList();
        Property choice = Subject.property(
                BoardSpecs.DEVICE.title(),
                BoardSpecs.DEVICE.help()
                        + (type.description().summary().isEmpty() ? "" : " " + type.title() + ": " + type.summary()),
                Input.choice(Part.VALUE, Option.noneOr("(none)", devices)));
        String followers = type.description().points().stream()
                .filter(point -> point.role().isPresent())
                .map(DevicePoint::name)
                .collect(Collectors.joining(", "));
        return new Topic.Fields(
                "Device",
                followers.isEmpty()
                        ? ""
                        : "These points follow the address and the bus, and have no field: " + followers + ".",
                List.of(board.rows().field(board.rows().slot("device unknown"), choice, choice.label())));
    }

    /** Readings come first, since they are what people watch. */
    private Page.Tab signals(DescribedType type) {
        KeyedRows rows = board.rows();
        StatementSpec spec = type.spec().of(BoardsPackage.Literals.POINT_SIGNAL).orElseThrow();
        Stream<String> described = Stream.of(
                        DevicePoint.Kind.READING, DevicePoint.Kind.OUTPUT, DevicePoint.Kind.SETTING)
                .flatMap(kind -> type.description().points().stream()
                        .filter(point -> point.kind() == kind && !point.writeOnly()))
                .map(DevicePoint::name);
        Stream<String> strays = board.stated().all(PointSignal.class).stream()
                .filter(signal ->
                        type.pointOf(signal).filter(point -> !point.writeOnly()).isEmpty())
                .flatMap(signal -> Stream.ofNullable(signal.getPoint()));
        List<Row> all = Stream.concat(described, strays)
                .map(name -> rows.row(
                        new StatementKey(spec.kind(), Names.fold(name)),
                        () -> "signal " + name + " "
                                + rows.freeSignalName(name.replace("[", "_").replace("]", "")),
                        () -> name + " "
                                + type.description()
                                        .point(name)
                                        .map(DevicePoint::help)
                                        .orElse(""),
                        () -> signalColumns(spec, name, type.description().point(name))))
                .toList();
        return new Page.Tab(
                spec.group(),
                List.of(KeyedRows.grid("Signals", spec.help(), signalColumns(spec, "", Optional.empty()), all)));
    }

    private List<Property> signalColumns(StatementSpec spec, String name, Optional<DevicePoint> point) {
        List<Property> columns = new ArrayList<>();
        columns.add(Property.shown("Point", point.map(SettingTabs::help).orElse(""), 18, row -> name));
        for (ValueSpec value : spec.values()) {
            Property column = board.rows().column(spec, value);
            columns.add(
                    Part.of(value) != Part.UNIT
                            ? column
                            : column.changing((row, input) ->
                                    input.orElse(point.map(DevicePoint::unit).orElse(""))));
        }
        return board.rows().withTemplate(columns);
    }
}
