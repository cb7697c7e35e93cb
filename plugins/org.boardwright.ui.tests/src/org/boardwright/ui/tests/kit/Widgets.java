package org.boardwright.ui.tests.kit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Finds widgets by what a user sees of them. Hidden ones do not count, and each finder waits for its widget. */
public final class Widgets {
    private Widgets() {}

    public static <T> List<T> all(Control root, Class<T> type) {
        return shown(root).filter(type::isInstance).map(type::cast).toList();
    }

    public static <T> T find(Control root, Class<T> type) {
        return find(root, type, any -> true);
    }

    public static <T> T find(Control root, Class<T> type, Predicate<? super T> test) {
        return await(root, "such " + type.getSimpleName(), () -> all(root, type).stream()
                .filter(test)
                .findFirst());
    }

    public static Button button(Control root, String text) {
        return await(root, "button " + text, () -> all(root, Button.class).stream()
                .filter(button -> text(button).equals(text))
                .findFirst());
    }

    /** The first control of that type after the label, whose colon may be left out. */
    public static <T> T labelled(Control root, String label, Class<T> type) {
        return await(root, type.getSimpleName() + " labelled " + label, () -> shown(root)
                .dropWhile(control -> !(control instanceof Label
                        && List.of(label, label + ":").contains(text(control))))
                .skip(1)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst());
    }

    /** The first item whose text starts so; an exact match goes first. */
    public static TreeItem item(Tree tree, String text) {
        return await(tree, "item " + text, () -> items(tree.getItems())
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .or(() -> items(tree.getItems())
                        .filter(item -> item.getText().startsWith(text))
                        .findFirst()));
    }

    /** The first row with a cell of that text. */
    public static TableItem item(Table table, String text) {
        return await(table, "row " + text, () -> Stream.of(table.getItems())
                .filter(item -> cells(item).anyMatch(text::equals))
                .findFirst());
    }

    public static List<String> rows(Table table) {
        return Stream.of(table.getItems())
                .map(item -> cells(item).collect(Collectors.joining(" | ")))
                .toList();
    }

    public static List<String> rows(Tree tree) {
        return items(tree.getItems())
                .map(item -> IntStream.range(0, Math.max(1, tree.getColumnCount()))
                        .mapToObj(item::getText)
                        .collect(Collectors.joining(" | ")))
                .toList();
    }

    /** All the words in sight, a line for each widget or row. */
    public static String texts(Control root) {
        return shown(root).map(Widgets::text).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
    }

    public static String text(Control control) {
        if (control instanceof Text field) {
            return field.getText();
        } else if (control instanceof StyledText field) {
            return field.getText();
        } else if (control instanceof Combo combo) {
            return combo.getText();
        } else if (control instanceof Table table) {
            return String.join("\n", rows(table));
        } else if (control instanceof Tree tree) {
            return String.join("\n", rows(tree));
        }
        String caption = caption(control);
        return caption == null ? "" : LegacyActionTools.removeMnemonics(caption);
    }

    private static String caption(Control control) {
        if (control instanceof Label label) {
            return label.getText();
        } else if (control instanceof CLabel label) {
            return label.getText();
        } else if (control instanceof Button button) {
            return button.getText();
        } else if (control instanceof Link link) {
            return link.getText();
        } else if (control instanceof Hyperlink link) {
            return link.getText();
        }
        return control instanceof Group group ? group.getText() : "";
    }

    private static <T> T await(Control root, String what, Supplier<Optional<T>> search) {
        assertTrue(Wait.reached(() -> search.get().isPresent()), () -> "No " + what + " among:\n" + texts(root));
        return search.get().orElseThrow();
    }

    private static Stream<Control> shown(Control root) {
        Control[] children = root instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(
                Stream.of(root), Stream.of(children).filter(Control::getVisible).flatMap(Widgets::shown));
    }

    private static Stream<TreeItem> items(TreeItem[] roots) {
        return Stream.of(roots).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
    }

    private static Stream<String> cells(TableItem item) {
        return IntStream.range(0, Math.max(1, item.getParent().getColumnCount()))
                .mapToObj(item::getText);
    }
}
