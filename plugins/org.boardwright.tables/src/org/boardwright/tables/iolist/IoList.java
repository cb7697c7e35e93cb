package org.boardwright.tables.iolist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.tables.Cells;
import org.boardwright.tables.Column;
import org.boardwright.tables.Table;
import org.boardwright.tables.TableException;
import org.boardwright.tables.TableFile;
import org.boardwright.tables.TableRow;

/**
 * The rows of an I/O list, without its titles, headings and empty rows. Each names its board, if the list does.
 *
 * @param columns which column was taken for what, sheet by sheet
 * @param notes what was passed over or assumed
 */
public record IoList(List<TableRow<ListRole>> rows, List<Taken> columns, List<String> notes) {
    /** @param place of the header */
    public record Taken(String place, Column column, ListRole role) {}

    /** A sheet that nobody has named after a board. */
    private static final Pattern USUAL_SHEET =
            Pattern.compile("(sheet|tabelle|foglio|feuil|list)\\d*|io(list)?|signals");

    /**
     * Each sheet with its columns as the import would assign them, also where they are in doubt: for a preview.
     *
     * @param named the columns that the user named
     * @param board for a list that has no column for it
     */
    public static List<Table<ListRole>> tables(
            TableFile file, Project project, Map<ListRole, String> named, Optional<String> board)
            throws TableException {
        return file.tables(new ListColumns(project, board.isPresent()), named);
    }

    /** @throws TableException if a column is missing or in doubt */
    public static IoList of(TableFile file, Project project, Map<ListRole, String> named, Optional<String> board)
            throws TableException {
        IoList list = new IoList(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(file.notes()));
        for (Table<ListRole> table : file.headed(tables(file, project, named, board), list.notes)) {
            list.noteColumns(table);
            list.addRows(table, board.orElseGet(() -> list.impliedBoard(table, project)));
        }
        if (list.rows.isEmpty()) {
            throw new TableException(
                    file.name(),
                    "no signals were found; they must be below a row of headings such as board, terminal, signal, type");
        }
        return list;
    }

    private void noteColumns(Table<ListRole> table) {
        List<Column> passedOver = table.passedOver();
        table.columns().entrySet().stream()
                .sorted(Comparator.comparingInt(each -> each.getValue().index()))
                .forEach(each -> columns.add(new Taken(table.place(), each.getValue(), each.getKey())));
        if (!passedOver.isEmpty()) {
            notes.add(table.place() + ": these columns are not imported: "
                    + passedOver.stream()
                            .sorted(Comparator.comparingInt(Column::index))
                            .map(Column::title)
                            .collect(Collectors.joining(", ")));
        }
    }

    /** For a list without a column of boards: the worksheet's name, or else the project's only board. */
    private String impliedBoard(Table<ListRole> table, Project project) {
        if (table.columns().containsKey(ListRole.BOARD)) {
            return "";
        }
        Optional<String> sheet = table.grid()
                .sheet()
                .filter(name -> ListColumns.isBoard(project, name)
                        || !USUAL_SHEET.matcher(Cells.key(name)).matches());
        List<Block> boards = project.blocks().stream()
                .filter(block -> block instanceof Board board && !board.isTemplate())
                .toList();
        if (sheet.isEmpty() && boards.size() == 1) {
            notes.add(table.place() + ": no column names a board, so the rows go to "
                    + boards.get(0).getName() + ", the project's only one");
            return boards.get(0).getName();
        }
        return sheet.orElse("");
    }

    private void addRows(Table<ListRole> table, String firstBoard) throws TableException {
        String board = firstBoard;
        // Tags or descriptions that give the names are also kept as they are written.
        Optional<ListRole> namesAre = Stream.of(ListRole.TAG, ListRole.DESCRIPTION)
                .filter(role -> !table.columns().containsKey(role)
                        && role.isHeading(Objects.requireNonNull(table.columns().get(ListRole.SIGNAL))
                                .heading()))
                .findFirst();
        boolean noMeansOff = answersYesOrNo(table);
        for (TableRow<ListRole> row : table.rows()) {
            // A board's name is often written once, in a merged cell or above its rows.
            board = row.text(ListRole.BOARD).isEmpty() ? board : row.text(ListRole.BOARD);
            boolean namesNothing = Stream.of(ListRole.TERMINAL, ListRole.SIGNAL, ListRole.TYPE)
                    .allMatch(role -> row.text(role).isEmpty());
            if (namesNothing || row.filled().size() == 1) {
                notes.add(row.place() + ": " + Spelling.quote(String.join(" ", row.filled()))
                        + " is not a signal, and was skipped");
                continue;
            }
            TableRow<ListRole> whole = row.with(ListRole.BOARD, board);
            whole = namesAre.isPresent() ? whole.with(namesAre.get(), row.text(ListRole.SIGNAL)) : whole;
            rows.add(
                    noMeansOff && row.text(ListRole.STATE).equalsIgnoreCase("no")
                            ? whole.with(ListRole.STATE, "off")
                            : whole);
        }
    }

    /** Only beside "yes" is it certain that "no" does not mean normally open. */
    private static boolean answersYesOrNo(Table<ListRole> table) {
        Column states = table.columns().get(ListRole.STATE);
        return states != null && states.cells().anyMatch("yes"::equalsIgnoreCase);
    }
}
