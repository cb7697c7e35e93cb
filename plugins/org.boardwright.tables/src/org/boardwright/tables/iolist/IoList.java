package org.boardwright.tables.iolist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.tables.Column;
import org.boardwright.tables.Table;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableFile;
import org.boardwright.tables.TableRow;

/**
 * The rows of an I/O list, without its titles, headings and empty rows. Each names its board, if the list does.
 *
 * @param notes what was passed over or assumed
 */
public record IoList(List<TableRow<ListRole>> rows, List<String> notes) {
    /**
     * @param named the columns that the user named
     * @param board for a list that has no column for it
     */
    public static IoList of(TableFile file, Map<ListRole, String> named, Optional<String> board) throws TableException {
        IoList list = new IoList(new ArrayList<>(), new ArrayList<>(file.notes()));
        for (Table<ListRole> table : file.tables(new ListColumns(), named)) {
            if (table.hasHeader()) {
                list.add(table, board);
            } else {
                list.notes.add(file.name() + ": the sheet "
                        + Spelling.quote(table.grid().sheet().orElse("")) + " has no header, and was passed over");
            }
        }
        if (list.rows.isEmpty()) {
            throw new TableException(
                    file.name(),
                    "no signals were found; they stand below a row of headings such as board, terminal, signal, type");
        }
        return list;
    }

    private void add(Table<ListRole> table, Optional<String> namedBoard) throws TableException {
        if (!table.passedOver().isEmpty()) {
            notes.add(table.place() + ": these columns are not imported: "
                    + table.passedOver().stream().map(Column::title).collect(Collectors.joining(", ")));
        }
        String board = table.columns().containsKey(ListRole.BOARD)
                ? namedBoard.orElse("")
                : namedBoard.or(table.grid()::sheet).orElse("");
        for (TableRow<ListRole> row : table.rows()) {
            // A board's name is often written once, in a merged cell or above its rows.
            board = row.text(ListRole.BOARD).isEmpty() ? board : row.text(ListRole.BOARD);
            boolean namesNothing = Stream.of(ListRole.TERMINAL, ListRole.SIGNAL, ListRole.TYPE)
                    .allMatch(role -> row.text(role).isEmpty());
            if (namesNothing || row.filled().size() == 1) {
                notes.add(row.place() + ": " + Spelling.quote(String.join(" ", row.filled()))
                        + " is no signal, and was passed over");
            } else {
                rows.add(row.with(ListRole.BOARD, board));
            }
        }
    }
}
