package org.boardwright.ui.tests.kit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Does to widgets what the system does when a user clicks and types. */
public final class User {
    private User() {}

    public static void click(Button button) {
        Wait.until("the button " + button.getText() + " to be enabled", button::isEnabled);
        if ((button.getStyle() & SWT.RADIO) != 0) {
            for (Control sibling : button.getParent().getChildren()) {
                if (sibling instanceof Button other && (other.getStyle() & SWT.RADIO) != 0 && other.getSelection()) {
                    other.setSelection(false);
                    send(other, SWT.Selection);
                }
            }
        }
        button.setSelection(!button.getSelection());
        send(button, SWT.Selection);
    }

    public static void click(MenuItem item) {
        assertTrue(item.getEnabled(), item.getText() + " is enabled");
        send(item, SWT.Selection);
    }

    public static void click(Hyperlink link) {
        press(link, SWT.CR);
    }

    /** Replaces the field's text. */
    public static void type(Text field, String text) {
        focus(field);
        field.setText(text);
        Wait.idle();
    }

    public static void type(Combo field, String text) {
        focus(field);
        field.setText(text);
        Wait.idle();
    }

    /** Types at the caret, key by key. */
    public static void type(StyledText editor, String text) {
        text.chars().forEach(key -> press(editor, key == '\n' ? SWT.CR : key));
    }

    public static void enter(Text field, String text) {
        type(field, text);
        confirm(field);
    }

    public static void enter(Combo field, String text) {
        type(field, text);
        confirm(field);
    }

    public static void choose(Combo combo, String text) {
        combo.select(indexOf(combo.getItems(), text));
        send(combo, SWT.Selection);
    }

    public static void select(TreeItem item) {
        item.getParent().setSelection(item);
        send(item.getParent(), SWT.Selection, event -> event.item = item);
    }

    public static void select(TableItem item) {
        item.getParent().setSelection(item);
        send(item.getParent(), SWT.Selection, event -> event.item = item);
    }

    public static void expand(TreeItem item) {
        send(item.getParent(), SWT.Expand, event -> event.item = item);
        item.setExpanded(true);
    }

    /** A double click. */
    public static void open(TreeItem item) {
        select(item);
        send(item.getParent(), SWT.DefaultSelection, event -> event.item = item);
    }

    public static void open(TableItem item) {
        select(item);
        send(item.getParent(), SWT.DefaultSelection, event -> event.item = item);
    }

    public static void check(TreeItem item, boolean checked) {
        item.setChecked(checked);
        sendCheck(item.getParent(), item);
    }

    public static void clickCell(TableItem item, int column) {
        select(item);
        Rectangle cell = item.getBounds(column);
        Control table = item.getParent();
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            send(table, type, event -> {
                event.x = cell.x + cell.width / 2;
                event.y = cell.y + cell.height / 2;
                event.button = 1;
                event.count = 1;
            });
        }
    }

    /** The key is a character, or a code such as {@link SWT#ARROW_DOWN}. */
    public static void press(Control control, int key) {
        for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
            send(control, type, event -> {
                event.keyCode = key;
                event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
            });
        }
    }

    private static void focus(Control field) {
        assertTrue(field.isEnabled(), "the field is enabled");
        field.setFocus();
    }

    private static void confirm(Control field) {
        send(field, SWT.DefaultSelection);
        send(field, SWT.FocusOut);
    }

    private static int indexOf(String[] choices, String text) {
        assertTrue(List.of(choices).contains(text), text + " is among " + List.of(choices));
        return List.of(choices).indexOf(text);
    }

    private static void sendCheck(Control parent, Widget item) {
        send(parent, SWT.Selection, event -> {
            event.item = item;
            event.detail = SWT.CHECK;
        });
    }

    private static void send(Widget widget, int type) {
        send(widget, type, event -> {});
    }

    /** An earlier event of the same gesture may have closed the widget. */
    private static void send(Widget widget, int type, Consumer<Event> details) {
        if (!widget.isDisposed()) {
            Event event = new Event();
            details.accept(event);
            widget.notifyListeners(type, event);
        }
        Wait.idle();
    }
}
