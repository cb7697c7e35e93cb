package org.boardwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.ProblemMarkers;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tests.kit.WorkbenchTest;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people keep them: in any encoding, changed by other programs, and outside any project. */
class FilesTest extends WorkbenchTest {
    private static final String TEXT = "// 20 °C\nbus line1 {\n    port \"COM3\"\n}\n";

    static Stream<Arguments> encodings() {
        return Stream.of(
                Arguments.of("UTF-8", "\uFEFF", "\r\n"),
                Arguments.of("UTF-16LE", "\uFEFF", "\r\n"),
                Arguments.of("UTF-16BE", "", "\n"),
                Arguments.of("windows-1252", "", "\r"));
    }

    @ParameterizedTest
    @MethodSource("encodings")
    void aFileIsSavedAsItCame(String charset, String mark, String lineEnd) throws IOException {
        Path file = Files.write(scratch.resolve("a.boards"), (mark + TEXT.replace("\n", lineEnd)).getBytes(charset));
        BoardsEditor editor = openSource(file);
        assertEquals(TEXT.replace("\n", lineEnd), text(editor));
        editor.showSource(text(editor).indexOf("3\"") + 2, 0);
        User.type(editor.source().widget(), "\nbaud 9600");
        run("org.eclipse.ui.file.save");
        String edited = TEXT.replace("3\"", "3\"\n    baud 9600");
        assertArrayEquals((mark + edited.replace("\n", lineEnd)).getBytes(charset), Files.readAllBytes(file));
        assertFalse(editor.isDirty());
    }

    @Test
    void anotherCodePageKeepsItsBytesAndGetsANote() throws Exception {
        String czech = "// síť\nbus čerpadla {\n    port \"COM3\"\n}\n";
        Path file = Files.write(scratch.resolve("a.boards"), czech.getBytes("windows-1250"));
        BoardsEditor editor = openSource(file);
        Wait.untilEquals(List.of(IMarker.SEVERITY_INFO), FilesTest::severities);

        editor.showSource(text(editor).indexOf("3\"") + 1, 0);
        User.type(editor.source().widget(), "1");
        run("org.eclipse.ui.file.save");

        assertArrayEquals(czech.replace("COM3", "COM31").getBytes("windows-1250"), Files.readAllBytes(file));
    }

    @Test
    void bothTabsShareOneHistoryAndOneDirtyMark() throws IOException {
        BoardsEditor editor = openSource(openProject("a.boards", TEXT).resolve("a.boards"));
        User.type(editor.source().widget(), "#");
        run("org.boardwright.ui.switchTab");
        assertTrue(editor.isOnForm() && editor.isDirty());
        run("org.eclipse.ui.edit.undo");
        assertEquals(TEXT, text(editor));
        assertFalse(editor.isDirty());
        run("org.eclipse.ui.edit.redo");
        assertEquals("#" + TEXT, text(editor));
        assertTrue(editor.isDirty());
    }

    @Test
    void aCleanEditorFollowsTheDisk() throws IOException {
        Path file = openProject("a.boards", TEXT).resolve("a.boards");
        BoardsEditor editor = openSource(file);
        Files.writeString(file, TEXT.replace("COM3", "COM14"));
        Wait.untilEquals(TEXT.replace("COM3", "COM14"), () -> text(editor));
        assertFalse(editor.isDirty());
        Files.delete(file);
        Wait.until("the editor to close", () -> Editors.active().isEmpty());
    }

    @Test
    void savingOverAnotherProgramsChangeAsksFirst() throws IOException {
        Path file = openProject("a.boards", TEXT).resolve("a.boards");
        BoardsEditor editor = openSource(file);
        User.type(editor.source().widget(), "#");
        Files.writeString(file, "// theirs\n");
        settled();
        Dialogs.drive(
                () -> assertFalse(Projects.current().orElseThrow().saveEditors()),
                "Changed on Disk",
                dialog -> User.click(Widgets.button(dialog, "Cancel")));
        assertEquals("// theirs\n", Files.readString(file));
        Dialogs.drive(
                () -> run("org.eclipse.ui.file.save"),
                "Changed on Disk",
                dialog -> User.click(Widgets.button(dialog, "Overwrite")));
        assertEquals("#" + TEXT, Files.readString(file));
    }

    @Test
    void anEditorWhoseSaveFailsStaysOpenWithItsText() throws IOException {
        Path file = openProject("hall/a.boards", TEXT).resolve("hall/a.boards");
        BoardsEditor editor = openSource(file);
        User.type(editor.source().widget(), "#");
        Files.delete(file);
        Files.delete(file.getParent());
        Files.createFile(file.getParent());
        AtomicBoolean keptOpen = new AtomicBoolean();
        Dialogs.drive(
                () -> Dialogs.drive(
                        () -> keptOpen.set(!Ui.page().closeEditor(editor, true)),
                        "Save Resource",
                        question -> User.click(Widgets.button(question, "Save"))),
                "Cannot Save",
                error -> assertTrue(
                        Widgets.texts(error).contains("hall is a file where a folder should be"),
                        Widgets.texts(error)));
        assertTrue(keptOpen.get() && editor.isDirty());
        assertEquals("#" + TEXT, text(editor));
    }

    @Test
    void revertTakesWhatTheDiskHolds() throws IOException {
        Path file = openProject("a.boards", TEXT).resolve("a.boards");
        BoardsEditor editor = openSource(file);
        User.type(editor.source().widget(), "#");
        Files.writeString(file, "// theirs\n");
        run("org.eclipse.ui.file.revert");
        assertEquals("// theirs\n", text(editor));
        assertFalse(editor.isDirty());
        assertEquals(List.of(), settled().blocks());
    }

    @Test
    void aFileFromElsewhereIsValidatedOnItsOwn() throws IOException {
        Path folder = openProject("a.boards", TEXT);
        Path stray = Files.createDirectories(scratch.resolve("mail & more")).resolve("b.boards");
        BoardsEditor editor = openSource(Files.writeString(stray, "temp12 dryer on line1 {\n}\n"));
        Wait.untilEquals(List.of("b.boards:1 unknown-name"), ProblemsTest::markers);
        Ui.page().closeEditor(editor, false);
        Wait.untilEquals(List.of(), ProblemsTest::markers);
        assertEquals(folder, Projects.current().orElseThrow().folder());
        assertTrue(Files.exists(stray));
    }

    @Test
    void aBinaryFileIsExplainedAndCannotBeOverwritten() throws IOException {
        Path file = Files.write(scratch.resolve("a.boards"), new byte[] {1, 0, 0, 2, 0, 0, 0, 3, 4, 5, 6, 7});
        BoardsEditor editor = openSource(file);
        assertTrue(Widgets.texts(editor.control()).contains("binary"), Widgets.texts(editor.control()));
        Editors.edit(file, text -> TEXT);
        assertFalse(editor.isDirty());
    }

    private static List<Integer> severities() {
        try {
            return Stream.of(ResourcesPlugin.getWorkspace()
                            .getRoot()
                            .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE))
                    .map(marker -> marker.getAttribute(IMarker.SEVERITY, -1))
                    .toList();
        } catch (CoreException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
