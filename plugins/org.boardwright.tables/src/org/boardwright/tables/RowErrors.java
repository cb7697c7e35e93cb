package org.boardwright.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what is wrong with a table's rows, so that all of it is told at once, and each cause once. */
public final class RowErrors {
    private static final int MOST_ROWS_NAMED = 5;

    /** @param sheet the place of its row 0, which tells one sheet from another */
    private record Cause(String sheet, String reason) {}

    private final Map<Cause, List<TableRow<?>>> rowsByCause = new LinkedHashMap<>();
    private final Set<String> faultyRows = new HashSet<>();
    private final Set<String> others = new LinkedHashSet<>();

    /** A row's further errors mostly follow from its first, and are left out. */
    public void add(TableRow<?> row, String reason) {
        if (faultyRows.add(row.place())) {
            rowsByCause
                    .computeIfAbsent(new Cause(row.grid().place(0), reason), absent -> new ArrayList<>())
                    .add(row);
        }
    }

    /** For an error that belongs to no row. */
    public void add(String place, String reason) {
        others.add(TableException.line(place, reason));
    }

    public void throwIfAny() throws TableException {
        rowsByCause.values().forEach(rows -> rows.sort(Comparator.comparingInt(TableRow::number)));
        List<String> lines = Stream.concat(
                        rowsByCause.entrySet().stream()
                                .sorted(Comparator.comparingInt(
                                        each -> each.getValue().get(0).number()))
                                .map(each -> line(each.getKey().reason(), each.getValue())),
                        others.stream())
                .toList();
        if (!lines.isEmpty()) {
            throw new TableException(lines);
        }
    }

    private static String line(String reason, List<TableRow<?>> rows) {
        int further = rows.size() - 1;
        String numbers = rows.stream()
                .skip(1)
                .limit(MOST_ROWS_NAMED)
                .map(row -> Integer.toString(row.number()))
                .collect(Collectors.joining(", "));
        String also = further == 0
                ? ""
                : " (also in row" + (further == 1 ? " " : "s ") + numbers
                        + (further > MOST_ROWS_NAMED ? " and " + (further - MOST_ROWS_NAMED) + " more)" : ")");
        return TableException.line(rows.get(0).place(), reason + also);
    }
}
