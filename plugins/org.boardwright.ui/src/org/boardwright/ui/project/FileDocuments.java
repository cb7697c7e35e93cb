package org.boardwright.ui.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;

/** Reads files as the command line does, and saves them atomically in the encoding that they came in. */
@NonNullByDefault({})
public final class FileDocuments extends AbstractDocumentProvider {
    public static final FileDocuments INSTANCE = new FileDocuments();

    private final class Buffer extends ElementInfo {
        private SourceFile saved;

        Buffer(Object input, SourceFile saved, IStatus status) {
            super(new Document(saved.text()), new AnnotationModel());
            this.saved = saved;
            fElement = input;
            fStatus = status;
        }

        /** Undoing every edit makes the editor clean again. */
        @Override
        public void documentChanged(DocumentEvent event) {
            compareWithSaved();
        }

        void compareWithSaved() {
            boolean differs = fDocument.getLength() != saved.text().length()
                    || !fDocument.get().equals(saved.text());
            if (differs != fCanBeSaved) {
                fCanBeSaved = differs;
                fireElementDirtyStateChanged(fElement, differs);
            }
        }
    }

    private FileDocuments() {}

    /** The file as it was last read or saved. */
    public SourceFile saved(Object input) {
        return buffer(input).saved;
    }

    /** Takes what the disk holds now. Only the changed stretch is replaced, which keeps the caret and the folds. */
    public void reload(Object input) throws ProjectException {
        Buffer buffer = buffer(input);
        buffer.saved = SourceFile.read(buffer.saved.path());
        SharedText.apply(buffer.fDocument, List.of(SharedText.difference(buffer.fDocument.get(), buffer.saved.text())));
        buffer.compareWithSaved();
    }

    @Override
    protected ElementInfo createElementInfo(Object input) {
        Path file = fileOf((IEditorInput) input).orElseThrow();
        try {
            return new Buffer(input, SourceFile.read(file), Status.OK_STATUS);
        } catch (ProjectException unreadable) {
            return new Buffer(input, SourceFile.of(file, ""), Status.error(unreadable.getMessage()));
        }
    }

    @Override
    protected IDocument createDocument(Object input) {
        return createElementInfo(input).fDocument;
    }

    @Override
    protected IAnnotationModel createAnnotationModel(Object input) {
        return new AnnotationModel();
    }

    @Override
    protected void doSaveDocument(IProgressMonitor monitor, Object input, IDocument document, boolean overwrite)
            throws CoreException {
        Buffer buffer = buffer(input);
        SourceFile edited = buffer.saved.withText(document.get());
        if (!overwrite && changedOnDisk(buffer.saved) && !mayOverwrite(edited.path()) || !write(edited)) {
            throw new CoreException(Status.CANCEL_STATUS);
        }
        buffer.saved = edited;
    }

    @Override
    protected void doResetDocument(Object input, IProgressMonitor monitor) throws CoreException {
        try {
            reload(input);
        } catch (ProjectException unreadable) {
            throw new CoreException(Status.error(unreadable.getMessage()));
        }
    }

    @Override
    protected IRunnableContext getOperationRunner(IProgressMonitor monitor) {
        return null;
    }

    @Override
    public IStatus getStatus(Object input) {
        return buffer(input) == null ? Status.OK_STATUS : buffer(input).fStatus;
    }

    @Override
    public boolean isReadOnly(Object input) {
        return !isModifiable(input);
    }

    @Override
    public boolean isModifiable(Object input) {
        return getStatus(input).isOK();
    }

    /** Tells the user if it fails. */
    public static boolean write(SourceFile source) {
        try {
            if (!Files.isDirectory(source.path().getParent())) {
                Files.createDirectories(source.path().getParent());
            }
            AtomicFiles.write(source.path(), source.bytes());
            return true;
        } catch (IOException failure) {
            Ui.error(
                    "Cannot Save",
                    source.path() + " was not saved: " + AtomicFiles.reason(failure)
                            + ".\n\nYour text is still in the editor. File > Save As keeps it in another place.");
            return false;
        }
    }

    private static boolean changedOnDisk(SourceFile saved) {
        try {
            return !SourceFile.read(saved.path()).text().equals(saved.text());
        } catch (ProjectException unreadable) {
            return Files.exists(saved.path());
        }
    }

    private static boolean mayOverwrite(Path file) {
        String question = file.getFileName() + " was changed by another program while you edited it.\n\n"
                + "Overwrite those changes with yours? To keep them and discard yours, cancel and use File > Revert.";
        return Ui.confirm(Ui.shell(), "File Changed on Disk", question, "&Overwrite");
    }

    private Buffer buffer(Object input) {
        return (Buffer) getElementInfo(input);
    }

    /** The file behind an editor's input, if it is on this machine's file system. */
    public static Optional<Path> fileOf(@Nullable IEditorInput input) {
        return input instanceof IURIEditorInput located
                        && located.getURI() != null
                        && EFS.SCHEME_FILE.equals(located.getURI().getScheme())
                ? Optional.of(new File(located.getURI()).toPath().normalize())
                : Optional.empty();
    }
}
