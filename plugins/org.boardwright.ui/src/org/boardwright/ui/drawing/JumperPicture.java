package org.boardwright.ui.drawing;

import org.boardwright.core.driver.Drawing;
import org.boardwright.ui.kit.Palette;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** A row of pins with their caps, between the jumper's name and its position in words. */
record JumperPicture(Drawing.Jumper jumper) implements Picture {
    private static final Color PIN = new Color(0xd4, 0xa5, 0x2c);
    private static final Color CAP = new Color(0x1c, 0x5f, 0xb8);
    private static final int MARGIN = 3;

    @Override
    public Point size(GC gc) {
        int words = Math.max(gc.stringExtent(jumper.name()).x, gc.stringExtent(jumper.caption()).x);
        return new Point(
                Math.max(words, headerWidth(gc)) + 1,
                (jumper.pins() == 0 ? 1 : 2) * Picture.lineHeight(gc) + pitch(gc) + 2 * MARGIN + 1);
    }

    @Override
    public void paint(GC gc, int x, int y) {
        int middle = x + size(gc).x / 2;
        int pitch = pitch(gc);
        int left = middle - headerWidth(gc) / 2;
        int top = y + Picture.lineHeight(gc) + MARGIN;
        gc.setBackground(Palette.SURFACE.color());
        gc.fillRoundRectangle(left, top, headerWidth(gc), pitch, 4, 4);
        gc.setForeground(Palette.BORDER.color());
        gc.drawRoundRectangle(left, top, headerWidth(gc), pitch, 4, 4);
        gc.setBackground(CAP);
        for (int bridge : jumper.bridges()) {
            gc.fillRoundRectangle(left + (bridge - 1) * pitch + 2, top + 2, 2 * pitch - 3, pitch - 3, 6, 6);
        }
        gc.setBackground(PIN);
        int side = pitch / 3;
        for (int pin = 0; pin < jumper.pins(); pin++) {
            gc.fillRectangle(left + pin * pitch + (pitch - side + 1) / 2, top + (pitch - side + 1) / 2, side, side);
        }
        gc.setForeground(Palette.TEXT.color());
        Picture.centred(gc, jumper.name(), middle, y);
        Picture.centred(gc, jumper.caption(), middle, top + MARGIN + (jumper.pins() == 0 ? 0 : pitch));
        if (jumper.pins() > 2) {
            // Pin 1 is marked, as on a board.
            gc.setBackground(Palette.TEXT.color());
            gc.fillPolygon(new int[] {left, top, left + side, top, left, top + side});
        }
    }

    @Override
    public String description() {
        return jumper.name() + ": " + jumper.caption();
    }

    /** A jumper whose pins are not known is a plate with its position on it. */
    private int headerWidth(GC gc) {
        return jumper.pins() == 0 ? gc.stringExtent(jumper.caption()).x + 4 * MARGIN : jumper.pins() * pitch(gc);
    }

    private static int pitch(GC gc) {
        return Picture.lineHeight(gc) + 2 * MARGIN;
    }
}
