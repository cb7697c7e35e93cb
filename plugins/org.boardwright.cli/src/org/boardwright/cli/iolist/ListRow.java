package org.boardwright.cli.iolist;

import java.util.Map;
import java.util.Optional;
import org.boardwright.dsl.syntax.BadValue;
import org.boardwright.dsl.syntax.Numbers;
import org.boardwright.dsl.syntax.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;

/**
 * A row of an I/O list.
 *
 * @param place the file and the row, for messages
 * @param cells one for each column that the list has
 */
record ListRow(String place, Map<Column, String> cells, boolean pointIsDecimal) {
    /** Stands for a worksheet's error, date or uncalculated formula. */
    static final String NO_VALUE = "#VALUE!";

    boolean has(Column column) {
        return cells.containsKey(column);
    }

    /** Empty if the cell is, or if the list lacks the column. */
    String text(Column column) {
        return cells.getOrDefault(column, "");
    }

    void checkCells() throws BadRow {
        for (Map.Entry<Column, String> cell : cells.entrySet()) {
            if (cell.getValue().matches("#(N/A|[A-Z/0]+[!?])")) {
                throw new BadRow("the column '" + cell.getKey().id()
                        + "' holds an error, a date or an uncalculated formula; type the value into it as text");
            }
            if (cell.getValue().matches(".*[\\p{Cc}\uFFFD].*")) {
                throw new BadRow(Spelling.quote(cell.getValue()) + " holds a damaged character; type it again");
            }
        }
    }

    /** Whether the row only says that its terminal is free. */
    boolean isSpare(Place terminal, SignalType type) {
        boolean unnamed = SignalType.meansNothing(text(Column.SIGNAL));
        return type == SignalType.OFF
                ? unnamed || !terminal.kind().takes(type)
                : type == SignalType.UNSTATED && unnamed;
    }

    Optional<BoardType> family() throws BadRow {
        String text = text(Column.BOARD_TYPE);
        Optional<BoardType> family = Catalogue.BUILT_IN.byKeyword(Words.key(text));
        if (family.isEmpty() && !text.isEmpty()) {
            throw new BadRow(Spelling.quote(text) + " is not a type of board; write "
                    + Spelling.either(Catalogue.BUILT_IN.types().stream()
                            .map(BoardType::keyword)
                            .toList()));
        }
        return family;
    }

    Optional<Integer> whole(Column column) throws BadRow {
        String text = text(column);
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Numbers.whole(text.replaceFirst("[.,]00?$", "")));
        } catch (BadValue bad) {
            throw new BadRow("in the column '" + column.id() + "', " + bad.getMessage());
        }
    }
}
