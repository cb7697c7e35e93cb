package org.boardwright.tables.registers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boardwright.model.device.Addresses;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.Location;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.tables.Column;
import org.boardwright.tables.CommandLineHint;
import org.boardwright.tables.RowErrors;
import org.boardwright.tables.Table;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableFile;

/** Makes a description from a vendor's register table. */
public final class DeviceImport {
    private static final int LONGEST_ADDRESS_ON_WIRE = Location.LAST_ADDRESS + 1;

    private final Findings findings = new Findings();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private DeviceImport() {}

    /** Each sheet with its columns as the import would assign them, also where they are in doubt: for a preview. */
    public static List<Table<RegisterRole>> tables(TableFile file, Map<RegisterRole, String> named)
            throws TableException {
        return file.tables(new RegisterColumns(), named);
    }

    /**
     * @param name of the device; the language must take it
     * @throws TableException if a column is missing or in doubt, or if no row can be taken
     */
    public static ImportedDevice of(TableFile file, Map<RegisterRole, String> named, String name, Answers answers)
            throws TableException {
        DeviceImport work = new DeviceImport();
        work.notes.addAll(file.notes());
        for (Table<RegisterRole> table : file.headed(tables(file, named), work.notes)) {
            work.sheets.add(new Sheet(table));
            work.noteColumns(table);
        }
        return work.describe(file.name(), name, answers);
    }

    private ImportedDevice describe(String file, String name, Answers answers) throws TableException {
        if (sheets.stream().mapToInt(sheet -> sheet.rows().size()).sum() > Description.MOST_POINTS) {
            throw new TableException(
                    file,
                    "a description has at most " + Description.MOST_POINTS
                            + " points; delete the rows that you do not need");
        }
        NumberingKind numbering = answers.numbering().orElseGet(this::numbering);
        List<DeviceText.Line> lines = new ArrayList<>();
        for (Sheet sheet : sheets) {
            RowPoints points = new RowPoints(sheet, numbering, answers, findings);
            sheet.rows().forEach(row -> lines.add(points.read(row)));
        }
        if (!findings.questions().isEmpty()) {
            return ImportedDevice.asking(findings.questions());
        }
        DeviceText block = new DeviceText(name, file.replaceFirst(".*[/\\\\]", ""), numbering, lines);
        String text = block.valid();
        List<DeviceText.Point> points = block.all(DeviceText.Point.class);
        List<DeviceText.Refused> refused = block.all(DeviceText.Refused.class);
        if (points.isEmpty()) {
            RowErrors errors = new RowErrors();
            refused.forEach(each -> errors.add(each.row(), each.reason()));
            errors.throwIfAny();
            throw new TableException(
                    file, "no registers were found; they must be below a row of headings such as address, name, type");
        }
        refused.forEach(each -> findings.forget(each.row()));
        notes.addAll(findings.notes());
        int settings = (int) points.stream().filter(DeviceText.Point::isSetting).count();
        return new ImportedDevice(List.of(), text, points.size() - settings, settings, refused.size(), columns, notes);
    }

    /** Only an address 0, or one too large for the wire, tells. Otherwise it is asked, and the likeliest stands in. */
    private NumberingKind numbering() {
        List<AddressCells.Address> all = sheets.stream()
                .flatMap(sheet -> sheet.rows().stream().flatMap(row -> sheet.address(row).stream()))
                .toList();
        List<AddressCells.Address> likeModicon = all.stream()
                .filter(address -> !address.isHex()
                        && Addresses.modiconTable(address.first()).isPresent())
                .toList();
        boolean mostlyModicon = 2 * likeModicon.size() > all.size();
        boolean hasZero = all.stream().anyMatch(address -> address.first() == 0);
        if (hasZero && !mostlyModicon) {
            return NumberingKind.ZERO;
        }
        // With 400000 in it, the table counts from 0 behind the first digit, which no numbering does.
        if (mostlyModicon
                && likeModicon.stream().allMatch(address -> address.first() > LONGEST_ADDRESS_ON_WIRE)
                && all.stream().noneMatch(address -> address.first() % 100_000 == 0)) {
            return NumberingKind.MODICON;
        }
        for (Sheet sheet : sheets) {
            sheet.rows().forEach(row -> sheet.address(row)
                    .ifPresent(address -> findings.ask(
                            Question.NUMBERING,
                            row,
                            "the table does not say how its addresses count, so " + address + " may mean "
                                    + (mostlyModicon ? "several" : "two") + " different registers")));
        }
        return mostlyModicon ? NumberingKind.MODICON : NumberingKind.ZERO;
    }

    private void noteColumns(Table<RegisterRole> table) {
        columns.add(table.place() + ": took "
                + table.columns().entrySet().stream()
                        .sorted(Comparator.comparingInt(each -> each.getValue().index()))
                        .map(each ->
                                each.getValue().title() + " as " + each.getKey().id())
                        .collect(Collectors.joining(", ")));
        if (!table.passedOver().isEmpty()) {
            columns.add(table.place() + ": these columns are not imported: "
                    + table.passedOver().stream().map(Column::title).collect(Collectors.joining(", ")));
        }
        Column functions = table.columns().get(RegisterRole.TABLE);
        if (!table.columns().containsKey(RegisterRole.ACCESS)
                && (functions == null || functions.cells().noneMatch(TableWords::writes))) {
            notes.add(table.place() + ": no column says what can be written, so all points are readings; if one does,"
                    + " give it the role 'access'" + CommandLineHint.of("--column access=HEADING"));
        }
    }
}
