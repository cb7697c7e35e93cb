package org.boardwright.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.boardwright.model.Literals;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table as an xlsx workbook of one sheet, whose header stays in view. */
public final class WorkbookWriter {
    private static final int WIDEST = 60;
    /** In characters: room for a bold heading's filter button. */
    private static final int MARGIN = 4;
    /** A spreadsheet keeps so many digits of a number. */
    private static final int MOST_DIGITS = 15;

    private WorkbookWriter() {}

    /** @param rows of texts and {@link BigDecimal}s. A text stays text, also when it is edited, and is never a formula */
    public static byte[] write(String sheetName, List<String> headings, List<List<Object>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "Boardwright", null);
                Worksheet sheet = workbook.newWorksheet(sheetName)) {
            for (int column = 0; column < headings.size(); column++) {
                sheet.value(0, column, headings.get(column));
                sheet.style(0, column).bold().set();
                int width = headings.get(column).length();
                for (int row = 0; row < rows.size(); row++) {
                    width = Math.max(
                            width, put(sheet, row + 1, column, rows.get(row).get(column)));
                }
                sheet.width(column, Math.min(WIDEST, width + MARGIN));
            }
            sheet.freezePane(0, 1);
            sheet.setAutoFilter(0, 0, rows.size(), headings.size() - 1);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return bytes.toByteArray();
    }

    /** Returns the cell's width in characters. */
    private static int put(Worksheet sheet, int row, int column, Object cell) {
        String text = cell instanceof BigDecimal number ? Literals.unambiguous(number) : cell.toString();
        if (cell instanceof BigDecimal number && number.stripTrailingZeros().precision() <= MOST_DIGITS) {
            sheet.value(row, column, number);
        } else if (!text.isEmpty()) {
            sheet.value(row, column, text);
            sheet.style(row, column).format("@").set();
        }
        return text.length();
    }
}
