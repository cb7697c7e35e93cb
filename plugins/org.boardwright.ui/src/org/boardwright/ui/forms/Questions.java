package org.boardwright.ui.forms;

import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Remark;
import org.boardwright.ui.kit.Ui;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;

/** Asks for the value that an edit lacks. */
final class Questions {
    private Questions() {}

    /** Empty if the user cancels. */
    static Optional<Change> answer(Change.Ask ask) {
        InputDialog dialog = new InputDialog(Ui.shell(), ask.title(), Ui.plain(ask.question()), "", typed -> {
            try {
                ask.answer().apply(typed);
                return null;
            } catch (EditException refused) {
                return typed.isBlank() ? "" : new Remark(refused.getMessage(), true, List.of()).sentence();
            }
        });
        return dialog.open() == Window.OK ? Optional.of(ask.answer().apply(dialog.getValue())) : Optional.empty();
    }
}
