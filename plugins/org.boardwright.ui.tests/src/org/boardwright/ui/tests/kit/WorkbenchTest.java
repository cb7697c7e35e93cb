package org.boardwright.ui.tests.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.boardwright.dsl.project.Project;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.Projects;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a project of its own and a tidy workbench, and fails it if anything logs an error. */
public abstract class WorkbenchTest {
    protected static final Path EXAMPLES = Path.of(System.getProperty("boardwright.root"), "examples");

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @TempDir
    protected Path scratch;

    @BeforeEach
    void watchTheLog() {
        ErrorDialog.AUTOMATED_MODE = true;
        SafeRunnable.setIgnoreErrors(true);
        Platform.addLogListener(log);
        window().forceActive();
        Wait.idle();
    }

    @AfterEach
    void tidyUp() {
        try {
            Dialogs.shown().filter(shell -> shell != window()).toList().forEach(Dialogs::dismiss);
            Ui.page().closeAllEditors(false);
            Projects.close();
            Wait.idle();
        } finally {
            Platform.removeLogListener(log);
        }
        if (!errors.isEmpty()) {
            Assertions.fail("The log has errors: " + errors, errors.get(0).getException());
        }
    }

    /** Opens a copy of the example, and returns its folder. */
    protected Path openExample() throws IOException {
        Path folder = Files.createDirectories(scratch.resolve("brickworks"));
        try (Stream<Path> files = Files.list(EXAMPLES.resolve("brickworks"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
            }
        }
        return openFolder(folder);
    }

    /** Opens a project of these files, given as name, text, name, text…, and returns its folder. */
    protected Path openProject(String... namesAndTexts) throws IOException {
        Path folder = Files.createDirectories(scratch.resolve("plant"));
        for (int index = 0; index < namesAndTexts.length; index += 2) {
            Path file = folder.resolve(namesAndTexts[index]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, namesAndTexts[index + 1]);
        }
        return openFolder(folder);
    }

    /** No editor is opened. */
    protected Path openFolder(Path folder) {
        Ui.page().closeAllEditors(false);
        Projects.open(folder);
        settled();
        return folder;
    }

    protected BoardsEditor openSource(Path file) {
        Editors.reveal(file, 0, 0);
        settled();
        return Editors.active().orElseThrow();
    }

    protected BoardsEditor openForm(Path file) {
        Editors.revealInForm(file, 0);
        settled();
        return Editors.active().orElseThrow();
    }

    /** Waits until the current project has caught up with the editors and the disk, and has told its listeners. */
    protected Project settled() {
        Wait.idle();
        CompletableFuture<Project> reading =
                CompletableFuture.supplyAsync(Projects.current().orElseThrow()::upToDate);
        Wait.until("the project to be read", reading::isDone);
        Wait.idle();
        return reading.join();
    }

    protected static String text(BoardsEditor editor) {
        return editor.text().document().get();
    }

    protected static Shell window() {
        return Ui.page().getWorkbenchWindow().getShell();
    }

    protected static IViewPart view(String id) {
        IViewPart view = Assertions.assertDoesNotThrow(() -> Ui.page().showView(id));
        Wait.idle();
        return view;
    }

    /** The widgets of a view or an editor. */
    protected static Composite control(IWorkbenchPart part) {
        return (Composite) part.getSite().getService(MPart.class).getWidget();
    }

    /** Runs a command as its menu item or its key would. */
    protected static void run(String commandId) {
        Assertions.assertDoesNotThrow(() ->
                Ui.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(commandId, null));
        Wait.idle();
    }
}
