package org.boardwright.ui.forms.widgets;

import java.util.Optional;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.eclipse.swt.widgets.Composite;

/** What the widgets ask of the form. The page is shown anew before {@code enter} and {@code run} return. */
public interface Session {
    void enter(Cell cell, String text);

    void run(Change change);

    /** A field has begun or ceased to hold text that is not committed. */
    void typingChanged();

    boolean isOnline();

    /** What the board holds for this cell, while the form is online. */
    Optional<BoardNote> noteFor(Cell cell);

    /** The listener runs whenever the notes may have changed, for as long as its owner lives. */
    void listenToBoard(Composite owner, Runnable listener);
}
