package org.boardwright.core.driver;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cells for CSV files that spreadsheets will open. */
public final class SpreadsheetText {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern FORMULA = Pattern.compile("(?s)[\\t\\r].*|\\s*[=+\\-@].*");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\r\\n]");

    private SpreadsheetText() {}

    /** A leading apostrophe keeps a spreadsheet from running the text as a formula. */
    public static String inert(String text) {
        return FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    /** One row, without its line end. */
    public static String row(List<String> cells) {
        return cells.stream()
                .map(SpreadsheetText::inert)
                .map(cell -> NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                .collect(Collectors.joining(","));
    }
}
