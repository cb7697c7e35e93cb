package org.boardwright.tables.iolist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.boardwright.core.driver.SpreadsheetText;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.elements.Signal;

/** Writes every signal of some boards as CSV. */
public final class ListExport {
    /** Without it, Excel reads UTF-8 as the system's legacy encoding. */
    public static final String BYTE_ORDER_MARK = "\uFEFF";

    private ListExport() {}

    /** @param semicolons with decimal commas, as spreadsheets in much of Europe expect */
    public static String csv(List<BoardConfig> boards, boolean semicolons) {
        CSVFormat format =
                CSVFormat.RFC4180.builder().setDelimiter(semicolons ? ';' : ',').get();
        StringBuilder csv =
                new StringBuilder(line(format, ListRole.EXPORTED.stream().map(ListRole::id)));
        for (Map<ListRole, String> row : rows(boards, semicolons ? ',' : '.')) {
            csv.append(line(format, ListRole.EXPORTED.stream().map(column -> inert(row.getOrDefault(column, "")))));
        }
        return csv.toString();
    }

    /** The same rows by their columns' names, without the empty cells. */
    public static List<Map<String, String>> records(List<BoardConfig> boards) {
        List<Map<String, String>> records = new ArrayList<>();
        for (Map<ListRole, String> row : rows(boards, '.')) {
            Map<String, String> record = new LinkedHashMap<>();
            row.forEach((column, text) -> record.put(column.id(), text));
            record.values().removeIf(String::isEmpty);
            records.add(record);
        }
        return records;
    }

    private static List<Map<ListRole, String>> rows(List<BoardConfig> boards, char decimalMark) {
        List<Map<ListRole, String>> rows = new ArrayList<>();
        Map<BoardType, Terminals> byType = new HashMap<>();
        for (BoardConfig board : boards) {
            Terminals terminals = byType.computeIfAbsent(board.type(), Terminals::new);
            Map<Terminal, Signal> signals = new TreeMap<>(terminals.order());
            board.stated().all(Signal.class).forEach(signal -> signals.put(terminals.of(signal), signal));
            signals.forEach((terminal, signal) -> {
                Map<ListRole, String> row = SignalCells.of(signal, board, decimalMark);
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

    /** A negative number with a decimal comma is no formula. */
    private static String inert(String cell) {
        return cell.matches("-\\d+,\\d+") ? cell : SpreadsheetText.inert(cell);
    }

    private static String line(CSVFormat format, Stream<String> cells) {
        return format.format(cells.toArray()) + format.getRecordSeparator();
    }
}
