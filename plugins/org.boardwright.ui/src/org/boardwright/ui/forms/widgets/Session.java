package org.boardwright.ui.forms.widgets;

import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;

/** What the widgets ask of the form. The page is shown anew before {@code enter} and {@code run} return. */
public interface Session {
    void enter(Cell cell, String text);

    void run(Change change);

    /** A field has begun or ceased to hold text that is not committed. */
    void typingChanged();
}
