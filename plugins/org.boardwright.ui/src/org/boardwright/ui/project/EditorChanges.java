package org.boardwright.ui.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** Tells when another editor comes to the front. */
@NonNullByDefault({})
record EditorChanges(Runnable listener) implements IPartListener2 {
    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        notice(part);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        notice(part);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        notice(part);
    }

    private void notice(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            listener.run();
        }
    }
}
