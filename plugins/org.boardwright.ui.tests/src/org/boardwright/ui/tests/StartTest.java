package org.boardwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.io485.Io485Type;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tests.kit.WorkbenchTest;
import org.boardwright.ui.tree.ProjectTree;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

/** From an empty window to a project with boards in it. */
class StartTest extends WorkbenchTest {
    @Test
    void theWelcomeOpensACopyOfTheExample() {
        System.setProperty("boardwright.examples", EXAMPLES.toString());
        run("org.boardwright.ui.welcome");
        User.click(Widgets.button(control(Ui.page().getActiveEditor()), "Open the Example"));
        Wait.untilEquals("clay.boards - brickworks - Boardwright", window()::getText);
        assertFalse(Projects.current().orElseThrow().folder().startsWith(EXAMPLES));
        assertEquals(6, settled().site().orElseThrow().boards().size());
    }

    @Test
    void newProjectRefusesAFullFolderAndThenOpensAValidOne() throws IOException {
        Files.writeString(Files.createDirectories(scratch.resolve("taken")).resolve("notes.txt"), "mine");
        Dialogs.drive(() -> run("org.boardwright.ui.newProject"), "New Project", dialog -> {
            User.type(Widgets.labelled(dialog, "In folder", Text.class), scratch.toString());
            for (String name : List.of("taken", "../up", "")) {
                User.type(Widgets.labelled(dialog, "Name", Text.class), name);
                assertFalse(Widgets.button(dialog, "Finish").isEnabled(), name);
            }
            User.type(Widgets.labelled(dialog, "Name", Text.class), "Fornace è");
            chooseFamily(dialog, "First board", Io485Type.TYPE);
            User.click(Widgets.button(dialog, "Finish"));
        });
        Wait.untilEquals("site.boards - Fornace è - Boardwright", window()::getText);
        Composite tree = control(view(ProjectTree.ID));
        Wait.until("the new repository", () -> Widgets.texts(tree).contains("site.boards  new"));
        assertEquals(
                Io485Type.TYPE, settled().site().orElseThrow().boards().get(0).type());
    }

    @Test
    void newBoardJoinsItsBusAtTheNextFreeAddress() throws IOException {
        BoardsEditor editor = openSource(openExample().resolve("kilns.boards"));
        String before = text(editor);
        Dialogs.drive(() -> run("org.boardwright.ui.newBoard"), "New Board", dialog -> {
            Text address = Widgets.labelled(dialog, "Address", Text.class);
            assertEquals("131", address.getText());
            for (String refused : List.of("129", "7", "}")) {
                User.type(address, refused);
                assertFalse(Widgets.button(dialog, "Finish").isEnabled(), refused);
            }
            User.type(address, "131");
            User.type(Widgets.labelled(dialog, "Name", Text.class), "Pumps");
            assertFalse(Widgets.button(dialog, "Finish").isEnabled());
            User.type(Widgets.labelled(dialog, "Name", Text.class), "kiln3");
            User.choose(Widgets.labelled(dialog, "Template", Combo.class), "kiln_card");
            User.click(Widgets.button(dialog, "Finish"));
        });
        assertEquals(before + "\nipc52 kiln3 on kilns from kiln_card {\n    address 131\n}\n", text(editor));
        assertTrue(editor.isOnForm());
    }

    @Test
    void finishAloneGivesAValidBoardOfEveryFamily() throws IOException {
        openProject();
        for (BoardType family : Catalogue.BUILT_IN.types()) {
            Dialogs.drive(() -> run("org.boardwright.ui.newBoard"), "New Board", dialog -> {
                chooseFamily(dialog, "Kind", family);
                User.click(Widgets.button(dialog, "Finish"));
            });
            assertEquals(List.of(), settled().problems());
        }
        assertEquals(
                Catalogue.BUILT_IN.types(),
                settled().site().orElseThrow().boards().stream()
                        .map(BoardConfig::type)
                        .toList());
    }

    @Test
    void theTreeOpensABoardInItsFile() throws IOException {
        Path folder = openExample();
        Tree tree = Widgets.find(control(view(ProjectTree.ID)), Tree.class);
        User.expand(Widgets.item(tree, "kilns.boards"));
        User.open(Widgets.item(tree, "kiln2"));
        Wait.untilEquals(Optional.of(folder.resolve("kilns.boards")), () -> Editors.active()
                .map(BoardsEditor::file));
        assertEquals(Optional.of("kiln2"), Editors.currentBlock());
    }

    @Test
    void theTreeRenamesAndDeletesAFile() throws IOException {
        Path folder = openExample();
        openSource(folder.resolve("kilns.boards"));
        Tree tree = Widgets.find(control(view(ProjectTree.ID)), Tree.class);
        User.select(Widgets.item(tree, "kilns.boards"));
        Dialogs.drive(() -> User.press(tree, SWT.F2), "Rename the File", dialog -> {
            for (String refused : List.of("clay.boards", "../up", "")) {
                User.type(Widgets.find(dialog, Text.class), refused);
                assertFalse(Widgets.button(dialog, "OK").isEnabled(), refused);
            }
            User.type(Widgets.find(dialog, Text.class), "Kilns & Co");
            User.click(Widgets.button(dialog, "OK"));
        });
        Path renamed = folder.resolve("Kilns & Co.boards");
        assertEquals(Optional.of(renamed), Editors.active().map(BoardsEditor::file));
        assertEquals(6, settled().site().orElseThrow().boards().size());

        User.select(Widgets.item(tree, "Kilns & Co.boards"));
        Dialogs.drive(
                () -> User.press(tree, SWT.DEL),
                "Delete the File",
                dialog -> User.click(Widgets.button(dialog, "Cancel")));
        assertTrue(Files.exists(renamed));
        Dialogs.drive(
                () -> User.press(tree, SWT.DEL),
                "Delete the File",
                dialog -> User.click(Widgets.button(dialog, "Delete")));
        assertFalse(Files.exists(renamed));
        assertEquals(Optional.empty(), Editors.active());
    }

    @Test
    void everyListedShortcutHasAKey() {
        Dialogs.drive(() -> run("org.boardwright.app.shortcuts"), "Keyboard Shortcuts", dialog -> {
            List<String> lines = Widgets.texts(dialog).lines().toList();
            assertEquals("F8", lines.get(lines.indexOf("Download") + 1));
            assertFalse(lines.contains("none") || lines.contains("Build All"), lines::toString);
        });
    }

    @Test
    void theMenuBarHoldsOnlyOurMenus() {
        assertEquals(
                List.of("File", "Edit", "Source", "Boards", "Git", "Window", "Help"),
                Stream.of(window().getMenuBar().getItems())
                        .map(item -> item.getText().replace("&", ""))
                        .toList());
    }

    private static void chooseFamily(Shell dialog, String label, BoardType family) {
        Combo kinds = Widgets.labelled(dialog, label, Combo.class);
        User.choose(
                kinds,
                Stream.of(kinds.getItems())
                        .filter(item -> item.startsWith(family.title() + ":"))
                        .findFirst()
                        .orElseThrow());
    }
}
