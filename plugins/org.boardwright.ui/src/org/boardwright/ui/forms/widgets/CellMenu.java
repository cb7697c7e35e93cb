package org.boardwright.ui.forms.widgets;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boardwright.forms.content.Cell;
import org.boardwright.ui.kit.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;

/** A table's menu: a cell's choices, or a row's commands. Unlike a combo box, it is as wide as its words and ignores the wheel. */
final class CellMenu {
    private final Table table;
    private final Menu menu;
    private final Session session;

    CellMenu(Table table, Session session) {
        this.table = table;
        this.session = session;
        menu = new Menu(table);
        table.setMenu(menu);
    }

    void openCommands(Cell cell, Rectangle bounds) {
        clear();
        Stream.concat(
                        session.noteFor(cell).stream().flatMap(note -> note.commands().stream()),
                        cell.commands().stream())
                .forEach(command -> item(SWT.PUSH, command.title(), () -> session.run(command.change())));
        if (menu.getItemCount() > 0) {
            openBelow(bounds);
        }
    }

    void openChoices(Cell cell, Rectangle bounds, Consumer<String> chosen, Runnable typeAnother) {
        clear();
        for (String choice : cell.control().choices()) {
            item(SWT.RADIO, choice, () -> chosen.accept(choice)).setSelection(choice.equals(cell.textOrPlaceholder()));
        }
        if (cell.control().style() == Cell.Style.OPEN_CHOICE) {
            item(SWT.PUSH, "Another value…", typeAnother);
        } else if (menu.getItemCount() == 0) {
            item(SWT.PUSH, cell.help(), () -> {}).setEnabled(false);
        }
        openBelow(bounds);
    }

    private void openBelow(Rectangle bounds) {
        menu.setLocation(table.toDisplay(bounds.x, bounds.y + bounds.height));
        menu.setVisible(true);
    }

    private MenuItem item(int style, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(Ui.plain(text));
        item.addListener(SWT.Selection, event -> {
            if (style != SWT.RADIO || item.getSelection()) {
                action.run();
            }
        });
        return item;
    }

    private void clear() {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
    }
}
