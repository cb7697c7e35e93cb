package org.boardwright.ui.forms.widgets;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.boardwright.forms.content.Cell;
import org.boardwright.ui.kit.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** The text box that lies over a table's cell while it is typed in. */
final class CellText {
    private final Table table;
    private final Text text;
    private final TableEditor position;
    private final Session session;
    private final IntConsumer step;
    private Optional<Cell> edited = Optional.empty();

    /** @param step moves the table's cursor for a kind of traversal */
    CellText(Table table, Session session, IntConsumer step) {
        this.table = table;
        this.session = session;
        this.step = step;
        text = new Text(table, SWT.SINGLE);
        text.setVisible(false);
        position = new TableEditor(table);
        position.grabHorizontal = true;
        position.grabVertical = true;
        text.addListener(SWT.Modify, event -> session.typingChanged());
        text.addListener(SWT.FocusOut, event -> focusLost());
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.Traverse, this::traversed);
    }

    /** @param typed replaces the cell's text, as the first key does in a spreadsheet */
    void open(Cell cell, int column, Optional<String> typed) {
        edited = Optional.of(cell);
        text.setText(typed.orElse(cell.text()));
        text.setMessage(cell.control().placeholder());
        position.setEditor(text, table.getSelection()[0], column);
        text.setVisible(true);
        text.setFocus();
        text.setSelection(typed.isPresent() ? text.getCharCount() : 0, text.getCharCount());
    }

    boolean isTyping() {
        return edited.filter(cell -> !cell.text().equals(text.getText())).isPresent();
    }

    void commit() {
        Optional<Cell> changed = edited.filter(cell -> isTyping());
        close();
        changed.ifPresent(cell -> session.enter(cell, text.getText()));
    }

    /** A box that was just opened outlasts a tool tip or another window that takes the focus from all of ours. */
    private void focusLost() {
        if (isTyping()) {
            commit();
        } else {
            Ui.later(text, () -> {
                Control focus = text.getDisplay().getFocusControl();
                if (focus != null && focus != text) {
                    commit();
                }
            });
        }
    }

    private void close() {
        if (edited.isPresent()) {
            edited = Optional.empty();
            if (text.isFocusControl()) {
                table.forceFocus();
            }
            text.setVisible(false);
            position.setEditor(null);
            session.typingChanged();
        }
    }

    private void traversed(Event event) {
        int traversal = event.detail;
        if (traversal == SWT.TRAVERSE_ESCAPE) {
            close();
        } else if (traversal == SWT.TRAVERSE_TAB_NEXT
                || traversal == SWT.TRAVERSE_TAB_PREVIOUS
                || event.keyCode == SWT.ARROW_UP
                || event.keyCode == SWT.ARROW_DOWN) {
            commit();
            step.accept(traversal);
        } else {
            return;
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }
}
