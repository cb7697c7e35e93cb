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
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tests.kit.WorkbenchTest;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

/** The wizards that import and export tables. */
class TablesTest extends WorkbenchTest {
    private static void assign(Shell dialog, String heading, String role) {
        Table columns = Widgets.find(dialog, Table.class);
        Wait.untilEquals(true, () -> Widgets.rows(columns).stream().anyMatch(row -> row.startsWith(heading)));
        User.select(Widgets.item(columns, heading));
        User.choose(Widgets.labelled(dialog, "Take the selected column as", Combo.class), role);
    }

    private static void awaitPreview(Shell dialog, String part) {
        StyledText preview = Widgets.find(dialog, StyledText.class);
        Wait.untilEquals(part, () -> preview.getText().contains(part) ? part : preview.getText());
    }

    private static void finish(Shell dialog) {
        Wait.untilEquals(true, Widgets.button(dialog, "Finish")::isEnabled);
        User.click(Widgets.button(dialog, "Finish"));
    }

    @Test
    void aRegisterTableBecomesADeviceOnceItsQuestionsAreAnswered() throws IOException {
        Path folder = openProject();
        Path table =
                Files.writeString(scratch.resolve("map.csv"), "Where;Name;Factor;Access\n40001;Set point;10;R/W\n");
        Dialogs.drive(() -> run("org.boardwright.ui.importRegisterTable"), "Import Register Table", dialog -> {
            User.type(Widgets.labelled(dialog, "File", Text.class), table.toString());
            User.type(Widgets.labelled(dialog, "Name", Text.class), "oven");
            awaitPreview(dialog, "there is no column for the address");
            assign(dialog, "Where", "address");
            awaitPreview(dialog, "may multiply or divide");
            assertFalse(Widgets.button(dialog, "Finish").isEnabled());
            User.choose(Widgets.labelled(dialog, "Numbering", Combo.class), "modicon");
            User.choose(Widgets.labelled(dialog, "Factor", Combo.class), "divides");
            awaitPreview(dialog, "setting set_point holding 40001 factor 0.1");
            finish(dialog);
        });
        assertEquals(
                Optional.of(folder.resolve("oven.boards")), Editors.active().map(BoardsEditor::file));
        assertTrue(settled().device("oven").isPresent());
        assertEquals(List.of(), settled().problems());
    }

    @Test
    void aListChangesTwoFilesAndOneUndoTakesBothBack() throws IOException {
        Path folder = openExample();
        Path list = Files.writeString(
                scratch.resolve("list.csv"), "Board,Terminal,What\npumps,R2,mixer\nkiln1,channel 9,roof\n");
        Dialogs.drive(() -> run("org.boardwright.ui.importIoList"), "Import I/O List", dialog -> {
            User.type(Widgets.labelled(dialog, "File", Text.class), list.toString());
            assign(dialog, "What", "signal");
            awaitPreview(dialog, "+ relay 2 mixer");
            finish(dialog);
        });
        List<BoardsEditor> editors = Stream.of("clay.boards", "kilns.boards")
                .map(name -> Editors.find(folder.resolve(name)).orElseThrow())
                .toList();
        assertTrue(text(editors.get(0)).contains("relay 2 mixer"));
        assertTrue(text(editors.get(1)).contains("channel 9 roof"));
        run(IWorkbenchCommandConstants.EDIT_UNDO);
        for (BoardsEditor editor : editors) {
            assertEquals(Files.readString(editor.file()), text(editor));
        }
    }

    /** This also shows that the xlsx libraries find their own libraries as bundles. */
    @Test
    void anExportedWorkbookImportsAsNoChange() throws IOException {
        Path workbook = openExample().resolve("signals.xlsx");
        settled();
        Dialogs.drive(() -> run("org.boardwright.ui.exportIoList"), "Export I/O List", TablesTest::finish);
        Dialogs.drive(() -> run("org.boardwright.ui.importIoList"), "Import I/O List", dialog -> {
            User.type(Widgets.labelled(dialog, "File", Text.class), workbook.toString());
            Wait.untilEquals(true, () -> Widgets.texts(dialog).contains("The project already agrees with the list."));
            User.click(Widgets.button(dialog, "Cancel"));
        });
    }
}
