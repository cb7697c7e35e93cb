package org.boardwright.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.project.Projects;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The window's size, trim and title. */
final class MainWindow extends WorkbenchWindowAdvisor {
    private static final Point ROOMY = new Point(1500, 950);

    MainWindow(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    @NonNullByDefault({})
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(Math.min(ROOMY.x, screen.width), Math.min(ROOMY.y, screen.height)));
        configurer.setTitle(Application.NAME);
        configurer.setShowPerspectiveBar(false);
        configurer.setShowProgressIndicator(true);
        Theme.matchNativeWidgets();
    }

    @Override
    public void postWindowCreate() {
        // The platform's search for commands would list all that the menus leave out.
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        Optional.ofNullable(
                        window.getService(EModelService.class).find("SearchField", window.getService(MWindow.class)))
                .ifPresent(search -> search.setVisible(false));
    }

    @Override
    public void postWindowOpen() {
        Help.offer(getWindowConfigurer().getWindow().getShell(), Topic.WORKBENCH);
        Projects.listen(getWindowConfigurer().getWindow().getShell(), this::updateTitle);
    }

    private void updateTitle() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        IEditorPart editor =
                window.getActivePage() == null ? null : window.getActivePage().getActiveEditor();
        List<String> words = new ArrayList<>();
        if (editor != null) {
            words.add(editor.getTitle());
        }
        Projects.current().ifPresent(project -> words.add(project.name()));
        words.add(Application.NAME);
        getWindowConfigurer()
                .setTitle(String.join(" - ", words.stream().distinct().toList()));
    }
}
