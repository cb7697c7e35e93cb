package org.boardwright.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.names.Renaming;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Replacement;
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
            apply(snapshot, done.replacements());
        }
    }

    private static void apply(Project snapshot, Map<Path, List<Replacement>> replacements) {
        List<SharedText> texts = new ArrayList<>();
        for (Path file : replacements.keySet()) {
            Optional<SharedText> text =
                    Editors.openBehind(file).map(BoardsEditor::text).filter(opened -> opened.matches(snapshot));
            if (text.isEmpty()) {
                Ui.error(TITLE, file.getFileName() + " has just changed, so nothing was renamed. Try again.");
                return;
            }
            texts.add(text.get());
        }
        texts.forEach(text -> text.apply(replacements.get(text.file())));
        LinkedUndo.link(texts.stream().map(SharedText::document).toList());
    }
}
