package org.boardwright.ui.tables;

import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Opens the wizard that its command stands for. */
@NonNullByDefault({})
public final class TableHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Projects.current()
                .ifPresentOrElse(
                        live -> open(event.getCommand().getId(), live),
                        () -> Ui.error(
                                "No Project Is Open", "Open a project first, or start one with File > New Project."));
        return null;
    }

    private static void open(String command, LiveProject live) {
        switch (command) {
            case "org.boardwright.ui.importIoList" -> new IoListPage(live).open();
            case "org.boardwright.ui.importRegisterTable" -> new RegisterTablePage(live).open();
            case "org.boardwright.ui.exportIoList" -> ExportPage.open(live);
            default -> throw new IllegalArgumentException(command);
        }
    }
}
