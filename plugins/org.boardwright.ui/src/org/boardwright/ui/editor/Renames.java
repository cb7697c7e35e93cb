package org.boardwright.ui.editor;

import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.names.Renaming;
import org.boardwright.dsl.project.Project;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.SharedText;

/** Renames across a project's files. Each file that changes is opened, and left for the user to save. */
public final class Renames {
    private static final String TITLE = "Cannot Rename";

    private Renames() {}

    public static void apply(SharedText text, int offset, String newName) {
        Project snapshot = text.snapshot();
        Renaming renaming = new Assistant(snapshot, text.file()).rename(offset, newName);
        if (renaming instanceof Renaming.Refused refused) {
            Ui.error(TITLE, refused.reason());
        } else if (renaming instanceof Renaming.Done done) {
            ProjectEdit.apply(snapshot, done.replacements(), TITLE);
        }
    }
}
