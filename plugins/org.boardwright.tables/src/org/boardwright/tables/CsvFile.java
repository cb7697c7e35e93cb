package org.boardwright.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** CSV text, read with one separator. */
record CsvFile(Grid grid, OptionalInt unclosedRow) {
    /** The separators that the text may use, the most frequent first. */
    static List<Character> separators(String text) {
        Map<Character, Long> counts = new LinkedHashMap<>();
        for (char separator : new char[] {',', ';', '\t', '|'}) {
            counts.put(separator, text.chars().filter(each -> each == separator).count());
        }
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    static CsvFile read(String file, String text, char separator) throws TableException {
        Grid grid = new Grid(file, Optional.empty(), new TreeMap<>(), separator == ',');
        int number = 0;
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setLenientEof(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                grid.add(++number, row.toList());
            }
        } catch (IOException | UncheckedIOException unclosed) {
            return new CsvFile(grid, OptionalInt.of(number + 1));
        }
        return new CsvFile(grid, OptionalInt.empty());
    }

    void checkQuotes() throws TableException {
        if (unclosedRow.isPresent()) {
            throw new TableException(
                    grid.place(unclosedRow.getAsInt()),
                    "a quotation mark is never closed; close it, or save the list from the spreadsheet again");
        }
    }
}
