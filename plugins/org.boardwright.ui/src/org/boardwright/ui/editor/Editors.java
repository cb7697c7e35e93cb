package org.boardwright.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.model.elements.Block;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.SharedText;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Opens {@code .boards} files. A failure is reported to the user here. */
public final class Editors {
    private Editors() {}

    public static Optional<BoardsEditor> open(Path file) {
        return open(file, true);
    }

    /** The file's editor, if it is open. */
    public static Optional<BoardsEditor> find(Path file) {
        return Ui.page().findEditor(inputFor(file)) instanceof BoardsEditor found
                ? Optional.of(found)
                : Optional.empty();
    }

    /** Leaves the active editor in front, and the focus where it is. */
    static Optional<BoardsEditor> openBehind(Path file) {
        IEditorPart front = Ui.page().getActiveEditor();
        Optional<BoardsEditor> editor = find(file).or(() -> open(file, false));
        if (front != null && Ui.page().getActiveEditor() != front) {
            Ui.page().activate(front);
        }
        return editor;
    }

    private static Optional<BoardsEditor> open(Path file, boolean activate) {
        IEditorInput input = inputFor(file);
        try {
            return Optional.of(Ui.page()
                            .openEditor(
                                    input,
                                    BoardsEditor.ID,
                                    activate,
                                    IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID))
                    .filter(BoardsEditor.class::isInstance)
                    .map(BoardsEditor.class::cast);
        } catch (PartInitException failure) {
            Ui.error("Cannot Open the File", file + ": " + failure.getMessage());
            return Optional.empty();
        }
    }

    /** On the Source tab. */
    public static void reveal(Path file, int offset, int length) {
        open(file).ifPresent(editor -> editor.showSource(offset, length));
    }

    public static void revealInForm(Path file, int offset) {
        open(file).ifPresent(editor -> editor.showForm(offset));
    }

    /** Changes the file's text in its editor, as one undo step, and shows the place. */
    public static void edit(Path file, UnaryOperator<String> change) {
        open(file).ifPresent(editor -> {
            editor.commitForm();
            SharedText text = editor.text();
            Replacement smallest = SharedText.difference(
                    text.document().get(), change.apply(text.document().get()));
            text.apply(List.of(smallest));
            int leadingSpace =
                    smallest.text().length() - smallest.text().stripLeading().length();
            editor.show(smallest.offset() + leadingSpace, 0);
        });
    }

    /** The name of the bus, board or template that the caret or the form's selection is in. */
    public static Optional<String> currentBlock() {
        return active().flatMap(editor -> editor.text()
                .snapshot()
                .file(editor.file())
                .flatMap(file -> {
                    int offset = editor.offset();
                    return file.model().getBlocks().stream()
                            .filter(block -> NodeModelUtils.getNode(block).getOffset() <= offset
                                    && offset <= NodeModelUtils.getNode(block).getEndOffset())
                            .findFirst()
                            .map(Block::getName);
                }));
    }

    public static Optional<BoardsEditor> active() {
        return Ui.page().getActiveEditor() instanceof BoardsEditor editor ? Optional.of(editor) : Optional.empty();
    }

    static IEditorInput inputFor(Path file) {
        return new FileStoreEditorInput(EFS.getLocalFileSystem()
                .fromLocalFile(file.toAbsolutePath().normalize().toFile()));
    }
}
