package org.boardwright.ui.site.plot;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.kit.LocalTimes;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Curves over one time axis, in a lane for each unit. The pointer reads their values off. */
public final class TrendPlot extends Canvas {
    private static final List<Palette> COLOURS = List.of(
            Palette.ACCENT,
            Palette.NUMBER,
            Palette.OK,
            Palette.KEYWORD,
            Palette.CHOICE,
            Palette.ERROR,
            Palette.TEXT,
            Palette.WARNING);
    private static final int MARGIN = 10;
    private static final int VALUE_LABELS = 78;
    private static final int TIME_LABEL_SPACING = 100;
    private static final int SWATCH = 14;
    private static final int ANALOG_WEIGHT = 3;
    private static final int SMALLEST_LANE = 16;

    private List<Curve> curves = List.of();
    private long from;
    private long to;
    private OptionalInt pointer = OptionalInt.empty();

    public TrendPlot(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, event -> point(OptionalInt.of(event.x)));
        addListener(SWT.MouseExit, event -> point(OptionalInt.empty()));
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result =
                        curves.stream().map(Curve::name).collect(Collectors.joining(", ", "Trend of ", ""))));
    }

    public void show(List<Curve> shown, Instant start, Instant end) {
        curves = shown;
        from = start.toEpochMilli();
        to = Math.max(end.toEpochMilli(), from + 1000);
        redraw();
    }

    public List<Curve> curves() {
        return curves;
    }

    private void point(OptionalInt x) {
        pointer = x;
        redraw();
    }

    private void paint(GC gc) {
        Rectangle all = getClientArea();
        gc.setBackground(Palette.BACKGROUND.color());
        gc.fillRectangle(all);
        gc.setAntialias(SWT.ON);
        if (curves.isEmpty()) {
            String hint = "Tick signals on the left to plot them.";
            gc.setForeground(Palette.MUTED.color());
            gc.drawString(hint, (all.width - gc.stringExtent(hint).x) / 2, all.height / 2, true);
            return;
        }
        int width = Math.max(1, all.width - VALUE_LABELS - 2 * MARGIN);
        Axis time = Axis.ofTimes(from, to, width / TIME_LABEL_SPACING);
        int top = paintLegend(gc, all.width);
        Rectangle area = new Rectangle(
                VALUE_LABELS, top, width, all.height - top - gc.getFontMetrics().getHeight() - MARGIN);
        paintLanes(gc, area, time);
        gc.setForeground(Palette.MUTED.color());
        for (Axis.Tick tick : time.ticks()) {
            int labelWidth = gc.stringExtent(tick.label()).x;
            int x = area.x + (int) (time.share(tick.value()) * width) - labelWidth / 2;
            gc.drawString(tick.label(), Math.min(x, all.width - labelWidth), area.y + area.height + 4, true);
        }
        pointer.stream().filter(x -> area.contains(x, area.y)).forEach(x -> paintReadout(gc, area, x));
    }

    /** Returns where the lanes can begin. */
    private int paintLegend(GC gc, int width) {
        int line = gc.getFontMetrics().getHeight() + 2;
        Point next = new Point(VALUE_LABELS, MARGIN / 2);
        for (Curve curve : curves) {
            int entry = SWATCH + 4 + gc.stringExtent(curve.name()).x;
            if (next.x + entry > width && next.x > VALUE_LABELS) {
                next = new Point(VALUE_LABELS, next.y + line);
            }
            gc.setBackground(colour(curve));
            gc.fillRectangle(next.x, next.y + line / 2 - 2, SWATCH, 3);
            gc.setForeground(Palette.TEXT.color());
            gc.drawString(curve.name(), next.x + SWATCH + 4, next.y, true);
            next.x += entry + SWATCH;
        }
        return next.y + line + MARGIN / 2;
    }

    private void paintLanes(GC gc, Rectangle area, Axis time) {
        // On and off overlap, so each such signal has a lane of its own.
        Map<Object, Map<Curve, Color>> lanes = new LinkedHashMap<>();
        curves.forEach(
                curve -> lanes.computeIfAbsent(curve.isAnalog() ? curve.unit() : curve, key -> new LinkedHashMap<>())
                        .put(curve, colour(curve)));
        int weights = lanes.keySet().stream().mapToInt(TrendPlot::weight).sum();
        int room = area.height - MARGIN * (lanes.size() - 1);
        int y = area.y;
        for (Map.Entry<Object, Map<Curve, Color>> lane : lanes.entrySet()) {
            int height = Math.max(SMALLEST_LANE, room * weight(lane.getKey()) / weights);
            new Lane(gc, new Rectangle(area.x, y, area.width, height), time, lane.getValue()).paint();
            y += height + MARGIN;
        }
    }

    private void paintReadout(GC gc, Rectangle area, int x) {
        long time = from + (to - from) * (x - area.x) / area.width;
        String text = curves.stream()
                .map(curve -> "\n" + curve.name() + ": " + curve.textAt(time))
                .collect(Collectors.joining(
                        "", LocalTimes.format("uuuu-MM-dd HH:mm:ss", Instant.ofEpochMilli(time)), ""));
        Point size = gc.textExtent(text);
        int left = x - area.x > area.width / 2 ? x - size.x - 2 * MARGIN : x + MARGIN;
        gc.setForeground(Palette.MUTED.color());
        gc.drawLine(x, area.y, x, area.y + area.height);
        gc.setBackground(Palette.SURFACE.color());
        gc.fillRectangle(left, area.y + MARGIN, size.x + MARGIN, size.y + MARGIN);
        gc.setForeground(Palette.TEXT.color());
        gc.drawText(text, left + MARGIN / 2, area.y + MARGIN * 3 / 2, true);
    }

    private Color colour(Curve curve) {
        return COLOURS.get(curves.indexOf(curve) % COLOURS.size()).color();
    }

    private static int weight(Object lane) {
        return lane instanceof Curve ? 1 : ANALOG_WEIGHT;
    }
}
