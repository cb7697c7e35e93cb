package org.boardwright.ui.site.kit;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** A tree with columns that share its width. Rows are updated in place, so that live values do not flicker. */
public final class RowTree<T> {
    public record Column(String title, int weight) {}

    private final Tree tree;
    private final Map<TreeItem, Row<T>> rows = new IdentityHashMap<>();
    private Point pointer = new Point(-1, -1);

    public RowTree(Composite parent, int style, Column... columns) {
        Composite frame = Controls.fill(new Composite(parent, SWT.NONE));
        TreeColumnLayout layout = new TreeColumnLayout();
        frame.setLayout(layout);
        tree = new Tree(frame, style | SWT.FULL_SELECTION);
        tree.setHeaderVisible(true);
        for (Column column : columns) {
            TreeColumn widget = new TreeColumn(tree, SWT.NONE);
            widget.setText(column.title());
            layout.setColumnData(widget, new ColumnWeightData(column.weight(), 30));
        }
        tree.addListener(SWT.Expand, event -> fill((TreeItem) event.item));
        tree.addListener(SWT.MouseMove, event -> {
            pointer = new Point(event.x, event.y);
            explain(pointer);
        });
        Palette.onChange(tree, () -> items().forEach(item -> paint(item, rows.get(item))));
    }

    public Tree tree() {
        return tree;
    }

    public void show(List<Row<T>> roots) {
        tree.setItemCount(roots.size());
        update(tree.getItems(), roots);
        rows.keySet().removeIf(TreeItem::isDisposed);
        explain(pointer);
    }

    /** Forgets what the user selected, ticked and opened. */
    public void showAnew(List<Row<T>> roots) {
        tree.removeAll();
        show(roots);
    }

    public Optional<T> selected() {
        return Stream.of(tree.getSelection())
                .map(rows::get)
                .filter(Objects::nonNull)
                .map(Row::subject)
                .findFirst();
    }

    public void select(Predicate<T> wanted) {
        items().filter(item -> wanted.test(rows.get(item).subject()))
                .findFirst()
                .ifPresent(item -> {
                    tree.setSelection(item);
                    tree.notifyListeners(SWT.Selection, new Event());
                });
    }

    public List<T> ticked() {
        return items().filter(TreeItem::getChecked)
                .map(item -> rows.get(item).subject())
                .toList();
    }

    public void tick(Predicate<T> wanted) {
        items().forEach(item -> item.setChecked(wanted.test(rows.get(item).subject())));
    }

    /** Also runs when a row is ticked. */
    public void onSelection(Runnable action) {
        tree.addListener(SWT.Selection, event -> action.run());
    }

    /** On Enter or a double click. */
    public void onOpen(Consumer<T> action) {
        tree.addListener(SWT.DefaultSelection, event -> selected().ifPresent(action));
    }

    private Stream<TreeItem> items() {
        return below(tree.getItems());
    }

    private Stream<TreeItem> below(TreeItem[] items) {
        return Stream.of(items)
                .filter(rows::containsKey)
                .flatMap(item -> Stream.concat(Stream.of(item), below(item.getItems())));
    }

    private void update(TreeItem[] items, List<Row<T>> wanted) {
        for (int index = 0; index < items.length; index++) {
            TreeItem item = items[index];
            Row<T> row = wanted.get(index);
            Optional<Row<T>> before = Optional.ofNullable(rows.put(item, row));
            if (before.filter(row::equals).isPresent()) {
                continue;
            }
            paint(item, row);
            boolean hadChildren =
                    before.filter(old -> !old.children().isEmpty()).isPresent();
            if (hadChildren ? item.getExpanded() : row.open()) {
                fill(item);
                item.setExpanded(true);
            } else if (item.getItemCount() == 0 || row.children().isEmpty()) {
                // Children are made when they are first seen: a plan for 127 cards has thousands.
                item.setItemCount(Math.min(1, row.children().size()));
            }
        }
    }

    private void fill(TreeItem item) {
        List<Row<T>> children = rows.get(item).children();
        item.setItemCount(children.size());
        update(item.getItems(), children);
    }

    private void paint(TreeItem item, Row<T> row) {
        for (int column = 0; column < tree.getColumnCount(); column++) {
            item.setText(column, column < row.cells().size() ? row.cells().get(column) : "");
            Icons icon = row.icons().get(column);
            item.setImage(column, icon == null ? null : icon.image());
            Palette colour = row.colours().get(column);
            item.setForeground(column, colour == null ? null : colour.color());
        }
        item.setFont(0, row.heading() ? Controls.bold() : null);
    }

    /** Where a column clips its text, the tool tip has all of it. */
    private void explain(Point place) {
        TreeItem item = tree.getItem(place);
        String text = item == null
                ? ""
                : IntStream.range(0, tree.getColumnCount())
                        .filter(column -> item.getBounds(column).contains(place) && isClipped(item, column))
                        .mapToObj(column -> Ui.plain(item.getText(column)))
                        .collect(Collectors.joining());
        if (!text.equals(tree.getToolTipText())) {
            tree.setToolTipText(text);
        }
    }

    private boolean isClipped(TreeItem item, int column) {
        GC gc = new GC(tree);
        try {
            Rectangle cell = item.getBounds(column);
            return item.getTextBounds(column).x + gc.stringExtent(item.getText(column)).x + 4 > cell.x + cell.width;
        } finally {
            gc.dispose();
        }
    }
}
