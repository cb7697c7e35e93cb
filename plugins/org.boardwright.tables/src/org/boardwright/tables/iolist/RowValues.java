package org.boardwright.tables.iolist;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.core.driver.SpreadsheetText;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Numbers;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Multiples;
import org.boardwright.model.elements.BoardsFactory;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.Unit;
import org.boardwright.tables.Amount;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.TableRow;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads a row's cells as values. Each method is given what the project has now, and returns it if the list lacks the
 * column or says the same in other words; an empty cell gives null, which leaves the option out.
 */
final class RowValues {
    private static final Pattern RANGE = Pattern.compile(
            "(?i)(.*?\\d[^\\d]*?) ?(?:\\.{2,3}|…|\\b(?:to|bis)\\b|(?<= )[aà](?= )|[-–—~÷]) ?([-+−]?\\d.*)");

    private static final Pattern CONTACT = Pattern.compile("n[ocaf]|normally(open|closed)|schliesser|oe?ffner");

    private final TableRow<ListRole> row;
    private final Set<ListRole> unread = EnumSet.range(ListRole.FROM, ListRole.RANGE);

    RowValues(TableRow<ListRole> row) {
        this.row = row;
        unread.removeIf(column -> row.text(column).isEmpty());
    }

    /** The cells that hold something and that no method has asked for. */
    Set<ListRole> unread() {
        return Collections.unmodifiableSet(unread);
    }

    boolean has(ListRole column) {
        return row.has(column);
    }

    /** Unlike {@link #cell}, it leaves the column unread. */
    String peek(ListRole column) {
        return row.text(column);
    }

    String cell(ListRole column) {
        unread.remove(column);
        return row.text(column);
    }

    @Nullable
    String text(ListRole column, @Nullable String present) {
        String cell = cell(column);
        // A dash comes back from a list as an empty cell.
        if (!has(column)
                || present != null && cell.isEmpty() && !column.keepsDashes() && Cells.isDash(present)
                || present != null
                        && Cells.clean(SpreadsheetText.inert(present)).equals(cell)) {
            return present;
        }
        return cell.isEmpty() ? null : cell;
    }

    @Nullable
    BigDecimal number(ListRole column, String unit, @Nullable BigDecimal present) throws BadRow {
        if (!has(column)) {
            return present;
        }
        return cell(column).isEmpty() ? null : amount(cell(column), present).in(unit);
    }

    /** @param understood the unit of a bare number */
    @Nullable
    Quantity quantity(ListRole column, Unit understood, @Nullable Quantity present) throws BadRow {
        if (!has(column)) {
            return present;
        }
        if (cell(column).isEmpty()) {
            return null;
        }
        Amount amount = amount(cell(column), present == null ? null : present.getValue());
        Quantity quantity = BoardsFactory.eINSTANCE.createQuantity();
        Optional<BigDecimal> converted = Multiples.convert(amount.value(), amount.unit(), understood.getLiteral());
        quantity.setValue(converted.orElse(amount.value()));
        quantity.setUnit(
                amount.unit().isEmpty() || converted.isPresent()
                        ? understood
                        : Choices.findUnit(amount.unit())
                                .orElseThrow(() -> new BadRow(Spelling.quote(amount.unit())
                                        + " is not a unit; write the number alone, in " + understood.getLiteral())));
        return quantity;
    }

    /** From the columns from, to and unit, or from one cell such as "0..250 Pa". */
    @Nullable
    Scale scale(@Nullable Scale present) throws BadRow {
        if (!has(ListRole.FROM) && !has(ListRole.TO) && !has(ListRole.RANGE)) {
            if (present != null && !row.text(ListRole.UNIT).isEmpty()) {
                present.setUnit(text(ListRole.UNIT, present.getUnit()));
            }
            return present;
        }
        List<String> ends = ends();
        if (ends.isEmpty()) {
            return null;
        }
        Amount from = amount(ends.get(0), present == null ? null : present.getFrom());
        Amount to = amount(ends.get(1), present == null ? null : present.getTo());
        String stated = text(ListRole.UNIT, present == null ? null : present.getUnit());
        String unit =
                stated == null || cell(ListRole.UNIT).isEmpty() && !to.unit().isEmpty() ? to.unit() : stated;
        Scale scale = BoardsFactory.eINSTANCE.createScale();
        scale.setFrom(from.in(unit));
        scale.setTo(to.in(unit));
        scale.setUnit(unit);
        return scale;
    }

    @Nullable
    Switch state(@Nullable Switch present) throws BadRow {
        String cell = cell(ListRole.STATE);
        if (Cells.key(cell).matches("on|1|true|yes|ein|acceso|marche")) {
            return Switch.ON;
        }
        if (Cells.key(cell).matches("off|0|false|aus|spento|arret")) {
            return Switch.OFF;
        }
        if (isContact(cell)) {
            throw new BadRow(
                    Spelling.quote(cell)
                            + " may mean a kind of contact, and is never taken as a state; write on or off, or leave the cell empty");
        }
        if (!cell.isEmpty()) {
            throw new BadRow(
                    Spelling.quote(cell) + " is not an output's state; write on or off, or leave the cell empty");
        }
        return has(ListRole.STATE) ? null : present;
    }

    /** Normally open or normally closed. */
    static boolean isContact(String cell) {
        return CONTACT.matcher(Cells.key(cell)).matches();
    }

    /** For messages. */
    String typeCells() {
        return (row.text(ListRole.IO_TYPE) + " " + row.text(ListRole.TYPE)).strip();
    }

    private List<String> ends() throws BadRow {
        List<String> ends = List.of(cell(ListRole.FROM), cell(ListRole.TO));
        if (!ends.contains("")) {
            return ends;
        }
        if (!String.join("", ends).isEmpty()) {
            throw new BadRow("the scale has only one end; fill in both 'from' and 'to'");
        }
        Matcher range = RANGE.matcher(cell(ListRole.RANGE));
        if (cell(ListRole.RANGE).length() <= 4 * Numbers.MOST_CHARACTERS && range.matches()) {
            return List.of(range.group(1).strip(), range.group(2));
        }
        if (!cell(ListRole.RANGE).isEmpty()) {
            throw new BadRow(Spelling.quote(cell(ListRole.RANGE)) + " is not a range; write it like 0..250 Pa");
        }
        return List.of();
    }

    private Amount amount(String text, @Nullable BigDecimal present) throws BadRow {
        return row.amount(text, present);
    }
}
