package org.boardwright.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A grid with its header found and its columns assigned to roles. */
public final class Table<R extends Role> {
    /** Of rows that are no whole header, the one with most known columns was probably meant as one. */
    public static final Comparator<Table<?>> BY_KNOWN_COLUMNS =
            Comparator.comparingInt(table -> table.columns().size());

    private static final int MOST_TITLE_ROWS = 100;

    private final Grid grid;
    private final int headerRow;
    private final ColumnRules<R> rules;
    private final Assignment<R> assignment;

    private Table(Grid grid, int headerRow, ColumnRules<R> rules, Map<R, String> named) {
        this.grid = grid;
        this.headerRow = headerRow;
        this.rules = rules;
        assignment = new Assignment<>(grid.columns(headerRow), rules, named);
    }

    /** Empty if the grid is. */
    static <R extends Role> Optional<Table<R>> find(Grid grid, ColumnRules<R> rules, Map<R, String> named) {
        List<Table<R>> incomplete = new ArrayList<>();
        for (int row : grid.rows().keySet().stream().limit(MOST_TITLE_ROWS).toList()) {
            Table<R> table = new Table<>(grid, row, rules, named);
            if (table.hasHeader()) {
                return Optional.of(table);
            }
            incomplete.add(table);
        }
        return incomplete.stream().max(BY_KNOWN_COLUMNS);
    }

    public Grid grid() {
        return grid;
    }

    public int headerRow() {
        return headerRow;
    }

    /** The header's place, for messages. */
    public String place() {
        return grid.place(headerRow);
    }

    /** False if a required column is missing; the header is then the row that comes nearest to one. */
    public boolean hasHeader() {
        return columns().keySet().containsAll(rules.required());
    }

    public Map<R, Column> columns() {
        return assignment.taken();
    }

    /** The headed columns that have no role. */
    public List<Column> passedOver() {
        return grid.columns(headerRow).stream()
                .filter(column -> assignment.isFree(column)
                        && !Cells.key(column.heading()).isEmpty())
                .toList();
    }

    /** Why the columns cannot be trusted, each with its remedy. */
    public List<String> doubts() {
        return assignment.doubts().stream()
                .map(doubt -> doubt.cause() + "; " + doubt.remedy())
                .toList();
    }

    /** The doubts without the command line's options, for a preview in which columns are assigned. */
    public List<String> causesOfDoubt() {
        return assignment.doubts().stream().map(Assignment.Doubt::cause).toList();
    }

    public Optional<R> roleOf(Column column) {
        return columns().entrySet().stream()
                .filter(each -> each.getValue().index() == column.index())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public void checkColumns() throws TableException {
        if (!doubts().isEmpty()) {
            throw new TableException(doubts().stream()
                    .map(doubt -> TableException.line(place(), doubt))
                    .toList());
        }
    }

    /**
     * The rows below the header, without repeated headers.
     *
     * @throws TableException if the columns are in doubt
     */
    public List<TableRow<R>> rows() throws TableException {
        checkColumns();
        int headed = grid.columns(headerRow).size();
        Map<Integer, List<String>> body = grid.rows().tailMap(headerRow, false);
        int usualWidth = body.values().stream()
                .map(List::size)
                .sorted()
                .skip(Math.max(0, body.size() - 1) / 2)
                .findFirst()
                .orElse(0);
        List<TableRow<R>> rows = new ArrayList<>();
        for (Map.Entry<Integer, List<String>> entry : body.entrySet()) {
            List<String> texts = entry.getValue();
            if (isHeader(texts)) {
                checkRepeatedHeader(entry.getKey());
                continue;
            }
            Map<R, String> cells = new LinkedHashMap<>();
            columns()
                    .forEach((role, column) -> cells.put(
                            role, !role.keepsDashes() && Cells.isDash(column.cell(texts)) ? "" : column.cell(texts)));
            boolean overflows = grid.sheet().isEmpty()
                    && texts.size() > headed
                    && (texts.size() > usualWidth || texts.stream().skip(headed).anyMatch(text -> !text.isEmpty()));
            rows.add(new TableRow<>(grid, entry.getKey(), cells, overflows));
        }
        return rows;
    }

    private boolean isHeader(List<String> texts) {
        return rules.required().stream().allMatch(role -> texts.stream().anyMatch(text -> heads(role, text)));
    }

    private boolean heads(R role, String text) {
        Column column = columns().get(role);
        return role.isHeading(text)
                || column != null && !text.isEmpty() && column.heading().equalsIgnoreCase(text);
    }

    private void checkRepeatedHeader(int row) throws TableException {
        List<String> texts = grid.rows().getOrDefault(row, List.of());
        boolean keepsColumns = columns().entrySet().stream()
                .allMatch(each -> heads(each.getKey(), each.getValue().cell(texts)));
        boolean addsColumn = grid.columns(row).stream()
                .filter(column -> assignment.isFree(column)
                        && !column.heading().equalsIgnoreCase(new Column(grid, headerRow, column.index()).heading()))
                .anyMatch(column -> rules.roles().stream().anyMatch(role -> role.isHeading(column.heading())));
        if (!keepsColumns || addsColumn) {
            throw new TableException(
                    grid.place(row),
                    "these headings differ from those in row " + headerRow + "; use one order of columns");
        }
    }
}
