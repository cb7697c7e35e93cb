package org.boardwright.ui.forms.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Scrolls up and down only: its content wraps to the width. */
final class Scroller {
    private static final int STEP = 20;

    private final ScrolledComposite control;
    private final Composite content;

    Scroller(Composite parent) {
        control = new ScrolledComposite(parent, SWT.V_SCROLL);
        control.setExpandHorizontal(true);
        control.setExpandVertical(true);
        control.getVerticalBar().setIncrement(STEP);
        content = Looks.panel(control);
        control.setContent(content);
        control.addListener(SWT.Resize, event -> reflow());
    }

    Control control() {
        return control;
    }

    Composite content() {
        return content;
    }

    void reflow() {
        int width = control.getSize().x - control.getVerticalBar().getSize().x;
        if (width > 0) {
            control.setMinHeight(content.computeSize(width, SWT.DEFAULT).y);
            control.getVerticalBar().setPageIncrement(control.getClientArea().height);
            content.layout(true, true);
        }
    }

    /** The wheel scrolls the page instead of changing the control's value. */
    void takeWheel(Control from) {
        from.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            control.setOrigin(0, control.getOrigin().y - event.count * STEP);
        });
    }

    /** @param area in the coordinates of that control */
    void reveal(Control within, Rectangle area) {
        int top = control.getDisplay().map(within, content, area).y - STEP / 2;
        int lowest = top + area.height + STEP - control.getClientArea().height;
        Point origin = control.getOrigin();
        control.setOrigin(0, Math.min(top, Math.max(origin.y, lowest)));
    }
}
