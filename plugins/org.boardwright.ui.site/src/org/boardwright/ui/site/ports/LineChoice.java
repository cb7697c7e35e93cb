package org.boardwright.ui.site.ports;

import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Real ports or a simulation. The last choice is offered again until the workbench closes. */
public final class LineChoice {
    private static boolean lastSimulated;

    private final Button simulated;

    public LineChoice(Composite parent, DialogFrame frame) {
        Composite row = Controls.grid(parent, 2);
        Button real = Controls.button(row, SWT.RADIO, "Real &ports", () -> {});
        simulated = Controls.button(row, SWT.RADIO, "Si&mulation, to try it without hardware", () -> {});
        real.setSelection(!lastSimulated);
        simulated.setSelection(lastSimulated);
        frame.markSimulated(lastSimulated);
        onChange(() -> {
            lastSimulated = isSimulated();
            frame.markSimulated(isSimulated());
        });
    }

    public boolean isSimulated() {
        return simulated.getSelection();
    }

    public void onChange(Runnable action) {
        simulated.addListener(SWT.Selection, event -> action.run());
    }
}
