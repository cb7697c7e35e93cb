package org.boardwright.ui.tests.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.ui.drawing.DrawingView;
import org.boardwright.ui.forms.widgets.SevenSegments;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tests.kit.WorkbenchTest;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Each kind's page, worked through its widgets on the example. */
class BoardFormsTest extends WorkbenchTest {
    private FormUser open(String file, String block) throws IOException {
        return new FormUser(openForm(openExample().resolve(file))).select(block);
    }

    @Test
    void bus() throws IOException {
        FormUser form = open("clay.boards", "water");
        String before = form.source();
        assertEquals(
                List.of("4800", "9600", "19200"), List.of(form.combo("Speed").getItems()));
        User.enter(form.combo("Port"), "\\\\.\\COM14");
        form.choose("Speed", "19200");
        form.enter("Cable length", "12,5");
        form.tab("Adapter and converter").choose("Converter", "Entrelec ILPH");
        form.choose("Termination", "220 Ω");
        form.tick("Echo");
        form.assertChanged(before, "\"/dev/ttyUSB2\"\n    line rs485\n    baud 9600", """
                "\\\\\\\\.\\\\COM14"
                    line rs485
                    baud 19200
                    length 12,5 m
                    echo on
                    converter ilph pairs 1 termination 220 ohm""");
        assertEquals(
                "R: ON/OFF; E: ON/OFF; Rt: 220 Ω",
                Widgets.find(form.root(), DrawingView.class).description());
        assertFalse(settled().hasErrors());
    }

    @Test
    void ipc52ChannelsOfferTheProbesOfTheirGroup() throws IOException {
        FormUser form = open("kilns.boards", "kiln_card").tab("Channels");
        String before = form.source();
        assertEquals(24, form.table("Probe").getItemCount());
        assertEquals(List.of("PT100", "PT100, wide range", "PT1000", "off"), form.choices("7", "Probe"));
        assertTrue(form.choices("8", "Probe").containsAll(List.of("thermocouple K", "±50 mV")));
        assertEquals(List.of("±2 V", "0 to 20 mA", "4 to 20 mA", "off"), form.choices("23", "Probe"));
        form.enter("18", "Name", "gas flow");
        form.enter("18", "Scale", "0..2,5 m³/h");
        form.enter("18", "Adjust", "-3");
        form.edit("18", "Idle");
        form.assertChanged(
                before,
                "\"Pa\"\n",
                "\"Pa\"\n    channel 18 gas_flow current_4_20 adjust -3 counts scale 0 to 2,5 \"m³/h\" idle\n");
        form.choose("18", "No.", "19");
        assertEquals("gas_flow", form.cell("19", "Name"));
        form.follow("Empty the row");
        assertEquals(before, form.source());
    }

    @Test
    void ipc52ThermostatsAndSwitches() throws IOException {
        FormUser form = open("kilns.boards", "kiln1").tab("Thermostats");
        String before = form.source();
        assertEquals(
                List.of("leave as it is", "inlet (0)", "flue (1)", "preheat (8)", "firing (9)", "draught (16)"),
                form.choices("2", "Follows"));
        Dialogs.drive(() -> form.choose("2", "Follows", "flue (1)"), "Thermostat Line 2", dialog -> {});
        assertEquals(before, form.source());
        Runnable choose = () -> Dialogs.drive(
                () -> form.choose("2", "Follows", "flue (1)"), "Thermostat Line 2", dialog -> answer(dialog, "300"));
        Dialogs.during(
                choose,
                () -> question("Limit for flue").isPresent(),
                () -> answer(question("Limit for flue").orElseThrow(), "212 °F"));

        form.tab("Settings and DIP switches");
        DrawingView switches = Widgets.find(form.root(), DrawingView.class);
        assertEquals("DSW2: 1 off, 2 off, 3 on, 4 off, 5 off, 6 off, 7 on, 8 off", switches.description());
        form.choose("Unit", "°F");
        assertEquals("DSW2: 1 off, 2 off, 3 on, 4 off, 5 off, 6 on, 7 on, 8 off", switches.description());
        form.assertChanged(before, "address 129\n", """
                address 129
                    unit fahrenheit

                    thermostat 2 follows flue setpoint 300 °C hysteresis 2 °C limit 212 °F
                """);
        assertFalse(settled().hasErrors());
    }

