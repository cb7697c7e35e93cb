package org.boardwright.ui.tables;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.tables.Column;
import org.boardwright.tables.NamedColumns;
import org.boardwright.tables.Role;
import org.boardwright.tables.Table;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Lists a table's columns with their first cells, and lets the user say what each one holds. */
final class ColumnList<R extends Role> {
    private static final String NO_ROLE = "not imported";
    private static final int CELLS_SHOWN = 4;
    private static final int[] WIDTHS = {140, 100, 200};

    private final List<R> roles;
    private final Runnable changed;
    private final Map<R, String> named = new LinkedHashMap<>();
    private final org.eclipse.swt.widgets.Table list;
    private final Combo role;
    private final Button confirm;
    private Optional<Table<R>> shown = Optional.empty();

    ColumnList(Composite parent, List<R> roles, Runnable changed) {
        this.roles = roles;
        this.changed = changed;
        Composite box = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(box);
        list = new org.eclipse.swt.widgets.Table(box, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(400, 200)
                .applyTo(list);
        list.setHeaderVisible(true);
        List<String> headings = List.of("Column", "Taken as", "First cells");
        for (int index = 0; index < headings.size(); index++) {
            TableColumn column = new TableColumn(list, SWT.LEAD);
            column.setText(headings.get(index));
            column.setWidth(WIDTHS[index]);
        }
        new Label(box, SWT.NONE).setText("Take the selected column &as");
        role = new Combo(box, SWT.READ_ONLY);
        role.add(NO_ROLE);
        roles.forEach(each -> role.add(title(each)));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(role);
        confirm = new Button(box, SWT.PUSH);
        confirm.setText("Confir&m");
        confirm.setToolTipText("Use this column as shown, although the import is not sure about it");
        list.addListener(SWT.Selection, event -> showRole());
        role.addListener(SWT.Selection, event -> assign());
        confirm.addListener(SWT.Selection, event -> assign());
        showRole();
    }

    /** What the user has assigned, as {@code --column} would say it. */
    Map<R, String> named() {
        return new LinkedHashMap<>(named);
    }

    void forget() {
        named.clear();
    }

    /** Of several sheets it shows the first that needs the user, or else the first that is imported. */
    void show(List<Table<R>> tables) {
        shown = tables.stream()
                .max(Comparator.<Table<R>, Boolean>comparing(Table::hasHeader)
                        .thenComparing(
                                table -> table.hasHeader() && !table.doubts().isEmpty())
                        .thenComparing(Table.BY_KNOWN_COLUMNS));
        int selected = Math.max(0, list.getSelectionIndex());
        int top = list.getTopIndex();
        list.removeAll();
        shown.ifPresent(table -> table.grid().columns(table.headerRow()).forEach(column -> new TableItem(list, SWT.NONE)
                .setText(new String[] {
                    column.heading().isEmpty() ? column.title() : column.heading(),
                    table.roleOf(column).map(ColumnList::title).orElse("–"),
                    column.sample().stream().distinct().limit(CELLS_SHOWN).collect(Collectors.joining(" | "))
                })));
        list.select(selected);
        list.setTopIndex(top);
        showRole();
    }

    private Optional<Column> selected() {
        int index = list.getSelectionIndex();
        return shown.filter(table -> index >= 0)
                .map(table -> table.grid().columns(table.headerRow()).get(index));
    }

    private Optional<R> roleOf(Column column) {
        return shown.flatMap(table -> table.roleOf(column));
    }

    private void showRole() {
        role.setEnabled(selected().isPresent());
        role.select(selected().flatMap(this::roleOf).map(roles::indexOf).orElse(-1) + 1);
        confirm.setEnabled(selected().flatMap(this::roleOf).isPresent()
                && shown.filter(table -> !table.doubts().isEmpty()).isPresent());
    }

    private void assign() {
        selected().ifPresent(column -> {
            String name = NamedColumns.nameOf(column);
            named.values().removeIf(name::equals);
            if (role.getSelectionIndex() > 0) {
                named.put(roles.get(role.getSelectionIndex() - 1), name);
            } else {
                roleOf(column).ifPresent(present -> named.put(present, ""));
            }
            changed.run();
        });
    }

    private static String title(Role role) {
        return role.id().replace('_', ' ');
    }
}
