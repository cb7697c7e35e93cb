package org.boardwright.ui.tests.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tests.kit.WorkbenchTest;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;

/** What all pages have in common. */
class FormEditingTest extends WorkbenchTest {
    private FormUser kilns(String block) throws IOException {
        return new FormUser(openForm(openExample().resolve("kilns.boards"))).select(block);
    }

    @Test
    void inheritedValuesLookSoAndCanBeOverriddenAndReset() throws IOException {
        FormUser form = kilns("kiln1").tab("Settings and DIP switches");
        String before = form.source();
        Text rate = form.text("Logger rate");
        assertEquals("60 s", rate.getText());
        assertEquals(SWT.ITALIC, rate.getFont().getFontData()[0].getStyle());
        assertEquals("From kiln_card\nOverride\nGo to template", form.note("Logger rate"));
        form.enter("Logger rate", "120");
        form.assertChanged(before, "address 129\n", "address 129\n    logger 120 s\n");
        assertEquals(SWT.NORMAL, rate.getFont().getFontData()[0].getStyle());
        form.follow("Reset to template");
        assertEquals("60 s", rate.getText());

        form.tab("Channels");
        assertEquals("kiln_card", form.cell("9", "Template"));
        Table table = form.goTo("9", "No.");
        Event menuKey = new Event();
        menuKey.detail = SWT.MENU_KEYBOARD;
        table.notifyListeners(SWT.MenuDetect, menuKey);
        FormUser.pick(table.getMenu(), "Override");
        form.assertChanged(before, "address 129\n", "address 129\n\n    channel 9 firing tc_s\n");
        assertEquals("overridden", form.cell("9", "Template"));
        form.follow("Reset to template");
        assertEquals(before, form.source());
        form.follow("Go to template");
        assertTrue(form.tree().getSelection()[0].getText().startsWith("kiln_card"));
    }

    @Test
    void aFormOpensOnItsFirstBoard() throws IOException {
        FormUser form =
                new FormUser(Editors.open(openExample().resolve("clay.boards")).orElseThrow());
        settled();
        assertEquals("pumps", form.text("Name").getText());
    }

    @Test
    void aToolTipGoesWithTheErrorThatItTellsOf() throws IOException {
        FormUser form = kilns("kiln_card").tab("Channels");
        form.enter("0", "Adjust", "5 ms");
        Table table = form.table("Adjust");
        Rectangle cell = table.getItem(0).getBounds(3);
        Event move = new Event();
        move.x = cell.x + 2;
        move.y = cell.y + 2;
        table.notifyListeners(SWT.MouseMove, move);
        assertTrue(table.getToolTipText().contains("°C"), table.getToolTipText());
        form.enter("0", "Adjust", "1 °C");
        assertEquals("", table.getToolTipText());
    }

    @Test
    void aFieldShowsItsOwnErrorAndItsRemedy() throws IOException {
        FormUser form = kilns("kiln1");
        String before = form.source();
        form.enter("Address", "300");
        assertTrue(form.note("Address").contains("128 to 255"), form.words());
        form.assertChanged(before, "address 129", "address 300");
        form.enter("Address", "");
        assertTrue(form.note("Address").contains("has no address"), form.words());
        User.click(Widgets.find(form.notice("Address"), Hyperlink.class));
        assertEquals("128", form.text("Address").getText());
        assertFalse(settled().hasErrors());
    }

    @Test
    void whatCannotBeWrittenIsKeptAndLeavesTheFileAlone() throws IOException {
        FormUser form = kilns("kiln1");
        String before = form.source();
        form.enter("Address", "12 } bus x {");
        assertTrue(form.note("Address").startsWith("Not in the file yet"), form.words());
        form.tab("Channels").enter("3", "Name", "3rd & last");
        form.select("kilns").assertShows("correct or discard it before you save");
        form.follow("Go to it");
        assertEquals("12 } bus x {", form.text("Address").getText());
        form.follow("Discard");
        assertEquals("129", form.text("Address").getText());
        assertEquals("3rd & last", form.tab("Channels").cell("3", "Name"));
        assertEquals(before, form.source());
    }

