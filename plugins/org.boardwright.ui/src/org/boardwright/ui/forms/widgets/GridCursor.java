package org.boardwright.ui.forms.widgets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Row;
import org.boardwright.forms.content.Topic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** A table's cells, and the one that the user is on. Its row is the table's selection. */
final class GridCursor {
    private final Table table;
    private final Scroller scroller;
    private final Consumer<Cell> moved;
    private List<Row> rows = List.of();
    private int column = 1;

    GridCursor(Table table, Scroller scroller, Consumer<Cell> moved) {
        this.table = table;
        this.scroller = scroller;
        this.moved = moved;
        table.addListener(SWT.Selection, event -> reveal());
        table.addListener(SWT.FocusIn, event -> focusGained());
        table.addListener(SWT.FocusOut, event -> table.redraw());
    }

    void setCells(Topic.Grid grid) {
        rows = grid.rows();
        column = Math.min(column, grid.columns().size() - 1);
    }

    Cell cell(int row, int index) {
        return rows.get(row).cells().get(index);
    }

    int row() {
        return table.getSelectionIndex();
    }

    int column() {
        return column;
    }

    Optional<Cell> current() {
        return row() < 0 ? Optional.empty() : Optional.of(cell(row(), column));
    }

    Rectangle bounds() {
        return table.getItem(row()).getBounds(column);
    }

    /** The column and the row at a point of the table. */
    Optional<Point> at(int x, int y) {
        TableItem item = table.getItem(new Point(x, y));
        return item == null
                ? Optional.empty()
                : IntStream.range(0, table.getColumnCount())
                        .filter(index -> x < item.getBounds(index).x + item.getBounds(index).width)
                        .mapToObj(index -> new Point(index, table.indexOf(item)))
                        .findFirst();
    }

    /** It stops at the table's edges. */
    void moveTo(int row, int index) {
        column = Math.max(0, Math.min(index, table.getColumnCount() - 1));
        table.setSelection(Math.max(0, Math.min(row, rows.size() - 1)));
        reveal();
    }

    /** Moves to the cell with this id, and says whether there is one. It makes no other row's cells. */
    boolean find(String id) {
        int width = table.getColumnCount();
        return moveToFirst(
                IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).has(id))
                        .flatMap(row -> IntStream.range(row * width, (row + 1) * width)),
                cell -> cell.id().equals(id));
    }

    /** Moves to the first such cell, and says whether there is one. */
    boolean find(Predicate<Cell> wanted) {
        return moveToFirst(IntStream.range(0, count()), wanted);
    }

    /** Moves along the rows to the next cell that can be changed, places aside. */
    boolean skip(int direction) {
        int width = table.getColumnCount();
        IntStream ahead = IntStream.iterate(
                row() * width + column + direction, index -> index >= 0 && index < count(), index -> index + direction);
        return moveToFirst(ahead.filter(index -> index % width > 0), Cell::isEditable);
    }

    private int count() {
        return rows.size() * table.getColumnCount();
    }

    private boolean moveToFirst(IntStream positions, Predicate<Cell> wanted) {
        int width = table.getColumnCount();
        OptionalInt found = positions
                .filter(index -> wanted.test(cell(index / width, index % width)))
                .findFirst();
        found.ifPresent(index -> moveTo(index / width, index % width));
        return found.isPresent();
    }

    /** A click also brings the focus, so the page must not scroll here. */
    private void focusGained() {
        if (row() < 0) {
            table.select(0);
        }
        current().ifPresent(moved);
        table.redraw();
    }

    private void reveal() {
        current().ifPresent(cell -> {
            moved.accept(cell);
            scroller.reveal(table, bounds());
        });
        table.redraw();
    }
}
