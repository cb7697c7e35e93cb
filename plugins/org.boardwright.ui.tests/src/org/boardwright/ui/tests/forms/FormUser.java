package org.boardwright.ui.tests.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Works the Form tab of one editor by the words that it shows. */
record FormUser(BoardsEditor editor) {
    Control root() {
        return editor.control();
    }

    String source() {
        return editor.text().document().get();
    }

    String words() {
        return Widgets.texts(root());
    }

    Tree tree() {
        return Widgets.find(root(), Tree.class);
    }

    FormUser select(String block) {
        User.select(Widgets.item(tree(), block + " "));
        return this;
    }

    FormUser tab(String title) {
        CTabFolder folder = Widgets.find(root(), CTabFolder.class);
        folder.setSelection(Stream.of(folder.getItems())
                .filter(item -> item.getText().strip().equals(title))
                .findFirst()
                .orElseThrow());
        folder.notifyListeners(SWT.Selection, new Event());
        Wait.idle();
        return this;
    }

    Text text(String label) {
        return Widgets.labelled(root(), label, Text.class);
    }

    Combo combo(String label) {
        return Widgets.labelled(root(), label, Combo.class);
    }

    void enter(String label, String text) {
        User.enter(text(label), text);
    }

    void choose(String label, String choice) {
        User.choose(combo(label), choice);
    }

    void tick(String label) {
        User.click(Widgets.labelled(root(), label, Button.class));
    }

    /** What is written beside a field, links included. */
    String note(String label) {
        return Widgets.texts(notice(label));
    }

    Control notice(String label) {
        Label caption = Widgets.find(root(), Label.class, each -> each.getText().equals(label + ":"));
        List<Control> row = List.of(caption.getParent().getChildren());
        return row.get(row.indexOf(caption) + 2);
    }

    void follow(String link) {
        User.click(Widgets.find(root(), Hyperlink.class, each -> each.getText().equals(link)));
    }

    /** The first table that has this column. */
    Table table(String column) {
        return Widgets.find(root(), Table.class, table -> headers(table).contains(column));
    }

    String cell(String row, String column) {
        TableItem item = item(row, column);
        return item.getText(headers(item.getParent()).indexOf(column));
    }

    /** Puts the cursor on a cell by keyboard, which unlike the mouse reaches rows that are scrolled out of sight. */
    Table goTo(String row, String column) {
        TableItem item = item(row, column);
        Table table = item.getParent();
        table.forceFocus();
        User.select(item);
        headers(table).forEach(each -> arrow(table, SWT.ARROW_LEFT));
        headers(table).subList(0, headers(table).indexOf(column)).forEach(each -> arrow(table, SWT.ARROW_RIGHT));
        return table;
    }

    /** Opens a cell's text box or its choices, or ticks it. */
    Table edit(String row, String column) {
        Table table = goTo(row, column);
        User.press(table, SWT.CR);
        return table;
    }

    /** On a busy machine the display may report an earlier move of the focus late, which closes the box again. */
    Text textBox(String row, String column) {
        Wait.until("the cell's text box", () -> !Widgets.all(edit(row, column), Text.class)
                .isEmpty());
        return Widgets.all(item(row, column).getParent(), Text.class).get(0);
    }

    void enter(String row, String column, String text) {
        Text box = textBox(row, column);
        box.setText(text);
        box.notifyListeners(SWT.DefaultSelection, new Event());
        Wait.idle();
    }

    List<String> choices(String row, String column) {
        Menu menu = edit(row, column).getMenu();
        menu.setVisible(false);
        return Stream.of(menu.getItems()).map(MenuItem::getText).toList();
    }

    void choose(String row, String column, String choice) {
        pick(edit(row, column).getMenu(), choice);
    }

    static void pick(Menu menu, String text) {
        menu.setVisible(false);
        MenuItem item = item(menu, text);
        item.setSelection(true);
        User.click(item);
    }

    static MenuItem item(Menu menu, String text) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow();
    }

    /** The file differs from that text by one replacement and nothing else. */
    void assertChanged(String before, String old, String fresh) {
        assertEquals(1, before.split(Pattern.quote(old), -1).length - 1, "places of " + old);
        assertEquals(before.replace(old, fresh), source());
    }

    void assertShows(String words) {
        Wait.until("the form to show " + words + " among:\n" + words(), () -> words().contains(words));
    }

    private TableItem item(String row, String column) {
        return Wait.value("row " + row, () -> Widgets.all(root(), Table.class).stream()
                .filter(table -> headers(table).contains(column))
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().split(" ")[0].equals(row))
                .findFirst());
    }

    /** Without waiting for a repaint after each key. */
    private static void arrow(Table table, int key) {
        Event event = new Event();
        event.keyCode = key;
        table.notifyListeners(SWT.KeyDown, event);
    }

    private static List<String> headers(Table table) {
        return Stream.of(table.getColumns()).map(TableColumn::getText).toList();
    }
}
