package org.boardwright.ui.editor;

import org.boardwright.ui.kit.Ui;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Changes between Form and Source, also while a view has the focus. */
public final class SwitchTab extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Editors.active().ifPresent(editor -> {
            Ui.page().activate(editor);
            editor.switchTab();
        });
        return null;
    }
}
