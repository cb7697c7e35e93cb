package org.boardwright.cli.iolist;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.boardwright.dsl.syntax.Spelling;

/**
 * The cells of a CSV file or of a worksheet.
 *
 * @param sheet empty for a CSV file
 * @param rows by the number that a spreadsheet shows
 * @param pointIsDecimal false where the file hints at a country in which a point separates thousands
 */
record Grid(String file, Optional<String> sheet, NavigableMap<Integer, List<String>> rows, boolean pointIsDecimal) {
    static final int MOST_ROWS = 200_000;

    private static final int MOST_TITLE_ROWS = 100;

    /** The first row that heads a terminal and a signal. */
    Optional<Integer> header() {
        return rows.entrySet().stream()
                .limit(MOST_TITLE_ROWS)
                .filter(row -> isHeader(row.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static boolean isHeader(List<String> cells) {
        return cells.stream()
                .flatMap(cell -> Column.headed(cell).stream())
                .toList()
                .containsAll(List.of(Column.TERMINAL, Column.SIGNAL));
    }

    String place(int row) {
        return file + sheet.map(name -> ", sheet " + Spelling.quote(name)).orElse("") + ", row " + row;
    }

    static void add(NavigableMap<Integer, List<String>> rows, int number, List<String> cells, String file)
            throws ListException {
        List<String> cleaned = cells.stream().map(Words::clean).toList();
        if (cleaned.stream().anyMatch(cell -> !cell.isEmpty())) {
            rows.put(number, cleaned);
        }
        if (rows.size() > MOST_ROWS) {
            throw new ListException(file, "the list has more than " + MOST_ROWS + " rows; split it");
        }
    }
}
