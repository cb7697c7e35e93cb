package org.boardwright.ui.site.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Gauge;
import org.boardwright.model.Literals;
import org.boardwright.ui.kit.Palette;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** The curves of one unit, with their own value axis, set-points and limits. */
final class Lane {
    private static final int TICK_SPACING = 36;
    private static final int GAP_ALPHA = 36;

    private final GC gc;
    private final Rectangle area;
    private final Axis time;
    private final Axis values;
    private final Map<Curve, Color> curves;

    Lane(GC gc, Rectangle area, Axis time, Map<Curve, Color> curves) {
        this.gc = gc;
        this.area = area;
        this.time = time;
        this.curves = curves;
        values = curves.keySet().iterator().next().isAnalog() ? range() : Axis.STATES;
    }

    void paint() {
        paintGrid();
        gc.setClipping(area);
        curves.keySet().forEach(this::paintGaps);
        List<Rectangle> captions = new ArrayList<>();
        curves.forEach((curve, colour) -> {
            gc.setForeground(colour);
            gc.setBackground(colour);
            curve.marks().forEach(mark -> paintMark(mark, captions));
            paintCurve(curve);
        });
        gc.setClipping((Rectangle) null);
    }

    private Axis range() {
        DoubleSummaryStatistics all = curves.keySet().stream()
                .flatMapToDouble(curve -> DoubleStream.concat(
                        curve.marks().stream().mapToDouble(mark -> mark.value().doubleValue()),
                        IntStream.range(0, curve.size())
                                .filter(index -> !curve.isGap(index) && curve.time(index) >= time.low())
                                .mapToDouble(curve::value)))
                .summaryStatistics();
        return all.getCount() == 0
                ? new Axis(0, 1, List.of())
                : Axis.ofValues(all.getMin(), all.getMax(), area.height / TICK_SPACING);
    }

    private void paintGrid() {
        gc.setForeground(Palette.SURFACE.color());
        time.ticks().forEach(tick -> gc.drawLine(x(tick.value()), area.y, x(tick.value()), area.y + area.height));
        values.ticks().forEach(tick -> gc.drawLine(area.x, y(tick.value()), area.x + area.width, y(tick.value())));
        gc.setForeground(Palette.BORDER.color());
        gc.drawRectangle(area);
        gc.setForeground(Palette.MUTED.color());
        int below = Integer.MAX_VALUE;
        for (Axis.Tick tick : values.ticks()) {
            Point size = gc.stringExtent(tick.label());
            if (y(tick.value()) + gc.getFontMetrics().getAscent() <= below) {
                below = y(tick.value());
                gc.drawString(tick.label(), area.x - size.x - 6, below - size.y / 2, true);
            }
        }
        String unit = curves.keySet().iterator().next().unit();
        gc.setForeground(Palette.TEXT.color());
        gc.drawString(unit, 6, area.y + (area.height - gc.stringExtent(unit).y) / 2, true);
    }

    private void paintGaps(Curve curve) {
        gc.setAlpha(GAP_ALPHA);
        gc.setBackground(Palette.ERROR.color());
        for (int index = 0; index < curve.size(); index++) {
            if (curve.isGap(index)) {
                int from = x(curve.time(index));
                int to = index + 1 < curve.size() ? x(curve.time(index + 1)) : area.x + area.width;
                gc.fillRectangle(from, area.y, to - from, area.height);
            }
        }
        gc.setAlpha(255);
    }

    private void paintMark(Gauge.Mark mark, List<Rectangle> captions) {
        int y = y(mark.value().doubleValue());
        gc.setLineDash(new int[] {5, 5});
        gc.drawLine(area.x, y, area.x + area.width, y);
        gc.setLineDash(null);
        String text = mark.label() + " " + Literals.number(mark.value());
        Point size = gc.stringExtent(text);
        Rectangle place = new Rectangle(area.x + 6, y - size.y < area.y ? y + 1 : y - size.y, size.x + 12, size.y);
        while (captions.stream().anyMatch(place::intersects)) {
            place.x += 12;
        }
        captions.add(place);
        gc.drawString(text, place.x, place.y, true);
    }

    private void paintCurve(Curve curve) {
        gc.setLineWidth(2);
        IntStream.Builder run = IntStream.builder();
        for (int index = 0; index < curve.size(); index++) {
            boolean beforeSight = index + 1 < curve.size() && curve.time(index + 1) < time.low();
            if (beforeSight || curve.isGap(index)) {
                paintRun(run.build().toArray());
                run = IntStream.builder();
                continue;
            }
            int x = x(curve.time(index));
            if (!curve.isAnalog() && index > 0 && !curve.isGap(index - 1)) {
                run.add(x).add(y(curve.value(index - 1)));
            }
            run.add(x).add(y(curve.value(index)));
        }
        paintRun(run.build().toArray());
        gc.setLineWidth(1);
    }

    private void paintRun(int[] points) {
        if (points.length == 2) {
            gc.fillOval(points[0] - 2, points[1] - 2, 4, 4);
        } else if (points.length > 2) {
            gc.drawPolyline(points);
        }
    }

    private int x(double millis) {
        return area.x + (int) Math.round(time.share(millis) * area.width);
    }

    private int y(double value) {
        return area.y + (int) Math.round((1 - values.share(value)) * area.height);
    }
}
