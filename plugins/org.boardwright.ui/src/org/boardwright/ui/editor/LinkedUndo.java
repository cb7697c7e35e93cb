package org.boardwright.ui.editor;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;

/** Makes the latest edits of several documents one step: undoing or redoing it in any of them does so in all. */
final class LinkedUndo implements IOperationHistoryListener {
    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final Map<IUndoableOperation, IUndoContext> edits = new IdentityHashMap<>();

    private LinkedUndo() {}

    static void link(List<IDocument> documents) {
        LinkedUndo link = new LinkedUndo();
        for (IDocument document : documents) {
            IUndoContext context =
                    DocumentUndoManagerRegistry.getDocumentUndoManager(document).getUndoContext();
            link.edits.put(link.history.getUndoOperation(context), context);
        }
        link.history.addOperationHistoryListener(link);
    }

    @Override
    @NonNullByDefault({})
    public void historyNotification(OperationHistoryEvent event) {
        if (!edits.containsKey(event.getOperation())) {
            return;
        }
        if (event.getEventType() == OperationHistoryEvent.OPERATION_REMOVED) {
            history.removeOperationHistoryListener(this);
            return;
        }
        // A document that has been edited since is left alone.
        try {
            for (Map.Entry<IUndoableOperation, IUndoContext> edit : edits.entrySet()) {
                if (event.getEventType() == OperationHistoryEvent.UNDONE
                        && history.getUndoOperation(edit.getValue()) == edit.getKey()) {
                    history.undo(edit.getValue(), null, null);
                } else if (event.getEventType() == OperationHistoryEvent.REDONE
                        && history.getRedoOperation(edit.getValue()) == edit.getKey()) {
                    history.redo(edit.getValue(), null, null);
                }
            }
        } catch (ExecutionException failure) {
            Ui.log("An edit could not be undone in every file", failure);
        }
    }
}
