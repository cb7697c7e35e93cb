package org.boardwright.ui.kit;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;

/** Document listeners from lambdas. */
@NonNullByDefault({})
public final class DocumentEdits implements IDocumentListener {
    private final Consumer<DocumentEvent> before;
    private final Consumer<DocumentEvent> after;

    private DocumentEdits(Consumer<DocumentEvent> before, Consumer<DocumentEvent> after) {
        this.before = before;
        this.after = after;
    }

    public static IDocumentListener before(Consumer<DocumentEvent> action) {
        return new DocumentEdits(action, event -> {});
    }

    public static IDocumentListener after(Consumer<DocumentEvent> action) {
        return new DocumentEdits(event -> {}, action);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        before.accept(event);
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        after.accept(event);
    }
}
