package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.Simulator;
import org.boardwright.ui.drawing.DrawingView;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

class DownloadWizardTest extends SiteTest {

    @Test
    void aSimulatedCardGoesThroughBothPhasesAndLeavesNothingBehind() throws IOException {
        openSite(KILN);
        Shell wizard = dialog("download", "Download");
        click(wizard, "Simulation, to try it without hardware", "Read the Boards >");
        see(wizard, "SIMULATION", "changes from 128 to 129", "channel 8 firing, type | off | tc_k | will be written");

        download(wizard);
        see(wizard, "Another download is needed", "channel 8 firing, type | tc_k | tc_k | written and verified");
        assertUnseen(wizard, "changes from 128 to 129");
        click(wizard, "Continue with kiln1 >");
        see(wizard, "Put kiln1 in RUN mode");
        assertTrue(Widgets.find(wizard, DrawingView.class).description().contains("DSW2"));

        click(wizard, "Read kiln1 >");
        see(wizard, "logger rate | 10 s | 60 s | will be written");
        click(wizard, "Next >", "Tick All");
        download(wizard);
        see(wizard, "SIMULATION", "by hand (signed off)", "850 °C (1562.0 °F) | sent");
        see(wizard, "The download is done");

        assertEquals("", cable.heard());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file()), files.toList());
        }
    }

    @Test
    void twoNewCardsOnOneLineAreCommissionedOneAfterTheOther() throws IOException {
        openSite(KILN + KILN.replace("kiln1", "kiln2").replace("129", "130"));
        Simulator first = plugIn("kiln1", Simulator.Start.FRESH);
        Simulator second = simulator("kiln2", Simulator.Start.FRESH);
        Shell wizard = plan();
        see(wizard, "No board was read");
        click(wizard, "Next >", "Continue with kiln1 >");
        see(wizard, "Put kiln1 in SET-UP mode");
        commission(wizard, "kiln1", first, 129);

        click(wizard, "Continue with kiln2 >");
        see(wizard, "Put kiln2 in SET-UP mode");
        cable.plug(second);
        commission(wizard, "kiln2", second, 130);
        see(wizard, "The download is done");
        assertUnseen(wizard, "waiting");

        cable.plug(first, second);
        click(wizard, "Close");
        see(boardsView(), "kiln1 | done", "kiln2 | done");
        see(plan(), "4 settings to write", "will be sent, cannot be read", "not read now; verified 2");
    }

    @Test
    void theCardInSetUpModeIsFinishedBeforeTheOneThatItKeptOffTheLine() throws IOException {
        openSite(KILN + KILN.replace("kiln1", "kiln2").replace("129", "130"));
        Simulator second = plugIn("kiln2", Simulator.Start.COMMISSIONED);
        cable.setMode(second, SET_UP_MODE);
        Shell wizard = plan();
        see(wizard, "kiln1 was not read");
        click(wizard, "Next >");
        see(wizard, "steps to do by hand");
        click(wizard, "Next >", "Continue with kiln2 >");
        cable.setMode(second, RUN_MODE);
        click(wizard, "Read kiln2 >", "Next >", "Download 2 Settings", "Continue with kiln1 >");
        see(wizard, "kiln1 was not reached");
        click(wizard, "Skip This Board");
        see(wizard, "Another download is needed", "Try Again");
    }

    @Test
    void aSilentCardLeadsToItsSwitchesButAFailedPortDoesNot() throws IOException {
        openSite(KILN);
        Shell wizard = plan();
        see(wizard, "No board was read");
        Widgets.button(wizard, "Next >");
        click(wizard, "Close");

        changeFile(cable.port(), scratch.resolve("unplugged").toString());
        wizard = plan();
        see(wizard, "No board was read", "unplugged");
        assertEquals("Read Again", Widgets.text(wizard.getDefaultButton()));
    }

    @Test
    void theWarningsOfManyBoardsAreCountedAndNoneIsLost() throws IOException {
        openSite(IntStream.rangeClosed(1, 20)
                .mapToObj(number -> KILN.replace("kiln1", "kiln" + number).replace("129", "" + (128 + number)))
                .collect(Collectors.joining()));
        Shell wizard = dialog("download", "Download");
        click(wizard, "Simulation, to try it without hardware", "Read the Boards >");
        see(wizard, "22 warnings", "kiln1 and 19 more boards: As a thermostat", "changes from 128 to 148");
    }

    @Test
    void aFileThatChangesAfterThePlanIsPlannedAgain() throws IOException {
        openSite(KILN);
        plugIn("kiln1", Simulator.Start.FRESH);
        Shell wizard = plan();
        see(wizard, "| 850 °C");
        changeFile("850", "870");

        download(wizard);
        see(wizard, "The project changed after the plan was made", "| 870 °C", "address | 128 | 129 | will be written");
        assertFalse(Files.exists(folder.resolve(".boardwright")));
        download(wizard);
        see(wizard, "870 °C (1598.0 °F) | 870 °C (1598.0 °F) | written and verified");
    }

    @Test
    void aBoardThatChangesAfterThePlanIsPlannedAgain() throws IOException {
        openSite(KILN);
        Simulator other = simulator("kiln1", Simulator.Start.COMMISSIONED);
        cable.setMode(other, SET_UP_MODE);
        changeFile("tc_k", "tc_s");
        plugIn("kiln1", Simulator.Start.FRESH);
        Shell wizard = plan();
        see(wizard, "firing, type | off | tc_s");
        cable.plug(other);

        download(wizard);
        see(wizard, "A board changed after the plan was made", "firing, type | tc_k | tc_s | will be written");
        assertFalse(Files.exists(folder.resolve(".boardwright")));
    }

    @Test
    void aStoppedDownloadSaysWhatIsUnwrittenAndTheNextWritesJustThat() throws IOException {
        openSite(KILN);
        plugIn("kiln1", Simulator.Start.FRESH);
        Shell wizard = plan();
        long planned = count(wizard, "will be written");
        AtomicBoolean stopped = new AtomicBoolean();
        cable.onByte(() -> {
            // The record is saved just before the first write.
            if (Files.exists(folder.resolve(".boardwright/history")) && !stopped.getAndSet(true)) {
                Display.getDefault()
                        .syncExec(() -> Widgets.button(wizard, "Stop").notifyListeners(SWT.Selection, new Event()));
            }
        });

        download(wizard);
        see(wizard, "The download was stopped");
        assertEquals(1, count(wizard, "written and verified"));
        assertEquals(planned - 1, count(wizard, "different: not written"));
        click(wizard, "Try Again");
        see(wizard, planned - 1 + " settings to write to kiln1");
    }

    @Test
    void outputsMoveOnlyWhenTheyAreTicked() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.FRESH);
        Shell wizard = plan();
        see(wizard, "Nothing to write", "relay 1 pump_a | off | on | waiting");
        click(wizard, "Next >", "Check and Finish");
        see(wizard, "still open");
        assertFalse(cable.heard().matches("(?s).*>e[WZ].*"), cable::heard);
        click(wizard, "Close");

        wizard = plan();
        User.click(Widgets.find(wizard, Button.class, box -> Widgets.text(box).startsWith("Also set the 2 outputs")));
        see(wizard, "relay 1 pump_a | off | on | output will be set");
        click(wizard, "Next >", "Download 1 Setting");
        see(wizard, "relay 1 pump_a | on | on | written and verified");
        assertTrue(cable.heard().contains(">eW"));
    }

    @Test
    void tickedStepsAreSignedOffAlsoOnClosingAndComeBackWhenTheirValueChanges() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.FRESH);
        Shell wizard = plan();
        click(wizard, "Next >", "Tick All", "Close");
        Wait.until("the wizard to close", wizard::isDisposed);
        changeFile("40 ms", "50 ms");

        Shell again = plan();
        click(again, "Next >");
        see(again, "1 step to do by hand", "Changed since the sign-off: 40 ms → 50 ms");
        click(again, "Input filter", "Check and Finish");
        see(again, "by hand (signed off)");
        assertTrue(Widgets.rows(tree(again)).stream()
                .noneMatch(row -> row.startsWith("input filter") && row.contains("verified")));
    }

    @Test
    void unsavedEditsAreSavedFirstAndErrorsStopTheWizard() throws IOException {
        openSite(KILN);
        BoardsEditor editor = openSource(file());
        Editors.edit(file(), text -> text.replace("address 129", "address 12"));

        Shell wizard = dialog("download", "Download");
        see(wizard, "The project has 1 error to correct first", "site.boards, line 3");
        assertUnseen(wizard, "Read the Boards");
        assertFalse(editor.isDirty());
        click(wizard, "Go to the Error");
        assertEquals("12", Widgets.find(control(editor), StyledText.class).getSelectionText());
        assertEquals("", cable.heard());
    }

    @Test
    void aPortChosenForThisMachineIsUsedAndTheFileIsLeftAlone() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.FRESH);
        changeFile(cable.port(), scratch.resolve("no-such-port").toString());
        String text = Files.readString(file());
        Shell wizard = plan();
        see(wizard, "No board was read", "does not exist");

        click(wizard, "< Boards");
        User.type(Widgets.labelled(wizard, "line", Combo.class), cable.port());
        click(wizard, "Read the Boards >");
        see(wizard, "relay 1 pump_a | off | on");
        assertTrue(Files.readString(folder.resolve(".boardwright/ports.local")).contains("line=" + cable.port()));
        assertEquals(text, Files.readString(file()));
    }

    private void commission(Shell wizard, String name, Simulator card, int address) {
        click(wizard, "Read " + name + " >");
        see(wizard, "changes from 128 to " + address);
        download(wizard);
        click(wizard, "Continue with " + name + " >");
        cable.setMode(card, RUN_MODE);
        click(wizard, "Read " + name + " >", "Next >", "Tick All");
        download(wizard);
    }

    private static long count(Shell wizard, String state) {
        return Widgets.rows(tree(wizard)).stream()
                .filter(row -> row.endsWith(state))
                .count();
    }
}
