package org.boardwright.ui.editor;

import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.INavigationLocation;
import org.eclipse.ui.NavigationLocation;

/** A place that Back and Forward return to. */
@NonNullByDefault({})
final class CaretLocation extends NavigationLocation {
    private static final String OFFSET = "offset";

    private int offset;

    CaretLocation(BoardsEditor editor) {
        super(editor);
        offset = editor.offset();
    }

    @Override
    public void update() {
        if (getEditorPart() instanceof BoardsEditor editor) {
            offset = editor.offset();
        }
    }

    @Override
    public void restoreLocation() {
        if (getEditorPart() instanceof BoardsEditor editor) {
            editor.show(Math.max(0, Math.min(offset, editor.text().document().getLength())), 0);
        }
    }

    @Override
    public boolean mergeInto(INavigationLocation current) {
        return current instanceof CaretLocation other
                && other.offset == offset
                && Objects.equals(other.getInput(), getInput());
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putInteger(OFFSET, offset);
    }

    @Override
    public void restoreState(IMemento memento) {
        offset = Objects.requireNonNullElse(memento.getInteger(OFFSET), 0);
    }
}
