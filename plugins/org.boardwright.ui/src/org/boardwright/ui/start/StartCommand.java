package org.boardwright.ui.start;

import java.nio.file.Path;
import java.util.Optional;
import org.boardwright.ui.kit.Choosers;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.wizards.NewBoardWizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;

/** The ways to a project, as the menus, the welcome and the empty Project view offer them. */
public enum StartCommand {
    OPEN_EXAMPLE("Open the Example", Example::open),
    NEW_PROJECT("New Project…", NewProjectWizard::open),
    /** With no project open, the first board comes with a new project. */
    NEW_BOARD("New Board…", () -> Projects.current().ifPresentOrElse(NewBoardWizard::open, NewProjectWizard::open)),
    OPEN_FOLDER("Open Folder…", () -> Choosers.folder(Ui.shell(), "Open Folder", nearby())
            .ifPresent(Opening::open)),
    OPEN_FILE("Open File…", () -> Optional.ofNullable(
                    Choosers.file(Ui.shell(), SWT.OPEN, nearby()).open())
            .map(Path::of)
            .ifPresent(Opening::openFile)),
    SHOW_FOLDER("Show in File Manager", () -> Program.launch(nearby().toString())),
    CLOSE_PROJECT("Close Project", Opening::close),
    WELCOME("Welcome", Welcome::open);

    private final String label;
    private final Runnable action;

    StartCommand(String label, Runnable action) {
        this.label = label;
        this.action = action;
    }

    public String label() {
        return label;
    }

    public void run() {
        action.run();
    }

    private static Path nearby() {
        return Projects.current().map(LiveProject::folder).orElseGet(Choosers::documents);
    }
}