    @Test
    void temp12() throws IOException {
        FormUser form = open("dryer.boards", "dryer").tab("Scaling and limits");
        String before = form.source();
        assertEquals("0 to 100 %", form.cell("C4", "Range"));
        form.choose("C4", "Vref", "internal");
        form.enter("C4", "Factor", "100");
        assertEquals("0 to 110 %", form.cell("C4", "Range"));
        assertEquals("-180 to 180 °C", form.cell("1", "Range"));
        form.enter("1", "Low", "5");
        form.tab("Pins and alarms");
        assertFalse(form.choices("B1", "Mode").contains("analog input"));
        assertTrue(form.choices("C2", "Mode").contains("analog input"));
        form.choose("B1", "Mode", "alarm output");
        assertEquals(
                List.of("chamber above 90", "chamber below 35", "humidity above 85", "rise above 70", "rise below 5"),
                form.choices("B1", "Alarm when"));
        form.choose("B1", "Alarm when", "humidity above 85");
        form.assertChanged(
                before.replace("supply unit \"%\" factor 20", "internal unit \"%\" factor 100")
                        .replace("low 10", "low 5"),
                "lamp output on",
                "lamp alarm when humidity high");
        assertFalse(settled().hasErrors());
    }

    @Test
    void io485() throws IOException {
        FormUser form = open("clay.boards", "pumps");
        String before = form.source();
        form.enter("Watchdog", "45");
        form.tab("Filters and counter").choose("Counter", "count down");
        form.enter("High filter", "");
        form.assertChanged(before.replace("30 s", "45 s"), "up high_filter 60 ms", "down");
        form.choose("Counter", "encoder");
        assertFalse(form.words().contains("Low filter"));
        before = form.source();
        form.tab("Outputs").choose("1", "State", "leave as it is");
        form.enter("2", "Voltage", ".5");
        form.tab("Analog inputs").choose("2", "Range", "0 to 20 mA");
        form.assertChanged(
                before.replace("pump_a on", "pump_a").replace("valve 0 V", "valve 0.5 V"),
                "pressure voltage",
                "pressure current");
        assertTrue(form.source().contains("40 ms\n    encoder\n"));
    }

    @Test
    void ipiPointsFollowTheModules() throws IOException {
        FormUser form = open("clay.boards", "press").tab("Outputs");
        String before = form.source();
        assertEquals(4 + 8, form.table("Point").getItemCount());
        User.click(Widgets.button(form.root(), "2"));
        assertEquals(4 + 8 + 8, form.table("Point").getItemCount());
        form.enter("o27", "Name", "horn");
        form.choose("o27", "State", "off");
        form.assertChanged(
                before.replace("output_modules 0", "output_modules 0 2"),
                "oil_valve off\n",
                "oil_valve off\n    output o27 horn off\n");
        User.click(Widgets.button(form.root(), "2"));
        assertEquals("horn", form.cell("o27", "Name"));
        form.assertShows("module 2");
        assertTrue(settled().hasErrors());
    }

    @Test
    void ip01() throws IOException {
        FormUser form = open("dryer.boards", "door_display").tab("Display");
        String before = form.source();
        SevenSegments preview = Widgets.find(form.root(), SevenSegments.class);
        assertEquals("  0.0/ 85.0", preview.description());
        form.choose("Top signal", "humidity");
        form.enter("Bottom text", "-1.5");
        form.assertShows("minus sign is not known");
        form.tab("Panel").choose("Minus sign", "B");
        form.tab("Display").tick("Bottom blinks");
        assertEquals("  0.0/ -1.5", preview.description());
        form.assertChanged(
                before.replace("dryer.chamber", "dryer.humidity"), "\"85.0\"", "\"-1.5\" blink\n    minus B");
        form.choose("Top row shows", "fixed text");
        assertTrue(form.source().contains("    top \"0\"\n"));
    }

    private static Optional<Shell> question(String words) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell != window()
                        && shell.isVisible()
                        && Widgets.texts(shell).contains(words))
                .findFirst();
    }

    private static void answer(Shell dialog, String text) {
        User.type(Widgets.find(dialog, Text.class), text);
        dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
    }
}
