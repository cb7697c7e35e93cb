package org.boardwright.ui.tree;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.forms.newboard.FileNames;
import org.boardwright.model.SourceNames;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.start.Opening;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;

/** Renames or deletes the file that the tree has selected. */
final class FileActions {

    private final Supplier<Optional<Path>> selected;

    FileActions(Supplier<Optional<Path>> selected) {
        this.selected = selected;
    }

    void offer(IMenuManager menu) {
        if (selected.get().isPresent()) {
            menu.add(Ui.action("Rename File…", this::rename));
            menu.add(Ui.action("Delete File…", this::delete));
            menu.add(new Separator());
        }
    }

    void rename() {
        selected.get().ifPresent(file -> {
            InputDialog dialog = new InputDialog(
                    Ui.shell(),
                    "Rename the File",
                    "New name:",
                    file.getFileName().toString(),
                    name -> objection(file, name));
            if (dialog.open() == Window.OK) {
                move(file, sibling(file, dialog.getValue()));
            }
        });
    }

    void delete() {
        selected.get().filter(FileActions::mayDelete).ifPresent(file -> {
            try {
                Files.delete(file);
                Editors.find(file).ifPresent(editor -> Ui.page().closeEditor(editor, false));
            } catch (IOException failure) {
                Ui.error("Cannot Delete", file + " was not deleted: " + AtomicFiles.reason(failure) + ".");
            }
        });
    }

    private static void move(Path file, Path target) {
        Optional<BoardsEditor> editor = Editors.find(file);
        boolean isProject =
                Projects.opened().filter(project -> project.root().equals(file)).isPresent();
        if (editor.isPresent() && !Ui.page().closeEditor(editor.get(), true)) {
            return;
        }
        try {
            Files.move(file, target);
        } catch (IOException failure) {
            Ui.error("Cannot Rename", file + " was not renamed: " + AtomicFiles.reason(failure) + ".");
            return;
        }
        Projects.all().forEach(LiveProject::readAgain);
        if (isProject) {
            Opening.open(target);
        } else if (editor.isPresent()) {
            Editors.open(target);
        }
    }

    private static boolean mayDelete(Path file) {
        String question = "Delete " + file.getFileName()
                + " from the disk, with the buses, boards and templates in it? This cannot be undone.";
        return Ui.confirm(Ui.shell(), "Delete the File", question, "&Delete");
    }

    private static @Nullable String objection(Path file, String name) {
        if (!FileNames.suitsFile(name.strip())) {
            return "Give a name that does not start with a dot and has none of " + FileNames.NOT_IN_FILES;
        }
        Path target = sibling(file, name);
        if (target.equals(file)) {
            return "";
        }
        return Files.exists(target, LinkOption.NOFOLLOW_LINKS) ? "A file of that name exists already." : null;
    }

    private static Path sibling(Path file, String typed) {
        return SourceNames.withExtension(file.resolveSibling(typed.strip()));
    }
}
