package org.boardwright.ui.site.monitor;

import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.project.LiveProject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** The project that a monitor watches. A monitor is never opened again at the next start. */
record MonitorInput(LiveProject project) implements IEditorInput {
    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.MONITOR.descriptor();
    }

    @Override
    public String getName() {
        return "Monitor";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return "Live values of " + project.name();
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return null;
    }
}
