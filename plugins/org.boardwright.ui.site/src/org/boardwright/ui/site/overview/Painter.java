package org.boardwright.ui.site.overview;

import java.util.HashMap;
import java.util.Map;
import org.boardwright.core.overview.Card;
import org.boardwright.core.overview.Ruler;
import org.boardwright.core.overview.Shape;
import org.boardwright.core.overview.Tone;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.kit.Controls;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;

/** Measures and paints the picture's shapes in the workbench's font and theme. */
final class Painter implements Ruler {
    private static final int CORNER = 8;

    private final GC gc;
    private final int lineHeight;

    /** Most lines are the same on many cards, and measuring is slow. */
    private final Map<Card.Line, Integer> widths = new HashMap<>();

    Painter(GC gc) {
        this.gc = gc;
        gc.setFont(font(Tone.PLAIN));
        gc.setAntialias(SWT.ON);
        lineHeight = Math.max(gc.getFontMetrics().getHeight(), Icons.OK.image().getBounds().height) + 1;
    }

    @Override
    public int lineHeight() {
        return lineHeight;
    }

    @Override
    public int width(String text, Tone tone) {
        return widths.computeIfAbsent(new Card.Line(text, tone), line -> {
            gc.setFont(font(tone));
            return gc.stringExtent(text).x;
        });
    }

    void paint(Shape shape, int left, int top) {
        if (shape instanceof Shape.Frame frame) {
            box(
                    left + frame.x(),
                    top + frame.y(),
                    frame.width(),
                    frame.height(),
                    frame.isBus() ? Palette.SURFACE : Palette.BACKGROUND);
        } else if (shape instanceof Shape.Box box) {
            box(left + box.x(), top + box.y(), box.width(), box.height(), Palette.SURFACE);
        } else if (shape instanceof Shape.Wire wire) {
            pen(Palette.MUTED, 2);
            gc.drawLine(left + wire.fromX(), top + wire.fromY(), left + wire.toX(), top + wire.toY());
        } else if (shape instanceof Shape.Symbol symbol) {
            Image icon = icon(symbol.tone()).image();
            gc.drawImage(icon, left + symbol.x(), top + symbol.y() + (lineHeight - icon.getBounds().height) / 2);
        } else if (shape instanceof Shape.Words words) {
            gc.setFont(font(words.tone()));
            gc.setForeground(colour(words.tone()).color());
            gc.drawString(words.text(), left + words.x(), top + words.y(), true);
        }
    }

    void ring(Shape.Frame frame, int left, int top, boolean focused) {
        pen(focused ? Palette.ACCENT : Palette.MUTED, 3);
        gc.drawRoundRectangle(left + frame.x(), top + frame.y(), frame.width(), frame.height(), CORNER, CORNER);
    }

    private void box(int x, int y, int width, int height, Palette fill) {
        gc.setBackground(fill.color());
        gc.fillRoundRectangle(x, y, width, height, CORNER, CORNER);
        pen(Palette.MUTED, 1);
        gc.drawRoundRectangle(x, y, width, height, CORNER, CORNER);
    }

    private void pen(Palette colour, int width) {
        gc.setForeground(colour.color());
        gc.setLineWidth(width);
    }

    private static Font font(Tone tone) {
        return tone == Tone.NAME ? Controls.bold() : JFaceResources.getDefaultFont();
    }

    private static Icons icon(Tone tone) {
        return switch (tone) {
            case DONE -> Icons.OK;
            case OPEN -> Icons.HAND;
            case WAITING -> Icons.WAITING;
            case WARNING -> Icons.WARNING;
            case ERROR -> Icons.ERROR;
            case NOT_YET, NAME, PLAIN, MUTED -> Icons.UNKNOWN;
        };
    }

    private static Palette colour(Tone tone) {
        return switch (tone) {
            case NAME, PLAIN, OPEN, WAITING -> Palette.TEXT;
            case MUTED, NOT_YET -> Palette.MUTED;
            case DONE -> Palette.OK;
            case WARNING -> Palette.WARNING;
            case ERROR -> Palette.ERROR;
        };
    }
}
