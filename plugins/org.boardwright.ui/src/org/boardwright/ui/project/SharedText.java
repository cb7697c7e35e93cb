package org.boardwright.ui.project;

import com.google.common.base.Strings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.ui.kit.DocumentEdits;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.edits.TextEditProcessor;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.IDocumentProvider;

/** The document behind both tabs, and the snapshots of it. For the UI thread. */
public final class SharedText {
    private static final int FEW_REPLACEMENTS = 20;

    private final IEditorInput input;
    private final Path file;
    private final LiveProject project;
    private @Nullable Project base;
    private @Nullable Project parsedHere;

    public SharedText(IEditorInput input, Path file, LiveProject project) {
        this.input = input;
        this.file = file;
        this.project = project;
    }

    public Path file() {
        return file;
    }

    public LiveProject project() {
        return project;
    }

    public IDocumentProvider provider() {
        return FileDocuments.INSTANCE;
    }

    public IDocument document() {
        return FileDocuments.INSTANCE.getDocument(input);
    }

    public SourceFile source() {
        return FileDocuments.INSTANCE.saved(input).withText(document().get());
    }

    /** The project's latest snapshot, if it has caught up with the document. */
    public Optional<Project> settled() {
        return project.latest().filter(this::matches);
    }

    public boolean matches(Project snapshot) {
        return snapshot.file(file)
                .filter(parsed -> parsed.source().text().equals(document().get()))
                .isPresent();
    }

    /** A snapshot of the document as it is. Straight after an edit, that costs a parse. */
    public Project snapshot() {
        return settled().orElseGet(() -> {
            Project latest = project.awaitLatest();
            Project known = parsedHere;
            if (known == null || base != latest || !matches(known)) {
                known = latest.with(source());
                base = latest;
                parsedHere = known;
            }
            return known;
        });
    }

    /** One undo step. The replacements refer to the present text and do not overlap. */
    public void apply(List<Replacement> replacements) {
        if (isReadable()) {
            apply(document(), replacements);
        }
    }

    public boolean isReadable() {
        return FileDocuments.INSTANCE.isModifiable(input);
    }

    /** Keeps the project informed for as long as the owner lives. */
    public void publishEdits(Widget owner, Runnable then) {
        IDocument document = document();
        IDocumentListener listener = DocumentEdits.after(event -> {
            publish();
            then.run();
        });
        document.addDocumentListener(listener);
        owner.addDisposeListener(event -> document.removeDocumentListener(listener));
    }

    /** For when the project holds another text than the document: unsaved edits win, and otherwise the disk does. */
    public void catchUp() {
        if (FileDocuments.INSTANCE.canSaveDocument(input)) {
            publish();
        } else if (isReadable()) {
            try {
                FileDocuments.INSTANCE.reload(input);
            } catch (ProjectException unreadable) {
                // The Problems view says why; the editor keeps the last text that could be read.
                return;
            }
        }
    }

    /** Hands the text to the project, or takes it back once the disk has the same. */
    public void publish() {
        SourceFile source = source();
        if (!source.equals(FileDocuments.INSTANCE.saved(input))) {
            project.overlay(source);
        } else {
            project.dropOverlay(file);
        }
    }

    public static void apply(IDocument document, List<Replacement> replacements) {
        MultiTextEdit edit = new MultiTextEdit();
        replacements.stream()
                .filter(each -> each.length() > 0 || !each.text().isEmpty())
                .forEach(each -> edit.addChild(new ReplaceEdit(each.offset(), each.length(), each.text())));
        if (!edit.hasChildren()) {
            return;
        }
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            // A rewrite session repaints the whole text once, which pays only for many replacements.
            TextEditProcessor processor = edit.getChildrenSize() > FEW_REPLACEMENTS
                    ? new RewriteSessionEditProcessor(document, edit, TextEdit.NONE)
                    : new TextEditProcessor(document, edit, TextEdit.NONE);
            processor.performEdits();
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException("a replacement lies outside the text", outside);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }

    /** The one replacement that turns a text into another and leaves their common beginning and end alone. */
    public static Replacement difference(String before, String after) {
        int start = Strings.commonPrefix(before, after).length();
        int kept = Strings.commonSuffix(before.substring(start), after.substring(start))
                .length();
        return new Replacement(start, before.length() - start - kept, after.substring(start, after.length() - kept));
    }
}
