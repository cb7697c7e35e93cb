package org.boardwright.ui.forms.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.ui.forms.content.Cell;
import org.boardwright.ui.forms.content.Change;
import org.boardwright.ui.forms.content.Remark;
import org.boardwright.ui.forms.content.Topic;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** A table that is edited like a spreadsheet. Its columns share the width of the page. */
final class GridView implements Editor {
    private static final int FEWEST_ROWS = 5;
    private static final int NARROWEST_COLUMN = 24;

    private final Table table;
    private final boolean fills;
    private final Scroller scroller;
    private final Session session;
    private final Consumer<Cell> cursor;
    private final GridPainter painter;
    private final CellText text;
    private final CellMenu menu;
    private Topic.Grid grid;
    private int column = 1;
    private boolean editsOnRelease;

    /** @param fills it takes the height that is left and scrolls under its header; otherwise it is as high as its rows */
    GridView(
            Composite parent,
            Topic.Grid grid,
            boolean fills,
            Scroller scroller,
            Session session,
            Consumer<Cell> cursor) {
        this.fills = fills;
        this.grid = grid;
        this.scroller = scroller;
        this.session = session;
        this.cursor = cursor;
        table = new Table(
                parent,
                SWT.BORDER
                        | SWT.FULL_SELECTION
                        | SWT.SINGLE
                        | SWT.NO_SCROLL
                        | SWT.NO_SEARCH
                        | (fills ? SWT.V_SCROLL : SWT.NONE));
        table.setHeaderVisible(true);
        table.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = grid.title()));
        Looks.wrapping().grab(true, fills).applyTo(table);
        painter = new GridPainter(table, this::cell, () -> column);
        text = new CellText(table, session, this::step);
        menu = new CellMenu(table, session);
        if (!fills) {
            scroller.takeWheel(table);
        }
        table.addListener(SWT.Resize, event -> shareWidth());
        table.addListener(SWT.Selection, event -> cursorMoved());
        table.addListener(SWT.FocusIn, event -> focusGained());
        table.addListener(SWT.FocusOut, event -> table.redraw());
        table.addListener(SWT.KeyDown, this::keyPressed);
        table.addListener(SWT.MouseDown, this::mousePressed);
        table.addListener(SWT.MouseUp, event -> mouseReleased());
        table.addListener(SWT.MenuDetect, this::menuWanted);
        table.addListener(
                SWT.MouseMove,
                event -> table.setToolTipText(at(event.x, event.y)
                        .map(place -> tip(cell(place.y, place.x), place.x))
                        .orElse("")));
    }

    void show(Topic.Grid shown) {
        grid = shown;
        showHeaders();
        table.setItemCount(grid.rows().size());
        for (int row = 0; row < grid.rows().size(); row++) {
            table.getItem(row)
                    .setText(grid.rows().get(row).stream()
                            .map(Cell::textOrPlaceholder)
                            .toArray(String[]::new));
        }
        int rowHeight = Math.max(table.getItemHeight(), painter.rowHeight());
        ((GridData) table.getLayoutData()).heightHint =
                (fills ? FEWEST_ROWS : grid.rows().size()) * rowHeight + table.getHeaderHeight();
        Looks.setShown(table, !grid.rows().isEmpty());
        shareWidth();
        table.redraw();
    }

    @Override
    public void commit() {
        text.commit();
    }

    @Override
    public boolean isTyping() {
        return text.isTyping();
    }

    @Override
    public void focus(Cell wanted) {
        for (int row = 0; row < grid.rows().size(); row++) {
            int index = grid.rows().get(row).stream().map(Cell::id).toList().indexOf(wanted.id());
            if (index >= 0) {
                moveTo(row, index);
                table.forceFocus();
            }
        }
    }

    private void showHeaders() {
        int count = grid.columns().size();
        column = Math.min(column, count - 1);
        while (table.getColumnCount() > count) {
            table.getColumn(count).dispose();
        }
        while (table.getColumnCount() < count) {
            String title = grid.columns().get(table.getColumnCount()).title();
            WidgetFactory.tableColumn(SWT.LEFT)
                    .text(title)
                    .width(NARROWEST_COLUMN)
                    .resizable(false)
                    .create(table);
        }
        table.setHeaderForeground(Palette.MUTED.color());
    }

    private Cell cell(int row, int index) {
        return grid.rows().get(row).get(index);
    }

    private Optional<Cell> current() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(cell(table.getSelectionIndex(), column));
    }

    /** The cell's problems, after its text if that may be cut short. */
    private String tip(Cell cell, int index) {
        Stream<String> whole = Stream.of(cell.textOrPlaceholder()).filter(words -> !painter.fits(words, index));
        return Ui.plain(Stream.concat(whole, cell.remarks().stream().map(Remark::sentence))
                .collect(Collectors.joining("\n")));
    }

    private void shareWidth() {
        int left = table.getClientArea().width;
        int weights = grid.columns().stream().mapToInt(Topic.Column::weight).sum();
        for (int index = 0;
                index < Math.min(table.getColumnCount(), grid.columns().size());
                index++) {
            int weight = grid.columns().get(index).weight();
            int width = Math.max(NARROWEST_COLUMN, left * weight / weights);
            table.getColumn(index).setWidth(width);
            left -= width;
            weights -= weight;
        }
    }

    /** A click also brings the focus, so the page must not scroll here. */
    private void focusGained() {
        if (table.getSelectionIndex() < 0) {
            table.select(0);
        }
        current().ifPresent(cursor);
        table.redraw();
    }

    private void moveTo(int row, int index) {
        column = index;
        table.setSelection(row);
        cursorMoved();
    }

    private void cursorMoved() {
        current().ifPresent(cell -> {
            cursor.accept(cell);

            scroller.reveal(table, table.getSelection()[0].getBounds(column));
        });
        table.redraw();
    }

    /** The column and the row under the pointer. */
    private Optional<Point> at(int x, int y) {
        TableItem item = table.getItem(new Point(x, y));
        return item == null
                ? Optional.empty()
                : IntStream.range(0, table.getColumnCount())
                        .filter(index -> x < item.getBounds(index).x + item.getBounds(index).width)
                        .mapToObj(index -> new Point(index, table.indexOf(item)))
                        .findFirst();
    }

    /** The first click on a row's number only selects the row. */
    private void mousePressed(Event event) {
        editsOnRelease = false;
        text.commit();
        at(event.x, event.y).ifPresent(place -> {
            boolean again = place.x == column && place.y == table.getSelectionIndex();
            editsOnRelease = event.button == 1 && event.count <= 1 && (place.x > 0 || again);
            table.forceFocus();
            moveTo(place.y, place.x);
        });
    }

    private void mouseReleased() {
        if (editsOnRelease) {
            editsOnRelease = false;
            current().filter(Cell::isEditable).ifPresent(this::edit);
        }
    }

    /** On some systems this comes before the mouse button's own event, so it finds the row by itself. */
    private void menuWanted(Event event) {
        if (event.detail == SWT.MENU_MOUSE) {
            Point pointer = table.toControl(event.x, event.y);
            at(pointer.x, pointer.y).ifPresent(place -> moveTo(place.y, place.x));
        }
        event.doit = false;
        current()
                .filter(cell -> !cell.commands().isEmpty())
                .ifPresent(cell -> menu.openCommands(cell, table.getSelection()[0].getBounds(column)));
    }

    private void keyPressed(Event event) {
        Cell cell = current().orElse(null);
        if (cell == null) {
            return;
        }
        event.doit = false;
        int row = table.getSelectionIndex();
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> moveTo(row, Math.max(0, column - 1));
            case SWT.ARROW_RIGHT -> moveTo(row, Math.min(table.getColumnCount() - 1, column + 1));
            case SWT.ARROW_UP -> moveTo(Math.max(0, row - 1), column);
            case SWT.ARROW_DOWN -> moveTo(Math.min(table.getItemCount() - 1, row + 1), column);
            case SWT.ESC -> session.run(new Change.Discard(cell.id()));
            default -> event.doit = !cell.isEditable() || !editWith(cell, event);
        }
    }

    private boolean editWith(Cell cell, Event key) {
        // AltGr arrives as Ctrl+Alt on Windows, and types characters.
        int modifiers = key.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
        boolean types = key.character > ' '
                && key.character != SWT.DEL
                && (modifiers == 0 || modifiers == (SWT.CTRL | SWT.ALT));
        if (key.keyCode == SWT.DEL || key.keyCode == SWT.BS) {
            session.enter(cell, "");
        } else if (types && isTyped(cell)) {
            text.open(cell, column, Optional.of(String.valueOf(key.character)));
        } else if (key.character == SWT.CR
                || key.character == ' '
                || key.keyCode == SWT.F2
                || types && cell.control().style() == Cell.Style.CHOICE) {
            edit(cell);
        } else {
            return false;
        }
        return true;
    }

    private static boolean isTyped(Cell cell) {
        return cell.control().style() == Cell.Style.TEXT || cell.control().style() == Cell.Style.OPEN_CHOICE;
    }

    private void edit(Cell cell) {
        switch (cell.control().style()) {
            case TICK -> session.enter(cell, cell.text().isEmpty() ? Cell.TICKED : "");
            case TEXT -> text.open(cell, column, Optional.empty());
            default ->
                menu.openChoices(
                        cell,
                        table.getSelection()[0].getBounds(column),
                        choice -> chosen(cell, choice),
                        () -> text.open(cell, column, Optional.empty()));
        }
    }

    /** The cursor goes with a row that is moved to another place. */
    private void chosen(Cell cell, String choice) {
        session.enter(cell, choice);
        if (column == 0) {
            grid.rows().stream()
                    .map(row -> row.get(0))
                    .filter(place -> place.text().equals(choice))
                    .findFirst()
                    .ifPresent(this::focus);
        }
    }

    /** After typing: Tab goes to the next cell that can be changed, and the arrows up and down. */
    private void step(int traversal) {
        int row = table.getSelectionIndex();
        if (row < 0) {
            return;
        }
        if (traversal == SWT.TRAVERSE_ARROW_NEXT || traversal == SWT.TRAVERSE_ARROW_PREVIOUS) {
            moveTo(
                    Math.max(
                            0,
                            Math.min(table.getItemCount() - 1, row + (traversal == SWT.TRAVERSE_ARROW_NEXT ? 1 : -1))),
                    column);
            return;
        }
        int direction = traversal == SWT.TRAVERSE_TAB_NEXT ? 1 : -1;
        int width = table.getColumnCount();
        IntStream.iterate(
                        row * width + column + direction,
                        index -> index >= 0 && index < table.getItemCount() * width,
                        index -> index + direction)
                .filter(index ->
                        index % width > 0 && cell(index / width, index % width).isEditable())
                .findFirst()
                .ifPresent(index -> {
                    moveTo(index / width, index % width);
                    current()
                            .filter(cell -> cell.control().style() == Cell.Style.TEXT)
                            .ifPresent(this::edit);
                });
    }
}
