package org.boardwright.ui.problems;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's table of markers, without the grouping and the columns that would crowd out the messages. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.boardwright.ui.problems";

    public ProblemsView() {
        super(ID);
    }
}
