package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.monitor.Poll;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.monitor.SignalHistory;
import org.boardwright.ui.site.plot.Curve;
import org.boardwright.ui.site.plot.TrendPlot;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

class MonitorTest extends SiteTest {

    @Test
    void aSimulationIsMarkedAndItsTickedSignalsArePlotted() throws IOException {
        openSite(KILN);
        Composite monitor = watch("Watch a Simulation");
        see(monitor, "SIMULATION");
        awaitRow(monitor, "draught \\| [\\d.]+ Pa");
        assertEquals("Monitor (simulation)", Ui.page().getActiveEditor().getTitle());

        User.check(Widgets.item(tree(monitor), "inlet"), false);
        assertEquals(
                List.of("firing", "draught", "cold_junction"),
                plot(monitor).curves().stream().map(Curve::name).toList());
        User.check(Widgets.item(tree(monitor), "kiln1"), true);
        assertEquals("inlet", plot(monitor).curves().get(0).name());
        User.check(Widgets.item(tree(monitor), "kiln1"), false);
        assertEquals(List.of(), plot(monitor).curves());
        assertEquals("", cable.heard());
    }

    @Test
    void aSilentBoardShowsNoValueAndLeavesAGapUntilItIsBack() throws IOException {
        openSite(PUMPS);
        Simulator board = plugIn("pumps", Simulator.Start.COMMISSIONED);
        Composite monitor = watch("Watch the Real Boards");
        awaitRow(monitor, "level \\| [\\d.]+ m");

        cable.plug();
        see(monitor, "level | no answer", "pumps on " + cable.port());
        cable.plug(board);
        awaitRow(monitor, "level \\| [\\d.]+ m");
        Curve level = plot(monitor).curves().get(0);
        Wait.until("a value after the gap", () -> !level.isGap(level.size() - 1));
        assertEquals(1, IntStream.range(0, level.size()).filter(level::isGap).count());

        click(monitor, "Stop");
        see(monitor, "level | stopped");
    }

