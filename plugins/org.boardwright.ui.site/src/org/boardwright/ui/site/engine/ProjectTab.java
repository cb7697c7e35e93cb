package org.boardwright.ui.site.engine;

import java.util.Optional;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.LiveProject;
import org.boardwright.ui.project.Projects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** A tab among the editors that shows a project and edits nothing. It closes with the project. */
public abstract class ProjectTab extends EditorPart {
    /** Such a tab is never opened again at the next start. */
    private record Input(LiveProject project, String name, Icons icon) implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return icon.descriptor();
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return name + " of " + project.name();
        }

        @Override
        @NonNullByDefault({})
        public <T> T getAdapter(Class<T> type) {
            return null;
        }
    }

    /** A project has one tab of each name. */
    public static Optional<IEditorPart> open(String id, LiveProject project, String name, Icons icon) {
        try {
            return Optional.ofNullable(Ui.page().openEditor(new Input(project, name, icon), id));
        } catch (PartInitException failure) {
            Ui.log(name + " did not open", failure);
            return Optional.empty();
        }
    }

    protected abstract void fill(Composite parent, LiveProject project);

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        fill(parent, project());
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
        return ((Input) getEditorInput()).project();
    }
}
