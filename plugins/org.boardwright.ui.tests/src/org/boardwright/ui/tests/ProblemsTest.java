package org.boardwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.problems.ProblemsView;
import org.boardwright.ui.project.ProblemMarkers;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tests.kit.WorkbenchTest;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class ProblemsTest extends WorkbenchTest {
    private static final String BUS = "bus line1 {\n    port \"/dev/ttyUSB0\"\n    line rs485\n    baud 9600\n}\n";
    private static final String BOARD = "io485 pumps on line1 {\n    address 1\n}\n";

    @Test
    void followUnsavedEditsOfAnotherFile() throws Exception {
        Path folder = openProject("bus.boards", BUS, "hall/pumps.boards", BOARD);
        BoardsEditor editor = openSource(folder.resolve("bus.boards"));
        editor.showSource(BUS.indexOf(" {"), 0);
        User.type(editor.source().widget(), "0");
        Wait.untilEquals(List.of("pumps.boards:1 unknown-name"), ProblemsTest::markers);

        Ui.page().closeEditor(editor, false);
        Wait.untilEquals(List.of(), ProblemsTest::markers);
        try (Stream<Path> entries = Files.list(folder)) {
            assertEquals(
                    List.of("bus.boards", "hall"),
                    entries.map(entry -> entry.getFileName().toString())
                            .sorted()
                            .toList());
        }
    }

    @Test
    void followFilesThatComeAndGo() throws Exception {
        Path folder = openProject("pumps.boards", BOARD);
        Wait.untilEquals(List.of("pumps.boards:1 unknown-name"), ProblemsTest::markers);
        Files.writeString(folder.resolve("bus.boards"), BUS);
        Wait.untilEquals(List.of(), ProblemsTest::markers);
        Files.delete(folder.resolve("bus.boards"));
        Wait.untilEquals(List.of("pumps.boards:1 unknown-name"), ProblemsTest::markers);
    }

    @Test
    void aDoubleClickLeadsToThePlaceInTheOneEditorOfThatFile() throws Exception {
        Path folder = openProject("bus.boards", BUS, "pumps.boards", BOARD.replace("line1", "line2"));
        BoardsEditor editor = openForm(folder.resolve("pumps.boards"));
        Tree table = Widgets.find(control(view(ProblemsView.ID)), Tree.class);
        Wait.until("the problem's row", () -> Widgets.text(table)
                .matches(".*line2.* \\| pumps.boards \\| 1 \\| unknown-name"));
        User.open(table.getItem(0));
        Wait.untilEquals("line2", editor.source().widget()::getSelectionText);
        assertFalse(editor.isOnForm());
        assertEquals(1, Ui.page().getEditorReferences().length);
    }

    @Test
    void aMarkerOffersItsQuickFix() throws Exception {
        Path folder = openProject("bus.boards", BUS, "pumps.boards", BOARD.replace("line1", "lime1"));
        Tree table = Widgets.find(control(view(ProblemsView.ID)), Tree.class);
        Wait.until("the problem's row", () -> Widgets.text(table).contains("lime1"));
        User.select(table.getItem(0));
        table.getMenu().notifyListeners(SWT.Show, new Event());
        User.click(table.getMenu().getItem(0));
        assertEquals(BOARD, text(openSource(folder.resolve("pumps.boards"))));
    }

    static List<String> markers() {
        IMarker[] found = Assertions.assertDoesNotThrow(() -> ResourcesPlugin.getWorkspace()
                .getRoot()
                .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE));
        return Stream.of(found)
                .map(marker -> marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0) + " "
                        + marker.getAttribute(ProblemMarkers.CODE, ""))
                .sorted()
                .toList();
    }
}
