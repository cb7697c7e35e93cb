package org.boardwright.ui.site.download;

import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.StepPanel;
import org.eclipse.swt.widgets.Composite;

/** Tells the user what to do at one board. */
final class ErrandPage {
    private ErrandPage() {}

    static void show(Composite parent, Errand errand, boolean simulated) {
        Composite page = StepPanel.page(parent);
        if (errand.firstContact()) {
            Controls.paragraph(
                    page,
                    errand.board().name()
                            + " was not reached. If it has been commissioned before, connect it, switch it on and go on. If it is new:");
        }
        StepPanel.show(page, errand.step());
        Controls.aside(
                page,
                simulated
                        ? "The simulation does this for you when you go on."
                        : "Go on when that is done. You will see the plan before anything is written.");
    }
}
