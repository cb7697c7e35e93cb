package org.boardwright.ui.forms.widgets;

import org.boardwright.forms.content.Cell;

/** Something in which a value may be half typed. */
interface Editor {
    void commit();

    boolean isTyping();

    /** Puts the focus on the cell if it is here. */
    void focus(Cell cell);
}
