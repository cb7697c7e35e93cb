package org.boardwright.ui.site.kit;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** A column of controls that wraps to the width it is given and scrolls only up and down. */
public final class ScrollingPage extends ScrolledComposite {
    private static final int STEP = 24;

    private final Composite body;
    private final int mostHeight;

    /** It asks its layout for no more than that height, but takes what it gets. */
    public ScrollingPage(Composite parent, int mostHeight) {
        super(parent, SWT.V_SCROLL);
        this.mostHeight = mostHeight;
        body = new Composite(this, SWT.NONE);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        getVerticalBar().setIncrement(STEP);
        addListener(SWT.Resize, event -> reflow());
    }

    public Composite body() {
        return body;
    }

    /** To be called after the body's controls changed. */
    public void reflow() {
        int width = getClientArea().width;
        if (width > 0) {
            setMinHeight(body.computeSize(width, SWT.DEFAULT, true).y);
            body.layout(true, true);
        }
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {

        Point wanted = body.computeSize(width, SWT.DEFAULT, changed);
        return new Point(wanted.x, Math.min(wanted.y, mostHeight));
    }
}
