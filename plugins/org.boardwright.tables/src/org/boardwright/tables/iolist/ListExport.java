package org.boardwright.tables.iolist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.boardwright.core.driver.SpreadsheetText;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Signal;
import org.boardwright.tables.WorkbookWriter;

/** Writes every signal of some boards as CSV or as a workbook. */
public final class ListExport {
    /** Without it, Excel reads UTF-8 as the system's legacy encoding. */
    public static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Set<ListRole> NUMERIC = EnumSet.of(
            ListRole.ADDRESS,
            ListRole.FROM,
            ListRole.TO,
            ListRole.STATE,
            ListRole.FACTOR,
            ListRole.OFFSET,
            ListRole.LOW,
            ListRole.HIGH);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private ListExport() {}

    /** @param semicolons with decimal commas, as spreadsheets in much of Europe expect */
    public static String csv(List<BoardConfig> boards, boolean semicolons) {
        CSVFormat format =
                CSVFormat.RFC4180.builder().setDelimiter(semicolons ? ';' : ',').get();
        StringBuilder csv =
                new StringBuilder(line(format, ListRole.EXPORTED.stream().map(ListRole::id)));
        for (Map<ListRole, String> row : rows(boards, semicolons ? ListExport::withComma : Literals::number)) {
            csv.append(line(format, ListRole.EXPORTED.stream().map(column -> inert(row.getOrDefault(column, "")))));
        }
        return csv.toString();
    }

    public static byte[] workbook(List<BoardConfig> boards) {
        return WorkbookWriter.write(
                "Signals",
                ListRole.EXPORTED.stream().map(ListRole::id).toList(),
                rows(boards, Literals::unambiguous).stream()
                        .map(row -> ListRole.EXPORTED.stream()
                                .map(role -> typed(role, row.getOrDefault(role, "")))
                                .toList())
                        .toList());
    }

    /** The same rows by their columns' names, without the empty cells. */
    public static List<Map<String, String>> records(List<BoardConfig> boards) {
        List<Map<String, String>> records = new ArrayList<>();
        for (Map<ListRole, String> row : rows(boards, Literals::number)) {
            Map<String, String> record = new LinkedHashMap<>();
            row.forEach((column, text) -> record.put(column.id(), text));
            record.values().removeIf(String::isEmpty);
            records.add(record);
        }
        return records;
    }

    private static List<Map<ListRole, String>> rows(List<BoardConfig> boards, Function<BigDecimal, String> numbers) {
        List<Map<ListRole, String>> rows = new ArrayList<>();
        Map<BoardType, Terminals> byType = new HashMap<>();
        for (BoardConfig board : boards) {
            Terminals terminals = byType.computeIfAbsent(board.type(), Terminals::new);
            Map<Terminal, Signal> signals = new TreeMap<>(terminals.order());
            board.stated().all(Signal.class).forEach(signal -> signals.put(terminals.of(signal), signal));
            signals.forEach((terminal, signal) -> {
                Map<ListRole, String> row = SignalCells.of(signal, board, numbers);
                row.put(ListRole.BOARD, board.name());
                row.put(ListRole.BOARD_TYPE, board.type().keyword());
                row.put(ListRole.BUS, board.bus().name());
                row.put(
                        ListRole.ADDRESS,
                        board.type().addresses().isPresent() ? Integer.toString(board.address()) : "");
                row.put(ListRole.TERMINAL, terminal.toString());
                rows.add(row);
            });
        }
        return rows;
    }

    /** A label such as "007" is text, whatever it looks like. */
    private static Object typed(ListRole role, String cell) {
        return NUMERIC.contains(role) && NUMBER.matcher(cell).matches() ? new BigDecimal(cell) : cell;
    }

    private static String withComma(BigDecimal number) {
        return Literals.unambiguous(number).replace('.', ',');
    }

    /** A negative number with a decimal comma is no formula. */
    private static String inert(String cell) {
        return cell.matches("-\\d+,\\d+") ? cell : SpreadsheetText.inert(cell);
    }

    private static String line(CSVFormat format, Stream<String> cells) {
        return format.format(cells.toArray()) + format.getRecordSeparator();
    }
}
