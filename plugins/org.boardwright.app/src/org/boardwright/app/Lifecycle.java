package org.boardwright.app;

import java.nio.file.Path;
import java.util.Optional;
import org.boardwright.ui.Perspective;
import org.boardwright.ui.kit.FailureHandler;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.start.Opening;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.AbstractStatusHandler;

/** What happens as the workbench starts and ends. */
final class Lifecycle extends WorkbenchAdvisor {
    private final Optional<Path> pathToOpen;
    private final FailureHandler failures = new FailureHandler();

    Lifecycle(Optional<Path> pathToOpen) {
        this.pathToOpen = pathToOpen;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        // The Problems view asks the workspace for its undo history through these.
        IDE.registerAdapters();
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new MainWindow(configurer);
    }

    @Override
    public synchronized AbstractStatusHandler getWorkbenchErrorHandler() {
        return failures;
    }

    @Override
    public void preStartup() {
        Opening.prepare(pathToOpen);
    }

    /**
     * The platform's own version does this on a second thread, and now and then misses the signal that it is done. The
     * start then stands still for five seconds.
     */
    @Override
    public boolean openWindows() {
        return getWorkbenchConfigurer().restoreState().isOK();
    }

    @Override
    public void postStartup() {
        PlatformUI.getWorkbench().getService(IContextService.class).activateContext(Ui.KEYS);
        Ui.later(() -> Opening.atStart(pathToOpen));
    }

    @Override
    public void postShutdown() {
        Projects.shutDown();
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException failure) {
            Ui.log("The workspace could not be saved", failure);
        }
    }
}
