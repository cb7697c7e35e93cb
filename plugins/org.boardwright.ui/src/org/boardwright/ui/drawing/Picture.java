package org.boardwright.ui.drawing;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** One switch block or jumper. Its measures follow the font, so that it grows with the user's text size. */
interface Picture {
    Point size(GC gc);

    void paint(GC gc, int x, int y);

    String description();

    static int lineHeight(GC gc) {
        return gc.getFontMetrics().getHeight();
    }

    static void centred(GC gc, String text, int middle, int top) {
        gc.drawString(text, middle - gc.stringExtent(text).x / 2, top, true);
    }
}
