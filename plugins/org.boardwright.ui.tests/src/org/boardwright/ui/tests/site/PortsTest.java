package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boardwright.core.driver.Simulator;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class PortsTest extends SiteTest {

    @Test
    void aFindIsImportedOntoTheBusThatHasItsPort() throws IOException {
        openSite(PUMPS.replace("address 1", "address 7"));
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        changeFile("address 7", "address 1");
        Shell scan = scan("7");
        see(scan, "IO485 | 7 |", "Found 1 board.");

        click(scan, "Import…");
        Shell importing = shell("Import a Board");
        Text name = Widgets.labelled(importing, "Name", Text.class);
        User.type(name, "PUMPS");
        see(importing, "The name PUMPS is taken");
        User.type(name, "mixer");
        click(importing, "Add to Project");
        Wait.until("the import to end", importing::isDisposed);

        BoardConfig mixer = settled().site().orElseThrow().board("mixer").orElseThrow();
        assertEquals(7, mixer.address());
        assertEquals("line", mixer.bus().name());
        assertTrue(Files.readString(folder.resolve("mixer.boards")).contains("relay 1 relay_1 on"));
    }

    @Test
    void aSimulatedFindIsImportedWithoutAProjectAndSavedAsAFile() throws IOException, ProjectException {
        Shell scan = dialog("scan", "Scan and Import");
        click(scan, "Simulation, to try it without hardware");
        User.choose(Widgets.labelled(scan, "Type", Combo.class), "iPi");
        User.type(Widgets.labelled(scan, "Addresses", Text.class), "9");
        click(scan, "Scan");
        see(scan, "SIMULATION", "iPi | 9 |");
        click(scan, "Import…");
        Shell importing = shell("Import a Board");
        see(importing, "SIMULATION");
        assertEquals(9, saveAs(importing).address());
        importing.close();

        click(scan, "Real ports");
        assertUnseen(scan, "iPi | 9 |");
    }

    @Test
    void withoutAProjectAFindIsSavedWithItsOwnBus() throws IOException, ProjectException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        Projects.close();
        click(scan("1"), "Import…");
        assertEquals(cable.port(), saveAs(shell("Import a Board")).bus().port());
    }

    @Test
    void aFileThatStandsAloneTakesTheFindAtItsEnd() throws IOException {
        openSite(PUMPS.replace("address 1", "address 7"));
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        changeFile("address 7", "address 1");
        String before = Files.readString(file()).replace("\n", "\r\n");
        Files.writeString(file(), before);
        openFolder(file());
        click(scan("7"), "Import…");
        Shell importing = shell("Import a Board");
        User.type(Widgets.labelled(importing, "Name", Text.class), "mixer");
        click(importing, "Add to Project");
        Wait.until("the import to end", importing::isDisposed);

        String after = text(Editors.active().orElseThrow());
        assertTrue(after.startsWith(before), after);
        assertFalse(after.replace("\r\n", "").contains("\n"), after);
        assertEquals(
                7, settled().site().orElseThrow().board("mixer").orElseThrow().address());
        assertFalse(Files.exists(folder.resolve("mixer.boards")));
    }

    @Test
    void aScanShowsItsFindsAndTheTimeLeftUntilItIsStopped() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        Shell scan = scan("1-99");
        see(scan, "IO485 | 1 |", " left");
        click(scan, "Stop");
        see(scan, "Found 1 board before the scan was stopped.");
    }

    @Test
    void aSearchThatCannotMatchSendsNothing() throws IOException {
        openSite(PUMPS);
        Shell scan = scan("one");
        see(scan, "'one' is not an address");
        User.type(Widgets.labelled(scan, "Addresses", Text.class), "200");
        click(scan, "Scan");
        see(scan, "No board has this type, speed, parity and address together");
        assertEquals("", cable.heard());
    }

    @Test
    void aBusIsMovedToAnotherPortAndBack() throws IOException {
        openSite(PUMPS);
        movePort("COM14");
        assertTrue(Files.readString(folder.resolve(".boardwright/ports.local")).contains("line=COM14"));
        movePort(cable.port());
        assertFalse(Files.readString(folder.resolve(".boardwright/ports.local")).contains("line="));
    }

    private BoardConfig saveAs(Shell importing) throws ProjectException {
        click(importing, "Save As…");
        Shell saving = shell("Save the Board");
        Path file = scratch.resolve("found.boards");
        User.type(Widgets.labelled(saving, "File", Text.class), file.toString());
        click(saving, "Save");
        see(saving, "Saved as");
        saving.close();
        return Project.load(file).site().orElseThrow().boards().get(0);
    }

    private void movePort(String port) {
        Shell ports = dialog("ports", "Ports");
        User.type(Widgets.labelled(ports, "line", Combo.class), port);
        click(ports, "Save");
        Wait.until("the dialog to close", ports::isDisposed);
    }

    private Shell scan(String addresses) {
        Shell scan = dialog("scan", "Scan and Import");
        click(scan, "Real ports");
        User.type(Widgets.labelled(scan, "Port", Combo.class), cable.port());
        User.choose(Widgets.labelled(scan, "Type", Combo.class), "IO485");
        User.type(Widgets.labelled(scan, "Addresses", Text.class), addresses);
        click(scan, "Scan");
        return scan;
    }
}
