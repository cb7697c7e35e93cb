package org.boardwright.ui.tests.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boardwright.dsl.starter.BoardKind;
import org.boardwright.dsl.starter.LibraryDevice;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tests.kit.WorkbenchTest;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;

class DeviceFormsTest extends WorkbenchTest {
    private static final String BOARD = """
            bus line { port "COM1" line rs485 baud 9600 }

            modbus drive on line {
                device big
                address 1
                set p7 3 s
            }
            """;

    @Test
    void aLongDescriptionIsFilteredAndEditedAndItsBoardFollows() throws IOException {
        String points = IntStream.range(0, 150)
                .mapToObj(index -> "    setting p%d holding %d unit \"s\"\n".formatted(index, index))
                .collect(Collectors.joining());
        Path folder = openProject("big.boards", "device big {\n" + points + "}\n", "site.boards", BOARD);
        FormUser board = new FormUser(openForm(folder.resolve("site.boards")))
                .select("drive")
                .tab("Settings");
        FormUser device = new FormUser(openForm(folder.resolve("big.boards"))).tab("Points");

        User.type(Widgets.find(device.root(), Text.class, box -> (box.getStyle() & SWT.SEARCH) != 0), "p7 7");
        assertEquals(12, device.table("Kind").getItemCount(), "p7, p70 to p79, and the row for a new point");
        device.enter("p7", "Group", "Ramp");
        device.enter("p7", "Name", "p7_rise");
        device.enter("(a", "Name", "spare");
        assertTrue(device.source().endsWith("    reading spare holding 150\n}\n"), device.source());

        Editors.open(folder.resolve("site.boards"));
        settled();
        board.tab("Ramp").enter("p7_rise", "Value", "5");
        board.assertChanged(BOARD, "p7 3 s", "p7_rise 5 s");
        assertFalse(settled().hasErrors());
    }

    @Test
    void groupsThatDoNotFitAreListedByAButtonInSight() throws IOException {
        String points = IntStream.range(0, 40)
                .mapToObj(index -> "    setting p%1$d holding %1$d unit \"s\" group \"Group %1$d\"\n".formatted(index))
                .collect(Collectors.joining());
        Path folder = openProject("big.boards", "device big {\n" + points + "}\n", "site.boards", BOARD);
        FormUser board = new FormUser(openForm(folder.resolve("site.boards"))).select("drive");

        ToolBar list = Widgets.find(board.root(), ToolBar.class, bar -> bar.getParent() instanceof CTabFolder);
        Wait.until(
                "the button is within its folder",
                () -> list.getBounds().x + list.getBounds().width
                        <= list.getParent().getSize().x);
    }

    @Test
    void aNewBoardFromTheLibraryBringsItsDescription() throws IOException {
        Path folder = openProject("site.boards", "bus line { port \"COM1\" line rs485 baud 9600 }\n");
        Dialogs.drive(() -> run("org.boardwright.ui.newBoard"), "New Board", dialog -> {
            User.choose(
                    Widgets.labelled(dialog, "Kind", Combo.class),
                    BoardKind.of(LibraryDevice.R4DCB08).label());
            User.click(Widgets.button(dialog, "Finish"));
        });

        assertEquals(LibraryDevice.R4DCB08.text(), Files.readString(folder.resolve("r4dcb08.boards")));
        assertFalse(settled().hasErrors());
        new FormUser(Editors.active().orElseThrow()).assertShows("board1 — r4dcb08");
    }
}
