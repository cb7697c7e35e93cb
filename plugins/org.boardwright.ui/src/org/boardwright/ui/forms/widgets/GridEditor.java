package org.boardwright.ui.forms.widgets;

import java.util.Optional;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;

/** Edits a table's cells by mouse and keyboard, as in a spreadsheet. */
final class GridEditor implements Editor {
    private final Table table;
    private final GridCursor cursor;
    private final Session session;
    private final CellText text;
    private final CellMenu menu;
    private boolean editsOnRelease;

    GridEditor(Table table, GridCursor cursor, Session session) {
        this.table = table;
        this.cursor = cursor;
        this.session = session;
        text = new CellText(table, session, this::step);
        menu = new CellMenu(table, session);
        table.addListener(SWT.KeyDown, this::keyPressed);
        table.addListener(SWT.MouseDown, this::mousePressed);
        table.addListener(SWT.MouseUp, event -> mouseReleased());
        table.addListener(SWT.MenuDetect, this::menuWanted);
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
        if (cursor.find(wanted.id())) {
            table.forceFocus();
        }
    }

    /** The first click on a row's number only selects the row. */
    private void mousePressed(Event event) {
        editsOnRelease = false;
        commit();
        cursor.at(event.x, event.y).ifPresent(place -> {
            boolean again = place.x == cursor.column() && place.y == cursor.row();
            editsOnRelease = event.button == 1 && event.count <= 1 && (place.x > 0 || again);
            table.forceFocus();
            cursor.moveTo(place.y, place.x);
        });
    }

    private void mouseReleased() {
        if (editsOnRelease) {
            editsOnRelease = false;
            cursor.current().filter(Cell::isEditable).ifPresent(this::edit);
        }
    }

    /** On some systems this comes before the mouse button's own event, so it finds the row by itself. */
    private void menuWanted(Event event) {
        if (event.detail == SWT.MENU_MOUSE) {
            Point pointer = table.toControl(event.x, event.y);
            cursor.at(pointer.x, pointer.y).ifPresent(place -> cursor.moveTo(place.y, place.x));
        }
        event.doit = false;
        cursor.current().ifPresent(cell -> menu.openCommands(cell, cursor.bounds()));
    }

    private void keyPressed(Event event) {
        cursor.current().ifPresent(cell -> {
            event.doit = false;
            switch (event.keyCode) {
                case SWT.ARROW_LEFT -> cursor.moveTo(cursor.row(), cursor.column() - 1);
                case SWT.ARROW_RIGHT -> cursor.moveTo(cursor.row(), cursor.column() + 1);
                case SWT.ARROW_UP -> cursor.moveTo(cursor.row() - 1, cursor.column());
                case SWT.ARROW_DOWN -> cursor.moveTo(cursor.row() + 1, cursor.column());
                case SWT.ESC -> session.run(new Change.Discard(cell.id()));
                default -> event.doit = !cell.isEditable() || !editWith(cell, event);
            }
        });
    }

    private boolean editWith(Cell cell, Event key) {
        // AltGr arrives as Ctrl+Alt on Windows, and types characters.
        int modifiers = key.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
        boolean types = key.character > ' '
                && key.character != SWT.DEL
                && (modifiers == 0 || modifiers == (SWT.CTRL | SWT.ALT));
        Cell.Style style = cell.control().style();
        if (key.keyCode == SWT.DEL || key.keyCode == SWT.BS) {
            session.enter(cell, "");
        } else if (types && (style == Cell.Style.TEXT || style == Cell.Style.OPEN_CHOICE)) {
            text.open(cell, cursor.column(), Optional.of(String.valueOf(key.character)));
        } else if (key.character == SWT.CR
                || key.character == ' '
                || key.keyCode == SWT.F2
                || types && style == Cell.Style.CHOICE) {
            edit(cell);
        } else {
            return false;
        }
        return true;
    }

    private void edit(Cell cell) {
        Runnable type = () -> text.open(cell, cursor.column(), Optional.empty());
        switch (cell.control().style()) {
            case TICK -> session.enter(cell, cell.text().isEmpty() ? Cell.TICKED : "");
            case TEXT -> type.run();
            default -> menu.openChoices(cell, cursor.bounds(), choice -> chosen(cell, choice), type);
        }
    }

    /** The cursor goes with a row that is moved to another place. */
    private void chosen(Cell cell, String choice) {
        session.enter(cell, choice);
        if (cursor.column() == 0
                && cursor.current()
                        .filter(moved -> !moved.text().equals(choice))
                        .isPresent()) {
            cursor.find(
                    place -> place.label().equals(cell.label()) && place.text().equals(choice));
        }
    }

    /** After typing: the arrows go up and down, and Tab to the next cell that can be changed. */
    private void step(int traversal) {
        if (traversal == SWT.TRAVERSE_ARROW_NEXT || traversal == SWT.TRAVERSE_ARROW_PREVIOUS) {
            cursor.moveTo(cursor.row() + (traversal == SWT.TRAVERSE_ARROW_NEXT ? 1 : -1), cursor.column());
        } else if (cursor.skip(traversal == SWT.TRAVERSE_TAB_NEXT ? 1 : -1)) {
            cursor.current()
                    .filter(cell -> cell.control().style() == Cell.Style.TEXT)
                    .ifPresent(this::edit);
        }
    }
}
