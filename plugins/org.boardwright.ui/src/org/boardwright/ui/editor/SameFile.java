package org.boardwright.ui.editor;

import org.boardwright.ui.project.FileDocuments;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;

/** A file has one editor, whether it is reached by its path or through a marker's resource. */
@NonNullByDefault({})
public final class SameFile implements IEditorMatchingStrategy {
    @Override
    public boolean matches(IEditorReference editor, IEditorInput input) {
        try {
            return FileDocuments.fileOf(input).isPresent()
                    && FileDocuments.fileOf(input).equals(FileDocuments.fileOf(editor.getEditorInput()));
        } catch (PartInitException gone) {
            return false;
        }
    }
}
