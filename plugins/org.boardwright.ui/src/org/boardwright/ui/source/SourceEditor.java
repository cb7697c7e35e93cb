package org.boardwright.ui.source;

import org.boardwright.dsl.project.Project;
import org.boardwright.ui.editor.SharedText;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditor;

/** The Source tab. */
public final class SourceEditor extends AbstractDecoratedTextEditor {
    private final SharedText text;

    public SourceEditor(SharedText text) {
        this.text = text;
        setDocumentProvider(text.provider());
    }

    public StyledText widget() {
        return getSourceViewer().getTextWidget();
    }

    public int caret() {
        return getSourceViewer().getSelectedRange().x;
    }

    public void show(Project snapshot) {
        setTitleToolTip(text.file() + " in " + snapshot.folder());
    }

    @Override
    protected boolean isPrefQuickDiffAlwaysOn() {
        return false;
    }
}
