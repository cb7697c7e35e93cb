package org.boardwright.ui.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.dsl.Language;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.project.ProjectPaths;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Background;
import org.boardwright.ui.kit.Settings;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.eclipse.ui.IEditorReference;

/** Opens and closes projects. */
public final class Opening {
    private static final String LAST = "lastProject";

    private Opening() {}

    /** Before the window opens, so that the project is read meanwhile and restored editors find it. */
    public static void prepare(Optional<Path> asked) {
        asked.map(path -> path.toAbsolutePath().normalize())
                .map(Opening::rootOf)
                .or(() -> Optional.of(Settings.node().get(LAST, ""))
                        .filter(last -> !last.isEmpty())
                        .map(Path::of))
                .filter(Files::exists)
                .ifPresentOrElse(Projects::open, Opening::warmUp);
    }

    public static void atStart(Optional<Path> asked) {
        if (asked.isPresent()) {
            open(asked.get());
        } else if (Projects.opened().isEmpty() || Ui.page().getEditorReferences().length == 0) {
            Welcome.open();
        }
    }

    /** Opens a folder, or a file with the project that it belongs to, in the place of the open project. */
    public static void open(Path asked) {
        Path path = asked.toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            Ui.error(
                    "Cannot Open",
                    path + " does not exist. It may have been moved, or its drive may not be connected.");
            RecentProjects.remove(path);
            return;
        }
        Path root = rootOf(path);
        boolean another = !root.toString().equals(Settings.node().get(LAST, ""));
        if (!closeEditors(editor -> another || !(editor.getId().equals(BoardsEditor.ID)))) {
            return;
        }
        LiveProject project = Projects.open(root);
        Settings.put(LAST, root.toString());
        RecentProjects.add(root);
        if (!Files.isDirectory(path)) {
            Editors.open(path);
        } else {
            Background.compute(
                    Ui.page().getWorkbenchWindow().getShell(),
                    "Reading the project",
                    project::awaitLatest,
                    snapshot -> openFirstFile(project, snapshot));
        }
    }

    /** A file joins the open project if there is one; it is validated with its own all the same. */
    public static void openFile(Path file) {
        if (Projects.opened().isPresent()) {
            Editors.open(file);
        } else {
            open(file);
        }
    }

    public static void close() {
        if (closeEditors(editor -> true)) {
            Projects.close();
            Settings.put(LAST, "");
            Welcome.open();
        }
    }

    /** Loads the parser while the user reads the welcome. */
    private static void warmUp() {
        Background.job("Loading the language", Language::injector).schedule();
    }

    private static void openFirstFile(LiveProject project, Project snapshot) {
        if (Projects.opened().filter(project::equals).isPresent() && Ui.page().getEditorReferences().length == 0) {
            snapshot.mainFile().map(ParsedFile::path).ifPresentOrElse(Editors::open, Welcome::open);
        }
    }

    /** Only ours: in the user's own Eclipse the others have nothing to do with the project. */
    private static boolean closeEditors(Predicate<IEditorReference> which) {
        return Ui.page()
                .closeEditors(
                        Stream.of(Ui.page().getEditorReferences())
                                .filter(editor -> editor.getId().startsWith("org.boardwright."))
                                .filter(which)
                                .toArray(IEditorReference[]::new),
                        true);
    }

    private static Path rootOf(Path path) {
        return Files.isDirectory(path)
                ? path
                : Projects.opened()
                        .filter(project -> project.contains(path))
                        .map(LiveProject::root)
                        .orElseGet(() -> ProjectPaths.projectOf(path));
    }
}
