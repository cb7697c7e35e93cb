package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.boardwright.core.driver.Simulator;
import org.boardwright.model.BoardConfig;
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
        see(scan, "'one' is no address");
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

    private void movePort(String port) {
        Shell ports = dialog("ports", "Ports");
        User.type(Widgets.labelled(ports, "line", Combo.class), port);
        click(ports, "Save");
        Wait.until("the dialog to close", ports::isDisposed);
    }

    private Shell scan(String addresses) {
        Shell scan = dialog("scan", "Scan and Import");
        User.type(Widgets.labelled(scan, "Port", Combo.class), cable.port());
        User.choose(Widgets.labelled(scan, "Type", Combo.class), "IO485");
        User.type(Widgets.labelled(scan, "Addresses", Text.class), addresses);
        click(scan, "Scan");
        return scan;
    }
}
