package org.boardwright.ui;

import org.boardwright.ui.problems.ProblemsView;
import org.boardwright.ui.tree.ProjectTree;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** One narrow column and one low row, which leave a form its room on a small laptop. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.boardwright.ui.perspective";

    public static final String VIEW_CATEGORY = "org.boardwright.ui.views";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout left = layout.createFolder("left", IPageLayout.LEFT, 0.2f, layout.getEditorArea());
        left.addView(ProjectTree.ID);
        left.addView(IPageLayout.ID_OUTLINE);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.76f, layout.getEditorArea());
        bottom.addView(ProblemsView.ID);
        bottom.addPlaceholder("org.boardwright.ui.*");
    }
}
