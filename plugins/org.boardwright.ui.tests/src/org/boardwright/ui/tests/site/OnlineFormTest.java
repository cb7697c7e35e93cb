package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.boardwright.core.driver.Simulator;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;

class OnlineFormTest extends SiteTest {
    private static final String BOARDS = """
            template ipc52 card { logger 120 s channel 8 firing tc_s }
            ipc52 kiln on line from card { address 130 }
            """;

    @Test
    void marksDifferencesAndTakesThemAsOneUndoStep() throws Exception {
        openSite(BOARDS);
        plugIn("kiln", Simulator.Start.COMMISSIONED);
        changeFile("logger 120 s channel 8 firing tc_s", "logger 60 s channel 8 firing tc_k");
        BoardsEditor editor = openForm(file());
        String before = text(editor);
        editor.showForm(before.indexOf("ipc52 kiln"));

        pageTabs(editor).setSelection(2);
        follow(editor, "Go Online");
        see(editor.control(), "in RUN mode: 2 differences");
        assertEquals("Channels", pageTabs(editor).getSelection().getText().strip());
        assertEquals(before, text(editor));

        follow(editor, "Take All from Board");
        see(editor.control(), "in RUN mode: no difference");
        String own = text(editor).substring(before.indexOf("ipc52 kiln"));
        assertTrue(own.contains("logger 120 s") && own.contains("channel 8 firing tc_s"), own);
        assertTrue(text(editor).contains("card { logger 60 s channel 8 firing tc_k }"));

        run("org.eclipse.ui.edit.undo");
        assertEquals(before, text(editor));
        see(editor.control(), "2 differences");
        assertFalse(folder.resolve(".boardwright").toFile().exists());
    }

    @Test
    void saysWhyItCannotRead() throws Exception {
        openSite(BOARDS);
        BoardsEditor editor = openForm(file());
        editor.showForm(text(editor).indexOf("ipc52 kiln"));
        follow(editor, "Go Online");
        see(editor.control(), cable.port(), "Read Again");
        follow(editor, "Go Offline");
        see(editor.control(), "Offline.");
    }

    private static CTabFolder pageTabs(BoardsEditor editor) {
        return Widgets.find(editor.control(), CTabFolder.class, each -> each.isVisible() && each.getItemCount() > 2);
    }

    private static void follow(BoardsEditor editor, String link) {
        User.click(Widgets.find(
                editor.control(), Hyperlink.class, each -> each.getText().equals(link)));
    }
}
