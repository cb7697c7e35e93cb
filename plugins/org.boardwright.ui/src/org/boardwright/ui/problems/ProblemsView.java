package org.boardwright.ui.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's table of markers, without the grouping and the columns that would crowd out the messages. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.boardwright.ui.problems";

    public ProblemsView() {
        super(ID);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        // The filter's dialog is about working sets and kinds of marker, of which there are none here.
        getViewSite().getActionBars().getToolBarManager().removeAll();
    }
}
