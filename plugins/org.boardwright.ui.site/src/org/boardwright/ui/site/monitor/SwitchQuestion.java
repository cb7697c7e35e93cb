package org.boardwright.ui.site.monitor;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.core.loop.LoopCheck;
import org.boardwright.ui.kit.Ui;
import org.eclipse.swt.widgets.Shell;

/** What is asked before an output is switched by hand. */
public final class SwitchQuestion {
    private SwitchQuestion() {}

    /** @param yes the caption of the button that agrees */
    public static boolean confirm(
            Shell parent, boolean simulated, String question, List<String> consequences, String yes) {
        List<String> paragraphs = new ArrayList<>(
                List.of(question, simulated ? "This is a simulation, so nothing real moves." : LoopCheck.DANGER));
        paragraphs.addAll(consequences);
        return Ui.confirm(parent, "Switch an Output", String.join("\n\n", paragraphs), yes);
    }
}
