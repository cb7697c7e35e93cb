package org.boardwright.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.FileDocuments;
import org.boardwright.ui.project.SharedText;

/** Changes several files as one undo step. Each is opened, and left for the user to save. */
public final class ProjectEdit {
    private ProjectEdit() {}

    /** Takes what is being typed in a form into the text, before a change is worked out from the project. */
    public static void commitForm() {
        Editors.active().ifPresent(BoardsEditor::commitForm);
    }

    /**
     * Gives files these texts, and shows the first change. A new file is saved empty, and gets its text like the others.
     *
     * @param snapshot from which the texts were worked out
     * @param title of the dialog that says why nothing was changed
     */
    public static boolean replace(Project snapshot, List<SourceFile> files, String title) {
        Project known = snapshot;
        Map<Path, List<Replacement>> replacements = new LinkedHashMap<>();
        for (SourceFile file : files) {
            if (known.file(file.path()).isEmpty()) {
                known = known.with(file.withText(""));
                if (Files.notExists(file.path()) && !FileDocuments.write(file.withText(""))) {
                    return false;
                }
            }
            String before = known.file(file.path()).orElseThrow().source().text();
            replacements.put(file.path(), List.of(SharedText.difference(before, file.text())));
        }
        if (!apply(known, replacements, title)) {
            return false;
        }
        replacements.entrySet().stream()
                .findFirst()
                .ifPresent(first ->
                        Editors.reveal(first.getKey(), first.getValue().get(0).offset(), 0));
        return true;
    }

    static boolean apply(Project snapshot, Map<Path, List<Replacement>> replacements, String title) {
        List<SharedText> texts = new ArrayList<>();
        for (Path file : replacements.keySet()) {
            Optional<SharedText> text = Editors.openBehind(file)
                    .map(BoardsEditor::text)
                    .filter(opened -> opened.isReadable() && opened.matches(snapshot));
            if (text.isEmpty()) {
                Ui.error(title, file.getFileName() + " has just changed, so nothing was done. Try again.");
                return false;
            }
            texts.add(text.get());
        }
        texts.forEach(text -> text.apply(replacements.get(text.file())));
        LinkedUndo.link(texts.stream().map(SharedText::document).toList());
        return true;
    }
}
