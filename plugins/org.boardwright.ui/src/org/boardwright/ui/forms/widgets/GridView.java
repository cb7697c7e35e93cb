package org.boardwright.ui.forms.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Remark;
import org.boardwright.forms.content.Topic;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** A table whose columns share the width of the page. */
final class GridView {
    private static final int FEWEST_ROWS = 5;
    private static final int NARROWEST_COLUMN = 24;

    private final Table table;
    private final boolean fills;
    private final Session session;
    private final GridCursor cursor;
    private final GridPainter painter;
    private final GridEditor editor;
    private List<Topic.Column> columns = List.of();
    private Point pointer = new Point(-1, -1);

    /** @param fills it takes the height that is left and scrolls under its header; otherwise it is as high as its rows */
    GridView(
            Composite parent,
            String title,
            boolean fills,
            Scroller scroller,
            Session session,
            Consumer<Cell> cursorMoved) {
        this.fills = fills;
        this.session = session;
        table = new Table(
                parent,
                SWT.BORDER
                        | SWT.FULL_SELECTION
                        | SWT.SINGLE
                        | SWT.NO_SCROLL
                        | SWT.NO_SEARCH
                        | (fills ? SWT.V_SCROLL | SWT.VIRTUAL : SWT.NONE));
        table.setSize(Looks.SMALL * 4, Looks.SMALL * 4);
        table.setHeaderVisible(true);
        table.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = title));
        Looks.wrapping().grab(true, fills).applyTo(table);
        cursor = new GridCursor(table, scroller, cursorMoved);
        painter = new GridPainter(table, cursor, session);
        editor = new GridEditor(table, cursor, session);
        if (!fills) {
            scroller.takeWheel(table);
        }
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.Resize, event -> shareWidth());
        table.addListener(SWT.MouseMove, event -> {
            pointer = new Point(event.x, event.y);
            showTip();
        });
    }

    Editor editor() {
        return editor;
    }

    void show(Topic.Grid grid) {
        columns = grid.columns();
        cursor.setCells(grid);
        // A new column can make the table copy all its rows, so rows are added after the columns.
        table.setItemCount(Math.min(table.getItemCount(), grid.rows().size()));
        showHeaders();
        table.setItemCount(grid.rows().size());
        if (fills) {
            table.clearAll();
        } else {
            IntStream.range(0, grid.rows().size()).forEach(row -> fill(table.getItem(row), row));
        }
        int rowHeight = Math.max(table.getItemHeight(), painter.rowHeight());
        ((GridData) table.getLayoutData()).heightHint =
                (fills ? FEWEST_ROWS : grid.rows().size()) * rowHeight + table.getHeaderHeight();
        Looks.setShown(table, !grid.rows().isEmpty());
        shareWidth();
        showTip();
        table.redraw();
    }

    private void fill(TableItem item, int row) {
        item.setText(IntStream.range(0, columns.size())
                .mapToObj(column -> cursor.cell(row, column).textOrPlaceholder())
                .toArray(String[]::new));
    }

    /** Also after each change, since the pointer may rest on a cell while the keyboard mends it. */
    private void showTip() {
        table.setToolTipText(cursor.at(pointer.x, pointer.y)
                .map(place -> tip(place.y, place.x))
                .orElse(""));
    }

    /** Only the last column, which names the template, comes and goes. */
    private void showHeaders() {
        while (table.getColumnCount() > columns.size()) {
            table.getColumn(columns.size()).dispose();
        }
        while (table.getColumnCount() < columns.size()) {
            WidgetFactory.tableColumn(SWT.LEFT)
                    .text(columns.get(table.getColumnCount()).title())
                    .width(NARROWEST_COLUMN)
                    .resizable(false)
                    .create(table);
        }
        table.setHeaderForeground(Palette.MUTED.color());
    }

    private void shareWidth() {
        int left = table.getClientArea().width;
        int weights = columns.stream().mapToInt(Topic.Column::weight).sum();
        for (int index = 0; index < Math.min(table.getColumnCount(), columns.size()); index++) {
            int weight = columns.get(index).weight();
            int width = Math.max(NARROWEST_COLUMN, left * weight / weights);
            table.getColumn(index).setWidth(width);
            left -= width;
            weights -= weight;
        }
    }

    /** The cell's problems, after its text if that may be cut short. */
    private String tip(int row, int column) {
        Cell cell = cursor.cell(row, column);
        Stream<String> whole = Stream.of(cell.textOrPlaceholder()).filter(words -> !painter.fits(words, column));
        return Ui.plain(Stream.of(
                        whole,
                        session.noteFor(cell).map(BoardNote::sentence).stream(),
                        cell.remarks().stream().map(Remark::sentence))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n")));
    }
}
