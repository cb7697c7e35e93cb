package org.boardwright.ui.editor;

import java.util.List;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.BasicTextEditorActionContributor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.IUpdate;

/** Points the Edit menu at the tab in front. On the Form tab, cut, copy and paste are left to the field with the focus. */
@NonNullByDefault({})
public final class EditorActions extends BasicTextEditorActionContributor {
    private static final List<String> FOR_BOTH_TABS = List.of(
            ITextEditorActionConstants.UNDO, ITextEditorActionConstants.REDO, ITextEditorActionConstants.REVERT);

    @Override
    public void setActiveEditor(IEditorPart part) {
        if (!(part instanceof BoardsEditor editor)) {
            return;
        }
        super.setActiveEditor(editor.isOnForm() ? null : editor.source());
        for (String id : FOR_BOTH_TABS) {
            IAction action = editor.source().getAction(id);
            getActionBars().setGlobalActionHandler(id, editor.isOnForm() ? afterCommit(editor, action) : action);
        }
        IStatusLineManager line = getActionBars().getStatusLineManager();
        line.find(ITextEditorActionConstants.STATUS_CATEGORY_INPUT_POSITION).setVisible(!editor.isOnForm());
        line.update(true);
        getActionBars().updateActionBars();
    }

    @Override
    public void contributeToMenu(IMenuManager menu) {
        // The commands that suit this language are placed by plugin.xml.
    }

    @Override
    public void contributeToStatusLine(IStatusLineManager line) {
        super.contributeToStatusLine(line);
        line.find(ITextEditorActionConstants.STATUS_CATEGORY_ELEMENT_STATE).setVisible(false);
        line.find(ITextEditorActionConstants.STATUS_CATEGORY_INPUT_MODE).setVisible(false);
    }

    private static IAction afterCommit(BoardsEditor editor, IAction action) {
        return Ui.action("", () -> {
            editor.commitForm();
            if (action instanceof IUpdate updatable) {
                updatable.update();
            }
            if (action.isEnabled()) {
                action.run();
            }
        });
    }
}
