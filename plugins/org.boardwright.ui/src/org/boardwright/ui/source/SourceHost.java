package org.boardwright.ui.source;

import java.nio.file.Path;

/** What the editor offers to its Source tab. */
public interface SourceHost {
    /** Opens that file's Source tab at the place. */
    void revealInSource(Path file, int offset, int length);

    /** Shows a place of this file on whichever tab is in front. */
    void show(int offset, int length);

    /** Renames what is named at the offset, in every file; or tells the user why not. */
    void rename(int offset, String newName);
}
