package org.boardwright.ui.editor;

import org.boardwright.ui.kit.Ui;

/** Renames across a project's files. */
public final class Renames {
    private Renames() {}

    public static void apply(SharedText text, int offset, String newName) {
        Ui.error(
                "Cannot Rename",
                "Renaming " + newName + " at " + offset + " in " + text.file() + " needs the editing services.");
    }
}
