package org.boardwright.ui.site.kit;

import org.boardwright.core.driver.NextStep;
import org.boardwright.ui.drawing.DrawingView;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** What to do to a board next, in words and drawn. */
public final class StepPanel {
    private StepPanel() {}

    /** A roomy grid for a few instructions. */
    public static Composite page(Composite parent) {
        Composite page = Controls.grid(parent, 1);
        GridLayoutFactory.fillDefaults().margins(40, 24).spacing(0, 20).applyTo(page);
        return page;
    }

    public static void show(Composite grid, NextStep step) {
        Controls.heading(grid, step.instruction());
        step.drawing().ifPresent(drawing -> new DrawingView(grid).setDrawing(drawing));
    }
}
