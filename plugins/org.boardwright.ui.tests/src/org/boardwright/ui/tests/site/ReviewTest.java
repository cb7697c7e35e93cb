package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boardwright.core.driver.Simulator;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class ReviewTest extends SiteTest {

    @Test
    void aBackupIsComparedWithTheFileAndRestored() throws IOException {
        openSite(KILN);
        Shell backups = dialog("history", "History");
        see(backups, "kiln1 has no history and no backup yet");
        click(backups, "Close");
        cable.setMode(plugIn("kiln1", Simulator.Start.COMMISSIONED), SET_UP_MODE);
        changeFile("850", "870");
        Shell wizard = plan();
        download(wizard);
        see(wizard, "written and verified");
        click(wizard, "Close");

        backups = dialog("history", "History");
        see(backups, "set-point | 850 °C (1562.0 °F) | 870 °C (1598.0 °F)");
        click(backups, "Restore Backup…");
        Shell restoring = shell("Restore a Backup");
        click(restoring, "Read the Boards >", "Download 1 Setting");
        see(restoring, "set-point | 850 °C (1562.0 °F) | 850 °C (1562.0 °F) | written and verified");
        click(restoring, "Close");
        see(boardsView(), "file changed");
    }

    @Test
    void aDescribedDevicesBackupIsRestoredBesideTheProjectsDescription() throws IOException {
        openSite("""
                device oven { setting limit holding 5 unit "°C" }
                modbus kiln1 on line { device oven address 1 set limit 850 °C }
                """);
        plugIn("kiln1", Simulator.Start.COMMISSIONED);
        changeFile("850", "870");
        Shell wizard = plan();
        download(wizard);
        see(wizard, "written and verified");
        click(wizard, "Close");

        click(dialog("history", "History"), "Restore Backup…");
        Shell restoring = shell("Restore a Backup");
        click(restoring, "Read the Boards >", "Download 1 Setting");
        see(restoring, "limit | 850 °C | 850 °C | written and verified");
    }

    @Test
    void aBackupIsNotRestoredToAnAddressThatAnotherBoardHasNow() throws IOException {
        backUpInRunMode();
        changeFile("address 129", "address 130");
        Files.writeString(folder.resolve("spare.boards"), "ipc52 kiln9 on line { address 129 checksum on }");
        String heard = cable.heard();

        Shell backups = dialog("history", "History");
        see(backups, "The backup has the address 129, and the file 130");
        click(backups, "Restore Backup…");
        see(backups, "which kiln9 has today");
        assertEquals(heard, cable.heard());
    }

    @Test
    void aBackupSaysWhatItLacksBeforeAndWhileItIsRestored() throws IOException {
        backUpInRunMode();

        Shell backups = dialog("history", "History");
        see(backups, "The backup says: Read in RUN mode");
        click(backups, "Restore Backup…");
        Shell restoring = shell("Restore a Backup");
        click(restoring, "Read the Boards >");
        see(restoring, "Nothing to write", "The backup says: Read in RUN mode");
    }

    @Test
    void theProjectIsComparedWithItsLastCommitByMeaning() throws Exception {
        openSite(KILN);
        Shell outside = dialog("compare", "Compare with Last Commit");
        see(outside, "is not in a git repository");
        click(outside, "Close");
        git("init");
        commit("Kiln & dryer");
        changeFile("850 °C", "1562 °F");
        changeFile("pt100", "pt1000");

        Shell comparison = dialog("compare", "Compare with Last Commit");
        see(
                comparison,
                "1 board changes",
                "Kiln & dryer",
                "inlet, type | pt100 | pt1000 | needs a download in SET-UP mode");
        assertUnseen(comparison, "set-point");
    }

    @Test
    void theSheetIsSavedAndReplacesAFileOnlyAfterAsking() throws IOException {
        openSite(KILN);
        Path sheet = Files.writeString(scratch.resolve("sheet.html"), "mine");
        Shell saving = dialog("sheet", "Commissioning Sheet");
        User.type(Widgets.labelled(saving, "File", Text.class), sheet.toString());
        clickAndAnswer(saving, "Save", "Replace the File", "Cancel");
        assertEquals("mine", Files.readString(sheet));

        clickAndAnswer(saving, "Save", "Replace the File", "Replace");
        see(saving, "Saved as " + sheet);
        assertTrue(Files.readString(sheet).contains("draught"));
    }

    private void backUpInRunMode() throws IOException {
        openSite(KILN);
        plugIn("kiln1", Simulator.Start.COMMISSIONED);
        Shell wizard = plan();
        download(wizard);
        see(wizard, "sent: the board cannot report it");
        click(wizard, "Close");
    }
}
