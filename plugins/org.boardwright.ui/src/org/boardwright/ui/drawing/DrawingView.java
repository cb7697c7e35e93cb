package org.boardwright.ui.drawing;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Drawing;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Paints a {@link Drawing}. Jumpers wrap to the width that the layout offers; screen readers get it in words. */
public final class DrawingView extends Canvas {
    private static final int GAP = 18;

    private List<Picture> pictures = List.of();

    public DrawingView(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        Ui.unstyled(this);
        addPaintListener(event -> {
            event.gc.setAntialias(SWT.ON);
            arrange(event.gc, getClientArea().width, (picture, corner) -> picture.paint(event.gc, corner.x, corner.y));
        });
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = description()));
        Palette.onChange(this, this::redraw);
    }

    public void setDrawing(Drawing drawing) {
        List<Picture> wanted = drawing instanceof Drawing.Jumpers jumpers
                ? jumpers.jumpers().stream().<Picture>map(JumperPicture::new).toList()
                : List.of(new DipPicture((Drawing.DipSwitch) drawing));
        if (!wanted.equals(pictures)) {
            pictures = wanted;
            setToolTipText(Ui.plain(description()));
            requestLayout();
            redraw();
        }
    }

    /** Such as "DSW2: 1 off, 2 on" or "J1: closed; J2: open". */
    public String description() {
        return pictures.stream().map(Picture::description).collect(Collectors.joining("; "));
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        GC gc = new GC(this);
        try {
            Point size = arrange(gc, widthHint == SWT.DEFAULT ? Integer.MAX_VALUE : widthHint, (picture, corner) -> {});
            return new Point(
                    widthHint == SWT.DEFAULT ? size.x : widthHint, heightHint == SWT.DEFAULT ? size.y : heightHint);
        } finally {
            gc.dispose();
        }
    }

    private Point arrange(GC gc, int width, BiConsumer<Picture, Point> placed) {
        Point extent = new Point(0, 0);
        int x = 0;
        int y = 0;
        for (Picture picture : pictures) {
            Point size = picture.size(gc);
            if (x > 0 && x + size.x > width) {
                x = 0;
                y = extent.y + GAP / 2;
            }
            placed.accept(picture, new Point(x, y));
            extent.x = Math.max(extent.x, x + size.x);
            extent.y = Math.max(extent.y, y + size.y);
            x += size.x + GAP;
        }
        return extent;
    }
}
