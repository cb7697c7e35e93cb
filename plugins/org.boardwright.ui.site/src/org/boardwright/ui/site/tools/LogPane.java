package org.boardwright.ui.site.tools;

import java.time.Instant;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.boardwright.core.driver.Tool;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.boardwright.ui.site.plot.Curve;
import org.boardwright.ui.site.plot.TrendPlot;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** Logged signals, and a plot of those that are ticked. */
final class LogPane {
    private static final int FIRST_CURVES = 6;

    private LogPane() {}

    static void show(Composite parent, List<Tool.Series> history) {
        SashForm halves = Controls.fill(new SashForm(parent, SWT.HORIZONTAL));
        Composite left = new Composite(halves, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(left);
        RowTree<Curve> signals = new RowTree<>(left, SWT.CHECK | SWT.BORDER, new RowTree.Column("Signal", 1));
        TrendPlot plot = new TrendPlot(halves);
        halves.setWeights(20, 80);
        List<Curve> curves = history.stream().map(Curve::of).toList();
        signals.show(curves.stream().map(curve -> Row.of(curve, curve.name())).toList());
        signals.tick(curve -> curves.indexOf(curve) < FIRST_CURVES);
        LongSummaryStatistics times = history.stream()
                .flatMap(series -> series.times().stream())
                .mapToLong(Instant::toEpochMilli)
                .summaryStatistics();
        Instant from = times.getCount() == 0 ? Instant.now() : Instant.ofEpochMilli(times.getMin());
        Instant to = times.getCount() == 0 ? from : Instant.ofEpochMilli(times.getMax());
        signals.onSelection(() -> plot.show(signals.ticked(), from, to));
        plot.show(signals.ticked(), from, to);
    }
}
