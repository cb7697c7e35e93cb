package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.boardwright.core.driver.Simulator;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

class CheckLineTest extends SiteTest {
    @Test
    void aCheckShowsWhoAnswersAndSavesAReport() throws IOException {
        openSite(PUMPS + "io485 mixer on line { address 2 }\n");
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        Shell check = dialog("checkLine", "Check Line");
        click(check, "Real ports", "Check");
        see(check, "Found 1 fault", "address 1 answered 10 of 10", "address 2 answered 0 of 3", "check its power");

        click(check, "Save Report…");
        Shell saving = shell("Line Report");
        click(saving, "Save");
        see(saving, "Saved as");
        saving.close();

        String report = Files.readString(folder.resolve("line-check.txt"));
        assertTrue(report.contains("Board mixer") && report.contains("> 3E 65 52 46 35 0D"), report);

        click(check, "Simulation, to try it without hardware");
        assertUnseen(check, "Found 1 fault");
        click(check, "Check");
        see(check, "SIMULATION", "Nothing wrong was found.");
        click(check, "Real ports");
    }
}