    @Test
    void anOutputIsSwitchedByHandOnlyAfterAConfirmation() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.FRESH);
        Composite monitor = watch("Watch the Real Boards");
        see(monitor, "pump_b | off");
        User.select(Widgets.item(tree(monitor), "pump_b"));

        clickAndAnswer(monitor, "Switch On…", "Switch an Output", "Cancel");
        int before = cable.heard().length();
        Wait.until("another poll", () -> cable.heard().length() > before);
        assertFalse(cable.heard().contains(">eW"));

        clickAndAnswer(monitor, "Switch On…", "Switch an Output", "Switch On");
        see(monitor, "pump_b | on (by hand)", "pump_a | off");
    }

    @Test
    void anEditDoesNotMoveHeldOutputsAndHoldingDoesNotUndoADownload() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.FRESH);
        Composite monitor = hold();
        changeFile("pump_a on", "pump_a off");
        settled();
        see(monitor, "The files have changed", "pump_a | on");

        downloadOutputs("stops holding them");
        see(monitor, "A download took over the outputs of pumps", "pump_a | off");
        assertNothingIsSwitchedAnyMore();
        see(monitor, "pump_a | off");
    }

    @Test
    void anOutputSwitchedByHandIsHeldUntilItIsReleasedOrDownloaded() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.FRESH);
        Composite monitor = hold();
        User.select(Widgets.item(tree(monitor), "pump_b"));
        clickAndAnswer(monitor, "Switch On…", "Switch an Output", "Switch On");
        see(monitor, "pump_b | on (by hand)");
        clickAndAnswer(monitor, "Release…", "Switch an Output", "Release");
        see(monitor, "pump_b | off (output)");

        Shell wizard = planWithOutputs();
        see(wizard, "2 settings already right");
        click(wizard, "Next >", "Check and Finish");
        see(wizard, "The download is done");
        click(wizard, "Close");
        assertEquals("Monitor (holding outputs)", Ui.page().getActiveEditor().getTitle());

        clickAndAnswer(monitor, "Switch On…", "Switch an Output", "Switch On");
        see(monitor, "pump_b | on (by hand)");
        downloadOutputs("stops holding them");
        see(monitor, "pump_b | off (output)");
        assertNothingIsSwitchedAnyMore();
    }

    @Test
    void aDownloadSharesThePortWithTheMonitor() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.FRESH);
        Composite monitor = watch("Watch the Real Boards");
        see(monitor, "pump_a | off");

        downloadOutputs("output will be set");
        see(monitor, "pump_a | on");
    }

    @Test
    void theValuesAreSavedAsTheCommandLinePrintsThem() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        Composite monitor = watch("Watch the Real Boards");
        Wait.until("a plotted value", () -> plot(monitor).curves().stream().anyMatch(curve -> curve.size() > 1));
        cable.plug();
        see(monitor, "level | no answer");
        click(monitor, "Save as CSV…");
        Shell saving = shell("Save as CSV");
        click(saving, "Save");
        see(saving, "Saved as");

        String csv = Files.readString(folder.resolve("monitor.csv"));
        assertTrue(
                csv.matches(
                        "(?s)time,board,signal,value,unit,tag,description\\n.*Z,pumps,level,\\d\\.\\d+,m,,\\n.*Z,pumps,level,no answer,,,\\n.*"),
                csv);
        assertTrue(csv.contains("Z,pumps,pump_a,on,,,\n"), csv);
    }

    @Test
    void afterADayOnlyTheLatestValuesAreKeptWithAllTheirDecimals() throws IOException {
        openSite(PUMPS);
        BoardConfig pumps = settled().site().orElseThrow().boards().get(0);
        Gauge level = Gauge.analog("level", "m");
        IntFunction<Poll> poll = second -> new Poll(
                pumps,
                Instant.ofEpochSecond(second),
                List.of(new Poll.Live(level, new Sample.Measured(BigDecimal.valueOf(second, 2)))),
                Optional.empty(),
                false);
        SignalHistory history = new SignalHistory(List.of(poll.apply(0)));
        IntStream.range(0, 86_400).mapToObj(poll).forEach(history::add);

        List<String> rows = history.csv().get().lines().toList();
        assertEquals(1 + 7200, rows.size());
        assertEquals("1970-01-01T22:00:00Z,pumps,level,792.00,m,,", rows.get(1));
        assertEquals("1970-01-01T23:59:59Z,pumps,level,863.99,m,,", rows.get(7200));
    }

    @Test
    void theQuestionBeforeHoldingNamesOutputsThatMoveAlthoughTheFileLeavesThemOut() throws IOException {
        openSite("io485 pumps on line { address 1 encoder }");
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        Composite monitor = watch("Watch the Real Boards");
        see(monitor, "pumps | IO485");
        Dialogs.drive(() -> click(monitor, "Hold outputs"), "Hold the Outputs", question -> {
            see(question, "pumps: ", "0 V");
            assertFalse(cable.heard().contains(">eZ"));
            click(question, "Hold Outputs");
        });
        Wait.until("the outputs to be written", () -> cable.heard().contains(">eZ"));
    }

    private Shell planWithOutputs() {
        Shell wizard = plan();
        User.click(Widgets.find(wizard, Button.class, box -> Widgets.text(box).startsWith("Also set")));
        return wizard;
    }

    private void downloadOutputs(String inThePlan) {
        Shell wizard = planWithOutputs();
        see(wizard, inThePlan);
        click(wizard, "Next >");
        download(wizard);
        see(wizard, "written and verified");
        click(wizard, "Close");
    }

    private void assertNothingIsSwitchedAnyMore() {
        int before = cable.heard().length();
        Wait.until("three more requests", () -> cable.heard().substring(before).split(">").length > 3);
        assertFalse(cable.heard().substring(before).contains(">eW"));
    }

    private Composite hold() {
        Composite monitor = watch("Watch the Real Boards");
        see(monitor, "pump_a | off");
        clickAndAnswer(monitor, "Hold outputs", "Hold the Outputs", "Hold Outputs");
        see(monitor, "pump_a | on");
        return monitor;
    }

    private Composite watch(String button) {
        run("org.boardwright.ui.site.monitor");
        Composite monitor = control(Ui.page().getActiveEditor());
        User.choose(Widgets.find(monitor, Combo.class, combo -> combo.getText().startsWith("Every")), "Every 0.25 s");
        click(monitor, button);
        return monitor;
    }

    private static void awaitRow(Composite monitor, String pattern) {
        Widgets.find(monitor, Tree.class, tree -> Widgets.rows(tree).stream()
                .anyMatch(row -> row.matches(pattern + " \\| ")));
    }

    private static TrendPlot plot(Composite monitor) {
        return Widgets.find(monitor, TrendPlot.class);
    }
}
