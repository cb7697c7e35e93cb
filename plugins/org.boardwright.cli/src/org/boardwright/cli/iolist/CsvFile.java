package org.boardwright.cli.iolist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV text with whichever separator gives a header. */
final class CsvFile {
    private CsvFile() {}

    static Optional<Grid> read(String file, String text) throws ListException {
        for (char separator : new char[] {',', ';', '\t', '|'}) {
            NavigableMap<Integer, List<String>> rows = new TreeMap<>();
            Grid grid = new Grid(file, Optional.empty(), rows, separator == ',');
            int number = 0;
            CSVFormat format = CSVFormat.EXCEL
                    .builder()
                    .setDelimiter(separator)
                    .setLenientEof(false)
                    .setIgnoreSurroundingSpaces(separator != '\t')
                    .get();
            try (CSVParser parser = CSVParser.parse(text, format)) {
                for (CSVRecord row : parser) {
                    Grid.add(rows, ++number, row.toList(), file);
                }
            } catch (IOException | UncheckedIOException unclosed) {
                if (grid.header().isPresent()) {
                    throw new ListException(
                            grid.place(number + 1),
                            "a quotation mark is never closed; close it, or save the list from the spreadsheet again");
                }
            }
            if (grid.header().isPresent()) {
                return Optional.of(grid);
            }
        }
        return Optional.empty();
    }
}
