package org.boardwright.ui.editor;

import java.nio.file.Path;
import org.boardwright.ui.source.SourceHost;

/** Lets the Source tab reach the other tab and other files. */
record SourceNavigation(BoardsEditor editor) implements SourceHost {
    @Override
    public void revealInSource(Path file, int offset, int length) {
        Editors.reveal(file, offset, length);
    }

    @Override
    public void show(int offset, int length) {
        editor.show(offset, length);
    }

    @Override
    public void rename(int offset, String newName) {
        Renames.apply(editor.text(), offset, newName);
    }
}
