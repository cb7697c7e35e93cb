package org.boardwright.ui.drawing;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Drawing;
import org.boardwright.model.Literals;
import org.boardwright.ui.kit.Palette;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** A DIP switch block: white levers, up for ON, with each position in words below. */
record DipPicture(Drawing.DipSwitch dip) implements Picture {
    private static final Color BODY = new Color(0xb5, 0x2b, 0x2b);
    private static final Color SLOT = new Color(0x4a, 0x10, 0x10);
    private static final Color LEVER = new Color(0xff, 0xff, 0xff);
    private static final int MARGIN = 6;

    @Override
    public Point size(GC gc) {
        return new Point(dip.positions().size() * pitch(gc) + 2 * MARGIN, bodyHeight(gc) + Picture.lineHeight(gc) + 2);
    }

    @Override
    public void paint(GC gc, int x, int y) {
        int line = Picture.lineHeight(gc);
        int width = size(gc).x;
        gc.setBackground(BODY);
        gc.fillRoundRectangle(x, y, width, bodyHeight(gc), MARGIN, MARGIN);
        gc.setForeground(LEVER);
        gc.drawString("ON ↑", x + 2 * MARGIN, y + 2, true);
        gc.drawString(dip.name(), x + width - 2 * MARGIN - gc.stringExtent(dip.name()).x, y + 2, true);
        int top = y + line + MARGIN;
        for (int index = 0; index < dip.positions().size(); index++) {
            boolean on = dip.positions().get(index);
            int middle = x + MARGIN + index * pitch(gc) + pitch(gc) / 2;
            gc.setBackground(SLOT);
            gc.fillRectangle(middle - line / 2, top, line, 2 * line);
            gc.setBackground(LEVER);
            gc.fillRectangle(middle - line / 2 + 2, top + 2 + (on ? 0 : line), line - 4, line - 4);
            gc.setForeground(LEVER);
            Picture.centred(gc, String.valueOf(index + 1), middle, top + 2 * line + 2);
            gc.setForeground((on ? Palette.TEXT : Palette.MUTED).color());
            Picture.centred(gc, on ? "ON" : "off", middle, y + bodyHeight(gc) + 2);
        }
    }

    @Override
    public String description() {
        return IntStream.range(0, dip.positions().size())
                .mapToObj(index ->
                        index + 1 + " " + Literals.onOff(dip.positions().get(index)))
                .collect(Collectors.joining(", ", dip.name() + ": ", ""));
    }

    private static int pitch(GC gc) {
        return gc.stringExtent("ON").x + 10;
    }

    private static int bodyHeight(GC gc) {
        return 4 * Picture.lineHeight(gc) + 2 * MARGIN;
    }
}
