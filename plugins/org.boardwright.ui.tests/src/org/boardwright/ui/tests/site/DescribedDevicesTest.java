package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.core.driver.Origin;
import org.boardwright.core.driver.Simulator;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class DescribedDevicesTest extends SiteTest {
    private static final String HEATER = """
            device pid {
                after { write holding 9 1 }
                setting band holding 1 factor 0.1 unit "°C" default 10
                setting slave holding 2 role address default 1
            }

            modbus heater on line {
                device pid
                address 11
                set band 12.5 °C
            }
            """;

    @Test
    void aNewDeviceIsMetAtItsFactoryAddress() throws IOException {
        openSite(HEATER);
        plugIn("heater", Simulator.Start.FRESH).startAt(new Origin(1, OptionalInt.empty(), Optional.empty()));
        Shell wizard = dialog("download", "Download");
        click(wizard, "Real ports", "The device is new, and must get its address", "Read the Boards >");
        see(wizard, "slave | 1 | 11 | will be written", "After writing");

        download(wizard);
        see(wizard, "The download is done", "slave | 11 | 11 | written and verified");
    }

    @Test
    void aFindThatNothingIdentifiesIsImportedByTheChosenDescription() throws IOException {
        openSite(HEATER);
        plugIn("heater", Simulator.Start.COMMISSIONED);
        changeFile("address 11", "address 12");
        Shell scan = dialog("scan", "Scan and Import");
        click(scan, "Real ports");
        User.type(Widgets.labelled(scan, "Port", Combo.class), cable.port());
        User.choose(Widgets.labelled(scan, "Type", Combo.class), "pid");
        User.type(Widgets.labelled(scan, "Addresses", Text.class), "11");
        click(scan, "Scan", "Import…");
        click(shell("Choose the Device"), "Read the Device >");
        Shell importing = shell("Import a Board");
        click(importing, "Add to Project");
        Wait.until("the import to end", importing::isDisposed);

        assertFalse(settled().hasErrors());
        assertTrue(Files.readString(folder.resolve("pid_11.boards")).contains("set band 12.5 °C"));
    }
}
