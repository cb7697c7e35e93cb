package org.boardwright.tables.registers;

import static org.boardwright.tables.registers.RegisterRole.ADDRESS;
import static org.boardwright.tables.registers.RegisterRole.DESCRIPTION;
import static org.boardwright.tables.registers.RegisterRole.GROUP;
import static org.boardwright.tables.registers.RegisterRole.NAME;
import static org.boardwright.tables.registers.RegisterRole.REMARK;
import static org.boardwright.tables.registers.RegisterRole.TABLE;
import static org.boardwright.tables.registers.RegisterRole.TYPE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.model.Literals;
import org.boardwright.model.device.Addresses;
import org.boardwright.model.device.Encoding;
import org.boardwright.model.device.Location;
import org.boardwright.model.device.Scaling;
import org.boardwright.model.elements.NumberingKind;
import org.boardwright.model.elements.RegisterTable;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.TableRow;

/** Turns the rows of one sheet into points, from the top, since a title holds for the rows below it. */
final class RowPoints {
    private static final Pattern RESERVED = Pattern.compile(
            "(reserved?|unused|notused|spare|reserviert|unbenutzt|riservat[oi]|nonusato|nonutilise)\\d*");
    private static final int LONGEST_GROUP = 40;

    private final Sheet sheet;
    private final NumberingKind numbering;
    private final Answers answers;
    private final Findings findings;
    private Optional<RegisterTable> titledTable;
    private String titledGroup = "";

    RowPoints(Sheet sheet, NumberingKind numbering, Answers answers, Findings findings) {
        this.sheet = sheet;
        this.numbering = numbering;
        this.answers = answers;
        this.findings = findings;
        titledTable = sheet.titledTable();
    }

    DeviceText.Line read(TableRow<RegisterRole> row) {
        if (row.filled().size() == 1 && sheet.address(row).isEmpty()) {
            String title = row.filled().get(0);
            Optional<RegisterTable> named = TableWords.inTitle(title);
            titledTable = named.isPresent() ? named : titledTable;
            titledGroup = named.isEmpty() && title.length() <= LONGEST_GROUP ? DeviceText.visible(title) : "";
            return new DeviceText.Title(title);
        }
        try {
            return point(row);
        } catch (BadRow bad) {
            return new DeviceText.Refused(row, bad.reason());
        }
    }

    private DeviceText.Point point(TableRow<RegisterRole> row) throws BadRow {
        row.check(EnumSet.allOf(RegisterRole.class));
        String title = row.text(NAME).isEmpty() ? row.text(DESCRIPTION) : row.text(NAME);
        if (RESERVED.matcher(Cells.key(title)).matches()) {
            throw new BadRow("it is reserved");
        }
        AddressCells.Address address = sheet.addresses().read(row.text(ADDRESS));
        RowEncoding layout = new RowEncoding(sheet, row, address, findings);
        RegisterTable table = table(row, address, layout.isBareSwitch());
        Location at = Addresses.onWire(numbering, table, address.first())
                .orElseThrow(() -> new BadRow("the table '" + table.getLiteral()
                        + "' has no such address with 'numbering " + numbering.getLiteral() + "'"));
        Encoding encoding = at.isBit() ? layout.ofBit() : layout.ofRegisters();
        Scaling scaling = new RowScaling(sheet, row, answers, findings).read();
        Optional<Answers.Ranges> ranges =
                answers.ranges().or(() -> Optional.of(Answers.Ranges.SCALED).filter(it -> sheet.rangesAreScaled()));
        RowLimits limits = new RowLimits(row, encoding, scaling, ranges, findings);
        limits.read(!at.isBit() && layout.isBareSwitch());
        Optional<Access> stated = sheet.access(row);
        if (stated.isEmpty()) {
            findings.note(Findings.Note.UNKNOWN_ACCESS, row);
        }
        Access access = at.isWritable() ? stated.orElse(Access.READ) : Access.READ;

        List<String> words = new ArrayList<>(List.of(table.getLiteral(), address.toString()));
        words.add(encoding.toString().replaceFirst("^u16 ?", ""));
        words.add(
                scaling.factor().compareTo(BigDecimal.ONE) == 0
                        ? ""
                        : "factor " + Literals.unambiguous(scaling.factor()));
        words.add(scaling.offset().signum() == 0 ? "" : "offset " + Literals.unambiguous(scaling.offset()));
        words.addAll(limits.options());
        words.add(access == Access.WRITE_ONLY ? "write_only" : "");
        words.add(text("group", row.text(GROUP).isEmpty() ? titledGroup : row.text(GROUP)));
        String name = PointNames.of(title).isEmpty() ? PointNames.of("register " + address) : PointNames.of(title);
        words.add(text("description", help(row, name, limits.help())));
        words.removeIf(String::isEmpty);
        return new DeviceText.Point(
                row, access != Access.READ, name, address, encoding.width(), String.join(" ", words));
    }

    private RegisterTable table(TableRow<RegisterRole> row, AddressCells.Address address, boolean isSwitch)
            throws BadRow {
        if (!row.text(TABLE).isEmpty()) {
            return TableWords.read(row.text(TABLE), sheet.heading(TABLE));
        }
        if (numbering == NumberingKind.MODICON) {
            Optional<RegisterTable> byDigit = Addresses.modiconTable(address.first());
            return byDigit.or(() -> titledTable)
                    .or(() -> Optional.of(RegisterTable.COIL)
                            .filter(coil -> isSwitch || row.text(TYPE).isEmpty()))
                    .orElseThrow(() -> new BadRow("with 'numbering modicon', this is not the address of a register"));
        }
        Optional<RegisterTable> known = titledTable.or(answers::table);
        if (known.isPresent()) {
            return known.get();
        }
        if (!sheet.isAllHolding()) {
            findings.ask(Question.TABLE, row, "nothing says whether " + address + " is a holding or an input register");
        } else if (isSwitch) {
            throw new BadRow("it may be a coil or a register");
        }
        findings.note(Findings.Note.HOLDING, row);
        return RegisterTable.HOLDING;
    }

    /** The title is repeated only where the name has lost some of it. */
    private static String help(TableRow<RegisterRole> row, String name, List<String> more) {
        return Stream.concat(Stream.of(row.text(NAME), row.text(DESCRIPTION), row.text(REMARK)), more.stream())
                .filter(text -> !text.isEmpty() && !Cells.key(text).equals(Cells.key(name)))
                .distinct()
                .reduce((first, next) -> first + (first.endsWith(".") ? " " : ". ") + next)
                .orElse("");
    }

    private static String text(String keyword, String text) {
        return text.isEmpty() ? "" : keyword + " " + Literals.quoted(DeviceText.visible(text));
    }
}
