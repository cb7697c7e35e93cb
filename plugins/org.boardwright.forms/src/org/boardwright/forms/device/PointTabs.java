package org.boardwright.forms.device;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.FreeNames;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Row;
import org.boardwright.forms.pages.KeyedRows;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.Range;
import org.boardwright.model.StatementKey;
import org.boardwright.model.device.Addresses;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DeviceSpecs;
import org.boardwright.model.device.Location;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.PointDefinition;
import org.boardwright.model.elements.RegisterTable;

/** The table of a description's points. Its columns are too many for a screen, so they are spread over several tabs. */
final class PointTabs {
    private record Sheet(String title, String help, List<Property> columns) {}

    private final Subject device;
    private final KeyedRows rows;
    private final Description description;

    PointTabs(Subject device, Description description) {
        this.device = device;
        this.description = description;
        rows = device.rows();
    }

    List<Page.Tab> tabs() {
        PointColumns make = new PointColumns(rows);
        Property name = make.name();
        List<Sheet> sheets = List.of(
                new Sheet(
                        "Points",
                        "To add a point, type its name in the last row. Settings are written in this order.",
                        List.of(
                                make.kind(),
                                make.table(),
                                make.address(),
                                make.type(),
                                make.of(Part.GROUP),
                                make.of(Part.DESCRIPTION))),
                new Sheet(
                        "Values",
                        "Value = raw number × factor + offset.",
                        make.of(Part.FACTOR, Part.OFFSET, Part.DECIMALS_POINT, Part.UNIT, Part.BOUNDS, Part.DEFAULT)),
                new Sheet(
                        "Choices",
                        "Type them like this: off = 0, high = 1, \"4-20 mA\" = 20",
                        make.of(Part.CHOICES, Part.FAULTS)),
                new Sheet(
                        "Layout",
                        "How the value is stored in its registers, and how the point repeats.",
                        make.of(Part.BITS, Part.LOW_FIRST, Part.SWAP_BYTES, Part.COUNT, Part.STEP, Part.FIRST)),
                new Sheet(
                        "Writing",
                        "For settings and outputs.",
                        make.of(Part.WRITE_AT, Part.WRITE_ONLY, Part.ROLE, Part.RESTART)));
        List<Property> all = Stream.concat(Stream.of(name), sheets.stream().flatMap(sheet -> sheet.columns().stream()))
                .toList();
        List<Row> points = points(all);
        List<Page.Tab> tabs = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Property> columns =
                    Stream.concat(Stream.of(name), sheet.columns().stream()).toList();
            List<Integer> indexes = columns.stream().map(all::indexOf).toList();
            List<Row> narrowed =
                    points.stream().map(row -> row.narrowed(indexes)).toList();
            tabs.add(new Page.Tab(
                    sheet.title(), List.of(KeyedRows.grid(sheet.title(), sheet.help(), columns, narrowed))));
        }
        return tabs;
    }

    /** A new point starts as a reading, which is never written, at the address after the last point's. */
    private List<Row> points(List<Property> columns) {
        String free = FreeNames.first(
                "point", name -> rows.statement(PointColumns.key(name)).isEmpty());
        Supplier<String> blank = () -> "reading " + free + " " + nextAddress();
        return Stream.concat(
                        device.stated().all(PointDefinition.class).stream().map(StatementKey::of),
                        Stream.of(PointColumns.key(free)))
                .map(key -> rows.row(key, blank, () -> "", () -> columns))
                .toList();
    }

    private String nextAddress() {
        Location next = description.points().stream()
                .reduce((earlier, later) -> later)
                .map(last -> last.at().plus(last.width()))
                .orElse(new Location(RegisterTable.HOLDING, 0));
        List<Range> ranges =
                Addresses.ranges(DeviceSpecs.NUMBERING.choiceIn(device.stated(), NumberingKind.class), next.table());
        Range range = ranges.stream()
                .filter(each -> each.contains(each.min().intValue() + next.address()))
                .findFirst()
                .orElse(ranges.get(0));
        return next.table().getLiteral() + " "
                + Math.min(range.min().intValue() + next.address(), range.max().intValue());
    }
}
