package org.boardwright.ui.forms.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.boardwright.forms.content.Topic;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The rows of a seven-segment panel, each with a caption beside it. */
public final class SevenSegments extends Canvas {
    private static final String GLYPHS = "0123456789ABCDE-";
    /** For each glyph, bit 0 to bit 6 are the segments a to g. */
    private static final int[] LIT_SEGMENTS = {
        0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x40
    };
    /** The ends of the segments a to g, in segment lengths. */
    private static final int[][] SEGMENTS = {
        {0, 0, 1, 0}, {1, 0, 1, 1}, {1, 1, 1, 2}, {0, 2, 1, 2}, {0, 1, 0, 2}, {0, 0, 0, 1}, {0, 1, 1, 1}
    };

    private static final Color GLASS = new Color(0x14, 0x10, 0x10);
    private static final Color DARK = new Color(0x30, 0x1c, 0x1a);
    private static final Color LIT = new Color(0xff, 0x45, 0x30);
    private static final int LENGTH = 16;
    private static final int THICKNESS = 4;
    private static final int MARGIN = 10;
    private static final int PITCH = LENGTH + 15;
    private static final int ROW = 2 * LENGTH + MARGIN + 2;

    private List<Topic.Digits> rows = List.of();

    SevenSegments(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        Ui.unstyled(this);
        addPaintListener(event -> paint(event.gc));
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = description()));
    }

    void setRows(List<Topic.Digits> shown) {
        if (!shown.equals(rows)) {
            rows = shown;
            redraw();
        }
    }

    /** The rows as text, separated by a slash. */
    public String description() {
        return rows.stream()
                .map(row -> row.glyphs().stream()
                        .map(cell -> cell.glyph() + (cell.dot() ? "." : ""))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("/"));
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(widthHint == SWT.DEFAULT ? width() : widthHint, rows.size() * ROW + MARGIN);
    }

    private int width() {
        return rows.stream().mapToInt(row -> row.glyphs().size()).max().orElse(0) * PITCH + MARGIN + THICKNESS;
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(GLASS);
        gc.fillRoundRectangle(0, 0, width(), rows.size() * ROW + MARGIN, MARGIN, MARGIN);
        gc.setLineWidth(THICKNESS);
        gc.setLineCap(SWT.CAP_ROUND);
        int y = MARGIN + 1;
        for (Topic.Digits row : rows) {
            for (int place = 0; place < row.glyphs().size(); place++) {
                paint(gc, row.glyphs().get(place), MARGIN + 2 + place * PITCH, y);
            }
            gc.setForeground(Palette.MUTED.color());
            gc.drawString(
                    row.caption(),
                    width() + MARGIN,
                    y + LENGTH - gc.getFontMetrics().getHeight() / 2,
                    true);
            y += ROW;
        }
    }

    private static void paint(GC gc, Topic.Digit cell, int x, int y) {
        int glyph = GLYPHS.indexOf(cell.glyph());
        for (int segment = 0; segment < SEGMENTS.length; segment++) {
            int[] ends = SEGMENTS[segment];
            int insetX = (ends[2] - ends[0]) * THICKNESS;
            int insetY = (ends[3] - ends[1]) * THICKNESS;
            gc.setForeground(glyph >= 0 && (LIT_SEGMENTS[glyph] >> segment & 1) != 0 ? LIT : DARK);
            gc.drawLine(
                    x + ends[0] * LENGTH + insetX,
                    y + ends[1] * LENGTH + insetY,
                    x + ends[2] * LENGTH - insetX,
                    y + ends[3] * LENGTH - insetY);
        }
        gc.setBackground(cell.dot() ? LIT : DARK);
        gc.fillOval(x + LENGTH + THICKNESS, y + 2 * LENGTH - 2, THICKNESS + 1, THICKNESS + 1);
    }
}
