package org.boardwright.ui.site.views;

import java.util.Optional;
import org.boardwright.ui.kit.Icons;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.ViewPart;

/** The bytes on every line, with their meaning. */
public final class TraceView extends ViewPart {
    private Optional<TraceText> text = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        TraceText trace = new TraceText(parent);
        text = Optional.of(trace);
        Action pause = new Action("Pause", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                trace.pause(isChecked());
            }
        };
        pause.setImageDescriptor(Icons.STOP.descriptor());
        Action clear = new Action("Clear", Icons.REMOVE.descriptor()) {
            @Override
            public void run() {
                trace.clear();
            }
        };
        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().add(pause);
        bars.getToolBarManager().add(clear);
    }

    @Override
    public void setFocus() {
        text.ifPresent(TraceText::setFocus);
    }
}
