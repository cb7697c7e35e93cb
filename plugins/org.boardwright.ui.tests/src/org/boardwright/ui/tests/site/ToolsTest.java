package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.boardwright.core.driver.Simulator;
import org.boardwright.ui.site.plot.Curve;
import org.boardwright.ui.site.plot.TrendPlot;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class ToolsTest extends SiteTest {

    @Test
    void theLogIsPlottedAndSavedAsCsv() throws IOException {
        Shell tools = choose("Read the data logger", "Simulation, to try it without hardware");
        User.choose(Widgets.labelled(tools, "Channel", Combo.class), "firing");
        click(tools, "Run");
        List<Curve> curves = Widgets.find(tools, TrendPlot.class).curves();
        assertEquals(List.of("firing"), curves.stream().map(Curve::name).toList());

        click(tools, "Save as CSV…");
        Shell saving = shell("Save as CSV");
        click(saving, "Save");
        see(saving, "Saved as");
        List<String> rows = Files.readAllLines(folder.resolve("kiln1-simulated-log.csv"));
        assertEquals(curves.get(0).size() + 1, rows.size());
        assertTrue(rows.get(1).matches(".*Z,kiln1,firing,[\\d.]+,°C"), rows.get(1));
    }

    @Test
    void calibrationLeadsThroughOffsetAndGain() throws IOException {
        Shell tools = choose("Calibrate", "Simulation, to try it without hardware");
        click(tools, "Run");
        see(tools, "Offset: disconnect the signal from draught");
        click(tools, "Done, Go On");
        see(tools, "Gain: connect a reference of exactly 20 mA");
        click(tools, "Done, Go On");
        see(tools, "Sent the offset and gain calibration of draught");
    }

    @Test
    void aStoppedCalibrationSaysSoAndLeadsBackToRunMode() throws IOException {
        Shell tools = choose("Calibrate", "Real ports");
        Simulator card = plugIn("kiln1", Simulator.Start.COMMISSIONED);
        clickAndAnswer(tools, "Run", "Calibrate", "Go On");
        see(tools, "Put kiln1 in SET-UP mode");
        cable.setMode(card, SET_UP_MODE);
        click(tools, "Done, Go On >");
        see(tools, "Offset:");

        click(tools, "Stop");
        see(tools, "Nothing was calibrated; the card has left calibration mode", "Put kiln1 in RUN mode");
    }

    @Test
    void aValueThatDoesNotSuitIsRefusedBeforeAnyByte() throws IOException {
        Shell tools = choose("Adjust the cold junction", "Real ports");
        User.type(Widgets.find(tools, Text.class), "warm");
        click(tools, "Run");
        see(tools, "'warm' does not suit");
        assertEquals("", cable.heard());
    }

    @Test
    void theCountsAreClearedOnlyAfterTheWarningAboutTheOutputs() throws IOException {
        openSite("io485 pumps on line { address 1 encoder }");
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        Shell tools = dialog("tools", "Board Tools");
        see(tools, "Clear the counts", "also writes the outputs");
        click(tools, "Real ports");
        clickAndAnswer(tools, "Run", "Clear the counts", "Go On");
        see(tools, "goes to 0 V");
        assertFalse(cable.heard().contains(">eZ"));
        click(tools, "Done, Go On");
        see(tools, "Cleared the counts");
        assertTrue(cable.heard().contains(">eZ"));
    }

    private Shell choose(String tool, String line) throws IOException {
        openSite(KILN);
        Shell tools = dialog("tools", "Board Tools");
        User.select(Widgets.item(tree(tools), tool));
        click(tools, line);
        return tools;
    }
}
