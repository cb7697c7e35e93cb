package org.boardwright.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.model.Literals;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible sheets of an xlsx file. Formulas give the value that was saved with them. */
final class Workbook {
    /** A spreadsheet's numbers are binary; it shows 15 digits, and those are what was typed. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private Workbook() {}

    static List<Grid> read(String file, byte[] bytes) throws TableException {
        List<Grid> grids = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles(bytes), true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    grids.add(grid(file, sheet));
                }
            }
        } catch (IOException | RuntimeException damaged) {
            // The library reports a damaged or foreign archive with unchecked exceptions of several kinds.
            throw new TableException(
                    file, "this is not an xlsx workbook, or it is damaged; save it again as xlsx or CSV");
        }
        return grids;
    }

    /** Programs that write plain tables may leave the styles out. A zip file holds its parts' names uncompressed. */
    private static boolean hasStyles(byte[] zip) {
        return new String(zip, StandardCharsets.ISO_8859_1)
                .toLowerCase(Locale.ROOT)
                .contains("style");
    }

    private static Grid grid(String file, Sheet sheet) throws IOException, TableException {
        Grid grid = new Grid(file, Optional.of(sheet.getName()), new TreeMap<>(), false);
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> cells = IntStream.range(0, row.getCellCount())
                        .mapToObj(index ->
                                row.getOptionalCell(index).map(Workbook::text).orElse(""))
                        .toList();
                grid.add(row.getRowNum(), cells);
            }
        }
        return grid;
    }

    private static String text(Cell cell) {
        if (cell.getType() == CellType.ERROR || cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return Grid.NO_VALUE;
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText();
        }
        String format =
                Objects.requireNonNullElse(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
        if (format.matches("(?i).*[dmyh].*") || Math.abs(number.scale()) > Double.MAX_EXPONENT) {
            return Grid.NO_VALUE;
        }
        return Literals.unambiguous(number.round(SHOWN_DIGITS).movePointRight(format.contains("%") ? 2 : 0));
    }
}
