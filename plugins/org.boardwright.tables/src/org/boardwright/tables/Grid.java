package org.boardwright.tables;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boardwright.dsl.values.Spelling;

/**
 * The cells of a CSV file or of a worksheet.
 *
 * @param sheet empty for a CSV file
 * @param rows those that hold something, by the number that a spreadsheet shows
 * @param pointIsDecimal false where the file hints at a country in which a point separates thousands
 */
public record Grid(
        String file, Optional<String> sheet, NavigableMap<Integer, List<String>> rows, boolean pointIsDecimal) {
    /** Stands for a worksheet's error, date or uncalculated formula. */
    static final String NO_VALUE = "#VALUE!";

    private static final int MOST_ROWS = 200_000;

    public String place(int row) {
        return file + sheet.map(name -> ", sheet " + Spelling.quote(name)).orElse("") + ", row " + row;
    }

    public List<Column> columns(int headerRow) {
        return IntStream.range(0, rows.getOrDefault(headerRow, List.of()).size())
                .mapToObj(index -> new Column(this, headerRow, index))
                .toList();
    }

    void add(int number, List<String> cells) throws TableException {
        List<String> cleaned = cells.stream().map(Cells::clean).toList();
        if (cleaned.stream().anyMatch(cell -> !cell.isEmpty())) {
            rows.put(number, cleaned);
        }
        if (rows.size() > MOST_ROWS) {
            throw new TableException(file, "the list has more than " + MOST_ROWS + " rows; split it");
        }
    }
}
