package org.boardwright.ui.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.names.Occurrence;
import org.boardwright.dsl.ide.names.Renaming;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Lines;
import org.boardwright.ui.kit.Branch;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.SharedText;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;

/** What the Source menu does. */
record SourceCommands(SharedText text, SourceEditor editor, SourceHost host) {
    private static final String NO_NAME = "Put the cursor on the name of a bus, a board, a template or a signal.";

    void toggleComment() {
        Point selection = editor.viewer().getSelectedRange();
        Lines lines = Lines.of(text.document().get());
        boolean commented = IntStream.rangeClosed(
                        lines.line(selection.x), lines.line(selection.x + Math.max(0, selection.y - 1)))
                .mapToObj(line -> lines.text(line).strip())
                .allMatch(line -> line.isEmpty() || line.startsWith("//") || line.startsWith("#"));
        editor.viewer().doOperation(commented ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
    }

    void format() {
        assistant()
                .format()
                .ifPresentOrElse(
                        text::apply, () -> editor.say("The file was left as it is: correct its syntax errors first."));
    }

    void goToDefinition() {
        List<Occurrence> found = assistant().definitions(editor.caret());
        if (found.isEmpty()) {
            editor.say(assistant().nameAt(editor.caret()).isEmpty() ? NO_NAME : "Nothing has this name.");
        } else if (found.size() == 1) {
            host.revealInSource(
                    found.get(0).file(), found.get(0).offset(), found.get(0).length());
        } else {
            pick("Definitions", found);
        }
    }

    void findReferences() {
        List<Occurrence> found = assistant().references(editor.caret());
        if (found.isEmpty()) {
            editor.say(NO_NAME);
        } else {
            pick("References", found);
        }
    }

    void quickOutline() {
        List<Branch> blocks = OutlinePage.branches(text.file(), assistant().outline());
        new PlacePicker(editor.widget().getShell(), "Quick Outline", blocks, host).open();
    }

    void rename() {
        int offset = editor.caret();
        Assistant assistant = assistant();
        assistant
                .nameAt(offset)
                .ifPresentOrElse(
                        name -> {
                            String old = text.document().get().substring(name.offset(), name.offset() + name.length());
                            InputDialog dialog = new InputDialog(
                                    Ui.shell(),
                                    "Rename",
                                    "New name for " + Ui.plain(old) + ", in every file of the project:",
                                    old,
                                    objections(assistant, offset, old));
                            if (dialog.open() == Window.OK) {
                                host.rename(offset, dialog.getValue().strip());
                            }
                        },
                        () -> editor.say(NO_NAME));
    }

    private static IInputValidator objections(Assistant assistant, int offset, String old) {
        return typed -> typed.strip().equals(old)
                ? ""
                : assistant.rename(offset, typed.strip()) instanceof Renaming.Refused refused ? refused.reason() : null;
    }

    private void pick(String title, List<Occurrence> places) {
        Project project = text.snapshot();
        List<Branch> rows = places.stream()
                .map(place -> {
                    Lines lines = project.file(place.file()).orElseThrow().lines();
                    int line = lines.line(place.offset());
                    return new Branch(
                            lines.text(line).strip(),
                            place.file().getFileName() + ":" + line,
                            Icons.FILE,
                            Optional.empty(),
                            place.file(),
                            place.offset(),
                            place.length(),
                            List.of());
                })
                .toList();
        new PlacePicker(editor.widget().getShell(), title, rows, host).open();
    }

    private Assistant assistant() {
        return new Assistant(text.snapshot(), text.file());
    }
}