    @Test
    void aSaveOrADownloadNeverPassesOverWhatCannotBeWritten() throws IOException {
        FormUser form = kilns("kiln2");
        Path file = form.editor().file();
        String before = Files.readString(file);
        form.enter("Address", "abc");
        assertTrue(form.editor().isDirty());
        form.select("kiln1").enter("Address", "140");
        form.editor().showSource(0, 0);

        Dialogs.drive(() -> run("org.boardwright.ui.site.download"), "Not in the File", dialog -> {
            assertTrue(Widgets.texts(dialog).contains("Address of kiln2, “abc”"), Widgets.texts(dialog));
            User.click(Widgets.button(dialog, "Correct It"));
        });
        assertEquals(
                1,
                Stream.of(window().getDisplay().getShells())
                        .filter(Shell::isVisible)
                        .count());
        assertEquals("abc", form.text("Address").getText());
        assertEquals(before, Files.readString(file));

        Dialogs.drive(
                () -> run("org.eclipse.ui.file.save"),
                "Not in the File",
                dialog -> User.click(Widgets.button(dialog, "Discard and Go On")));
        assertEquals("0x82", form.text("Address").getText());
        assertEquals(before.replace("address 129", "address 140"), Files.readString(file));
        assertFalse(form.editor().isDirty());
    }

    @Test
    void aValueBeingTypedIsCommittedOnSaveOnAChangeOfTabAndBeforeADownload() throws IOException {
        FormUser form = kilns("kiln1");
        Path file = form.editor().file();
        User.type(form.text("Address"), "140");
        assertTrue(form.editor().isDirty());
        run("org.eclipse.ui.file.save");
        assertTrue(Files.readString(file).contains("address 140"));

        User.type(form.text("Address"), "141");
        form.editor().showSource(0, 0);
        assertTrue(form.source().contains("address 141"));

        form.editor().showForm(0);
        form.select("kiln2").tab("Thermostats");
        User.type(form.textBox("1", "Set-point"), "990");
        assertTrue(Projects.current().orElseThrow().saveEditors());
        assertTrue(Files.readString(file).contains("setpoint 990 °C"));
        assertFalse(form.editor().isDirty());
    }

    @Test
    void aRefreshLeavesTheFocusAndTheTypingAlone() throws IOException {
        FormUser form = kilns("kiln1");
        Text address = form.text("Address");
        User.type(address, "14");
        Control focus = address.getDisplay().getFocusControl();
        form.editor().text().apply(List.of(new Replacement(0, 0, "bus spare { port \"COM9\" }\n")));
        settled();
        Widgets.item(form.tree(), "spare");
        assertSame(address, form.text("Address"));
        assertSame(focus, address.getDisplay().getFocusControl());
        assertEquals("14", address.getText());
        User.enter(address, "140");
        assertTrue(form.source().contains("kiln1 on kilns from kiln_card {\n    address 140"));
    }

    @Test
    void theWheelChangesNoChoice() throws IOException {
        Event wheel = new Event();
        wheel.count = -3;
        kilns("kilns").combo("Speed").notifyListeners(SWT.MouseVerticalWheel, wheel);
        assertFalse(wheel.doit);
    }

    @Test
    void aTableIsWorkedByKeyboard() throws IOException {
        FormUser form = kilns("kiln_card").tab("Channels");
        String before = form.source();
        Table table = form.goTo("0", "No.");
        for (int key : new int[] {SWT.ARROW_DOWN, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, '2'}) {
            User.press(table, key);
        }
        Widgets.find(table, Text.class).traverse(SWT.TRAVERSE_TAB_NEXT);
        User.press(table, ' ');
        form.assertChanged(before, "pt100_wide", "pt100_wide adjust 2 °C idle");
        for (int key : new int[] {SWT.DEL, SWT.ARROW_LEFT, SWT.ARROW_LEFT, SWT.DEL}) {
            User.press(table, key);
        }
        assertEquals(before, form.source());
    }

    @Test
    void aTableIsWorkedByMouse() throws IOException {
        FormUser form = kilns("kiln_card").tab("Channels");
        String before = form.source();
        Table table = form.table("Probe");
        TableItem flue = table.getItem(1);
        Wait.until(
                "the rows to be laid out",
                () -> table.getItem(new Point(flue.getBounds(5).x, flue.getBounds(5).y + 5)) == flue);
        User.clickCell(flue, 2);
        FormUser.pick(table.getMenu(), "PT1000");
        User.clickCell(flue, 3);
        User.type(Widgets.find(table, Text.class), "-0,5");
        User.clickCell(flue, 5);
        form.assertChanged(before, "pt100_wide", "pt1000 adjust -0,5 °C idle");
    }

