package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.boardwright.core.driver.Simulator;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.editor.Renames;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

class HistoryTest extends SiteTest {
    @Test
    void afterARevertADownloadLeavesTheOldSetPointOnTheCard() throws Exception {
        openSite(KILN);
        Simulator card = plugIn("kiln1", Simulator.Start.COMMISSIONED);
        git("init");
        changeFile("850", "450");
        send("450 °C (842.0 °F)");
        commit("Fire at 450");
        changeFile("450", "900");
        send("900 °C (1652.0 °F)");
        commit("Fire at 900");
        git("revert", "--no-edit", "HEAD");
        send("450 °C (842.0 °F)");

        String commit = git("rev-parse", "--short=8", "HEAD");
        see(boardsView(), LocalDate.now(ZoneOffset.UTC) + " | " + commit);
        Shell history = dialog("history", "History");
        see(history, commit + " | Download in RUN mode", "set-point: 900 °C (1652.0 °F) → 450 °C (842.0 °F), sent");
        assertEquals(3, tree(history).getItemCount());
        click(history, "Close");
        // Only in SET-UP mode does the card show what it holds.
        cable.setMode(card, SET_UP_MODE);
        Shell wizard = plan();
        see(wizard, "Nothing to write", "set-point | 450 °C (842.0 °F) | 450 °C (842.0 °F) | verified");
    }

    @Test
    void aSpareReopensTheStepsAndTheHistoryKeepsThem() throws IOException {
        signOffPumps();
        Shell replace = dialog("replace", "Replace Board");
        see(replace, "Was a spare fitted for pumps?");
        click(replace, "Record the Spare");
        see(replace, "1. Do the", "download the outputs");
        click(replace, "Steps by Hand…");
        Shell steps = shell("Steps by Hand");
        see(steps, "steps to do by hand");
        assertUnseen(steps, "Signed off");
        click(steps, "Close");

        see(boardsView(), "pumps | replaced", " | no commit");
        see(dialog("history", "History"), "Replaced by a spare", "No longer counts: Signed off");
        assertEquals("", cable.heard());
    }

    @Test
    void aWithdrawnSignOffReopensJustThatStep() throws IOException {
        signOffPumps();
        Shell steps = dialog("steps", "Steps by Hand");
        click(steps, "Withdraw Sign-Offs…", "Withdraw");
        see(steps, "Tick at least one step");
        User.check(Widgets.item(tree(steps), "Input filter"), true);
        click(steps, "Withdraw");
        see(steps, "1 step to do by hand");
        assertTrue(Widgets.button(steps, "Input filter").isEnabled());
        click(steps, "Close");

        see(dialog("history", "History"), "Withdrew the sign-off of 1 step", "input filter: 40 ms");
    }

    @Test
    void historySignOffsAndBackupsFollowARenameInTheEditor() throws IOException {
        signOffPumps();
        plugIn("pumps", Simulator.Start.FRESH);
        Shell wizard = plan();
        User.click(Widgets.find(wizard, Button.class, box -> Widgets.text(box).startsWith("Also set")));
        download(wizard);
        see(wizard, "written and verified");
        click(wizard, "Close");
        BoardsEditor editor = openSource(file());
        Renames.apply(editor.text(), text(editor).indexOf("pumps"), "water");

        see(boardsView(), "water | done");
        Shell history = dialog("history", "History");
        see(history, "History of water", "by hand, as pumps");
        click(history, "Restore Backup…");
        Shell restoring = shell("Restore a Backup");
        click(restoring, "Read the Boards >");
        see(restoring, "water (IO485)", "| on | off | waiting");
    }

    @Test
    void aSubFolderUsesTheProjectsStore() throws IOException {
        signOffPumps();
        Path hall = Files.createDirectory(folder.resolve("hall"));
        Files.move(file(), hall.resolve("site.boards"));
        openFolder(hall);
        Shell replace = dialog("replace", "Replace Board");
        click(replace, "Record the Spare", "Close");

        see(dialog("history", "History"), "Replaced by a spare", "Signed off");
        assertFalse(Files.exists(hall.resolve(".boardwright")));
    }

    @Test
    void aBackupWithoutAnEventIsListedAndGuardedAlsoAsText() throws IOException {
        openSite(PUMPS);
        Path backups = Files.createDirectories(folder.resolve(".boardwright/backups"));
        Files.copy(file(), backups.resolve("io485-pumps-20260301T140500.000Z.boards"));
        changeFile("address 1", "address 2");
        Files.writeString(folder.resolve("mixer.boards"), "io485 mixer on line { address 1 }");

        Shell history = dialog("history", "History");
        User.choose(Widgets.labelled(history, "Board", Combo.class), "pumps");
        see(history, "2026-03-01 14:05 UTC |  |  | Backup");
        click(history, "Open Backup as Text");
        see(dialog("download", "Check a Backup"), "which mixer has today");
        assertEquals("", cable.heard());
    }

    private void send(String setPoint) {
        Shell wizard = plan();
        see(wizard, "set-point | – | " + setPoint + " | will be sent, cannot be read");
        download(wizard);
        see(wizard, "set-point | – | " + setPoint + " | sent");
        click(wizard, "Close");
    }

    private void signOffPumps() throws IOException {
        openSite(PUMPS);
        Shell steps = dialog("steps", "Steps by Hand");
        click(steps, "Tick All", "Sign Off");
        see(steps, "No step is open");
        click(steps, "Close");
    }
}
