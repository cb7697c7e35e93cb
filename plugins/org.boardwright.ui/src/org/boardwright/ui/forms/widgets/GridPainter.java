package org.boardwright.ui.forms.widgets;

import org.boardwright.forms.content.Cell;
import org.boardwright.ui.kit.Palette;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Paints a table's cells, since a native table has no cell cursor, tick boxes or marks. The items still hold the text for screen readers. */
final class GridPainter {
    private static final int PADDING = 5;
    private static final int ARROW = 4;
    private static final int BOX = 12;

    private final Table table;
    private final GridCursor cursor;
    private final Session session;
    /** The board's values get a second line in each row. */
    private final int lines;

    GridPainter(Table table, GridCursor cursor, Session session) {
        this.session = session;
        lines = session.isOnline() ? 2 : 1;
        session.listenToBoard(table, table::redraw);
        this.table = table;
        this.cursor = cursor;
        Palette.onChange(table, table::redraw);
        table.addListener(SWT.MeasureItem, event -> event.height = rowHeight());
        table.addListener(SWT.EraseItem, this::paint);
    }

    int rowHeight() {
        return table.getFont().getFontData()[0].getHeight() * 2 * lines + 3;
    }

    boolean fits(String text, int column) {
        return text.length() * Looks.em(table) < table.getColumn(column).getWidth() - 2 * PADDING - BOX;
    }

    private void paint(Event event) {
        TableItem item = (TableItem) event.item;
        int row = table.indexOf(item);
        Cell cell = cursor.cell(row, event.index);
        GC gc = event.gc;
        Rectangle area = event.getBounds();
        event.detail &= ~(SWT.FOREGROUND | SWT.BACKGROUND | SWT.SELECTED | SWT.HOT | SWT.FOCUSED);
        boolean selected = row == table.getSelectionIndex();
        gc.setBackground((selected ? Palette.SURFACE : Palette.BACKGROUND).color());
        gc.fillRectangle(area);
        gc.setForeground(Palette.BORDER.color());
        gc.drawLine(area.x, area.y + area.height - 1, area.x + area.width, area.y + area.height - 1);
        gc.drawLine(area.x + area.width - 1, area.y, area.x + area.width - 1, area.y + area.height);
        int line = area.height / lines;
        paintContent(gc, cell, new Rectangle(area.x, area.y + lines - 1, area.width, line), selected);
        session.noteFor(cell)
                .filter(note -> cell.control().applies() || note.kind() == BoardNote.Kind.DIFFERENT)
                .ifPresent(note -> paintNote(gc, note, new Rectangle(area.x, area.y + line - 1, area.width, line)));
        if (selected && event.index == cursor.column() && table.isFocusControl()) {
            frame(gc, area, Palette.ACCENT, 2);
        } else if (!cell.remarks().isEmpty()) {
            frame(gc, area, Looks.colour(cell.remarks().get(0)), 1);
        }
    }

    private static void paintContent(GC gc, Cell cell, Rectangle area, boolean selected) {
        int right = area.x + area.width - PADDING;
        int middle = area.y + area.height / 2;
        Cell.Style style = cell.control().style();
        if (!cell.remarks().isEmpty()) {
            Image icon = Looks.icon(cell.remarks().get(0));
            right -= icon.getBounds().width;
            gc.drawImage(icon, right + 1, middle - icon.getBounds().height / 2);
        } else if (cell.isEditable() && (style == Cell.Style.CHOICE || style == Cell.Style.OPEN_CHOICE)) {
            right -= 2 * ARROW + 2;
            gc.setBackground((selected ? Palette.MUTED : Palette.BORDER).color());
            gc.fillPolygon(new int[] {
                right + 2, middle - 2, right + 2 + 2 * ARROW, middle - 2, right + 2 + ARROW, middle + ARROW - 2
            });
        }
        gc.setForeground(Looks.colour(cell).color());
        if (style != Cell.Style.TICK) {
            gc.setFont(Looks.font(cell));
            String text = shortened(gc, cell.textOrPlaceholder(), right - area.x - PADDING);
            gc.drawString(text, area.x + PADDING, middle - gc.stringExtent(text).y / 2, true);
        } else if (cell.isEditable()) {
            paintTick(gc, area.x + PADDING, middle - BOX / 2 - 1, !cell.text().isEmpty());
        }
    }

    private static void paintNote(GC gc, BoardNote note, Rectangle area) {
        gc.setForeground(note.colour().color());
        boolean differs = note.kind() == BoardNote.Kind.DIFFERENT;
        gc.setFont(
                differs
                        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                        : JFaceResources.getDefaultFont());
        String text = shortened(gc, note.brief(), area.width - 2 * PADDING);
        gc.drawString(text, area.x + PADDING, area.y + (area.height - gc.stringExtent(text).y) / 2, true);
    }

    private static void paintTick(GC gc, int x, int y, boolean ticked) {
        gc.drawRectangle(x, y, BOX, BOX);
        if (ticked) {
            gc.setLineWidth(2);
            gc.drawPolyline(new int[] {x + 3, y + 6, x + 5, y + 9, x + 10, y + 3});
            gc.setLineWidth(1);
        }
    }

    private static void frame(GC gc, Rectangle area, Palette colour, int thickness) {
        gc.setForeground(colour.color());
        for (int inset = 0; inset < thickness; inset++) {
            gc.drawRectangle(area.x + inset, area.y + inset, area.width - 1 - 2 * inset, area.height - 1 - 2 * inset);
        }
    }

    private static String shortened(GC gc, String text, int width) {
        String shown = text;
        for (int end = Math.min(text.length(), width / 2); end > 0 && gc.stringExtent(shown).x > width; end--) {
            shown = text.substring(0, end - 1) + "…";
        }
        return shown;
    }
}
