package org.boardwright.ui.site.monitor;

import java.util.Optional;
import org.boardwright.ui.help.Help;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** The monitor is a tab among the editors, because a trend needs the height. Closing it ends the polling. */
public final class MonitorTab extends EditorPart {
    private static final String ID = "org.boardwright.ui.site.monitor";

    private Optional<MonitorPane> pane = Optional.empty();

    public static void open(LiveProject project, Optional<String> board) {
        try {
            if (Ui.page().openEditor(new MonitorInput(project), ID) instanceof MonitorTab tab) {
                tab.pane.ifPresent(pane -> pane.focusOn(board));
            }
        } catch (PartInitException failure) {
            Ui.log("The monitor did not open", failure);
        }
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Help.offer(parent, Topic.MONITOR);
        pane = Optional.of(new MonitorPane(parent, project(), this::setPartName));
        Projects.listen(parent, () -> {
            if (!Projects.all().contains(project())) {
                getSite().getPage().closeEditor(this, false);
            }
        });
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == LiveProject.class ? type.cast(project()) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        pane.ifPresent(MonitorPane::setFocus);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It is never offered.
    }

    private LiveProject project() {
        return ((MonitorInput) getEditorInput()).project();
    }
}
