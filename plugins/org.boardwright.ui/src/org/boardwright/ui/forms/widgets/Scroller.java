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
    private int measuredWidth;

    Scroller(Composite parent) {
        control = new ScrolledComposite(parent, SWT.V_SCROLL);
        control.setExpandHorizontal(true);
        control.setExpandVertical(true);
        control.getVerticalBar().setIncrement(STEP);
        content = Looks.panel(control);
        control.setContent(content);
        control.addListener(SWT.Resize, event -> resized());
    }

    Control control() {
        return control;
    }

    Composite content() {
        return content;
    }

    /** After the content has changed. */
    void reflow() {
        if (width() > 0) {
            measure();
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

    /** The content is laid out when it gets its new size. Its height depends on the width alone. */
    private void resized() {
        if (width() > 0 && width() != measuredWidth) {
            measure();
        }
        control.getVerticalBar().setPageIncrement(control.getClientArea().height);
    }

    private void measure() {
        measuredWidth = width();
        control.setMinHeight(content.computeSize(measuredWidth, SWT.DEFAULT).y);
    }

    private int width() {
        return control.getSize().x - control.getVerticalBar().getSize().x;
    }
}
