package org.boardwright.tables;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.boardwright.dsl.values.BadValue;
import org.boardwright.dsl.values.Numbers;
import org.boardwright.dsl.values.Spelling;
import org.eclipse.jdt.annotation.Nullable;

/** A row of a table, by the roles of its cells. */
public final class TableRow<R extends Role> {
    private static final Pattern NO_VALUE = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
    private static final Pattern DAMAGED = Pattern.compile("[\\p{Cc}\uFFFD]");

    private final Grid grid;
    private final int number;
    private final Map<R, String> cells;
    private final boolean overflows;

    TableRow(Grid grid, int number, Map<R, String> cells, boolean overflows) {
        this.grid = grid;
        this.number = number;
        this.cells = cells;
        this.overflows = overflows;
    }

    /** As a spreadsheet shows it. */
    public int number() {
        return number;
    }

    Grid grid() {
        return grid;
    }

    /** The file and the row, for messages. */
    public String place() {
        return grid.place(number);
    }

    /** Whether the table has the column. */
    public boolean has(R role) {
        return cells.containsKey(role);
    }

    /** Empty if the cell is, or if the table lacks the column. */
    public String text(R role) {
        return cells.getOrDefault(role, "");
    }

    public TableRow<R> with(R role, String text) {
        Map<R, String> changed = new LinkedHashMap<>(cells);
        changed.put(role, text);
        return new TableRow<>(grid, number, changed, overflows);
    }

    /** Every cell that holds something, also in a column without a role. */
    public List<String> filled() {
        return grid.rows().getOrDefault(number, List.of()).stream()
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Refuses a row whose cells are not what was typed. */
    public void check(Set<R> used) throws BadRow {
        if (overflows) {
            throw new BadRow(
                    "the row has more cells than the header; put quotation marks around a cell that holds the separator");
        }
        for (Map.Entry<R, String> cell : cells.entrySet()) {
            if (!used.contains(cell.getKey())) {
                continue;
            }
            if (NO_VALUE.matcher(cell.getValue()).matches()) {
                throw new BadRow("the column '" + cell.getKey().id()
                        + "' holds an error, a date or an uncalculated formula; type the value into it as text");
            }
            if (DAMAGED.matcher(cell.getValue()).find()) {
                throw new BadRow(Spelling.quote(cell.getValue()) + " holds a damaged character; type it again");
            }
        }
    }

    public Optional<Integer> whole(R role) throws BadRow {
        String text = text(role);
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Numbers.whole(Cells.withoutZeroDecimals(text)));
        } catch (BadValue bad) {
            throw new BadRow("in the column '" + role.id() + "', " + bad.getMessage());
        }
    }

    /**
     * Reads a cell of this row, or a part of one.
     *
     * @param present the value that is known already; a text that can mean just that is not ambiguous
     */
    public Amount amount(String text, @Nullable BigDecimal present) throws BadRow {
        return Amount.parse(text, grid.pointIsDecimal(), present);
    }
}