    @Test
    void aRenameIsFollowedAndUndoneInOneStep() throws IOException {
        FormUser form = kilns("kilns");
        String before = form.source();
        form.enter("Name", "kiln1");
        assertTrue(form.note("Name").startsWith("Not in the file yet"), form.words());
        form.enter("Name", "ovens");
        assertEquals(before.replace("bus kilns", "bus ovens").replace("on kilns", "on ovens"), form.source());
        assertFalse(form.words().contains("ot in the file"));
        run("org.eclipse.ui.edit.undo");
        assertEquals(before, form.source());
        Wait.untilEquals("kilns", () -> form.text("Name").getText());
        form.select("kiln_card").tab("Channels").enter("9", "Name", "burner");
        assertEquals(before.replace("firing", "burner"), form.source());
    }

    @Test
    void anEditThatIsUndoneBeforeTheProjectIsReadGoesFromTheFormToo() throws IOException {
        FormUser form = kilns("kiln2");
        String address = form.text("Address").getText();
        // The reading in the background waits for this lock, as it would for a busy processor.
        synchronized (form.editor().text().project()) {
            form.enter("Address", "140");
            assertTrue(form.source().contains("address 140"));
            run("org.eclipse.ui.edit.undo");
        }
        settled();
        assertEquals(address, form.text("Address").getText());
    }

    @Test
    void blocksAreAddedDuplicatedAndRemoved() throws IOException {
        FormUser form = kilns("kiln2");
        String before = form.source();
        FormUser.pick(form.tree().getMenu(), "Duplicate");
        assertEquals("kiln3", form.text("Name").getText());
        assertEquals(
                before + "\n"
                        + before.substring(before.indexOf("ipc52 kiln2"))
                                .replace("kiln2", "kiln3")
                                .replace("0x82", "131"),
                form.source());
        User.press(form.tree(), SWT.DEL);
        assertEquals(before, form.source());

        Menu additions = Widgets.button(form.root(), "Add").getMenu();
        Menu templates = FormUser.item(additions, "Template").getMenu();
        templates.notifyListeners(SWT.Show, new Event());
        FormUser.pick(templates, "IO485");
        FormUser.pick(additions, "Bus");
        form.assertShows("has no port");
        assertEquals(
                List.of(
                        "kilns  bus",
                        "kiln1  IPC 52",
                        "kiln2  IPC 52",
                        "kiln_card  template",
                        "io485_template  template",
                        "line1  bus"),
                Widgets.rows(form.tree()));

        form.select("kiln_card");
        Dialogs.drive(() -> User.press(form.tree(), SWT.DEL), "Remove kiln_card", dialog -> {
            assertTrue(Widgets.texts(dialog).contains("used by kiln1, kiln2"));
            User.click(Widgets.button(dialog, "Remove"));
        });
        assertFalse(form.source().contains("template ipc52"));
    }

    @Test
    void anEmptyFileGetsItsFirstBoard() throws IOException {
        FormUser form = new FormUser(openForm(openProject("site.boards", "").resolve("site.boards")));
        form.assertShows("no buses or boards yet");
        Dialogs.drive(
                () -> FormUser.pick(Widgets.button(form.root(), "Add").getMenu(), "Board…"),
                "New Board",
                dialog -> User.click(Widgets.button(dialog, "Finish")));
        assertEquals("board1", form.text("Name").getText());
    }

    @Test
    void textThatDoesNotParseIsPointedAt() throws IOException {
        String text = "bus a {\n    port \"COM1\"\n    speed 9600\n}\n";
        FormUser form = new FormUser(openForm(openProject("site.boards", text).resolve("site.boards")));
        form.assertShows("Line 3: 'speed'");
        assertTrue(Widgets.all(form.root(), Tree.class).isEmpty());
        form.follow("Show line 3 in Source");
        assertFalse(form.editor().isOnForm());
        assertEquals(
                text.indexOf("speed"),
                ((ITextSelection) form.editor().source().getSelectionProvider().getSelection()).getOffset());
    }

    @Test
    void wrongValuesAreShownAndCanBeMended() throws IOException {
        String text =
                "bus a { port \"COM1\" baud 9600 }\r\nipc52 c on a {\r\n\taddress 130\r\n\tchannel 30 x pt10\r\n}";
        FormUser form = new FormUser(openForm(openProject("site.boards", text).resolve("site.boards")))
                .select("c")
                .tab("Channels");
        assertEquals("pt10", form.cell("30", "Probe"));
        form.choose("30", "Probe", "PT100");
        form.choose("30", "No.", "3");
        form.enter("4", "Name", "y");
        form.assertChanged(text, "30 x pt10", "3 x pt100\r\n\tchannel 4 y pt100");
    }
}
