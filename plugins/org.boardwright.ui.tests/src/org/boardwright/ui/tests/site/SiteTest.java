package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.boardwright.core.driver.Simulator;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.kit.SiteJob;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tests.kit.WorkbenchTest;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;

/** A project on a {@link Cable}, and short ways to use this bundle's dialogs. */
abstract class SiteTest extends WorkbenchTest {
    static final String RUN_MODE = "run-mode";
    static final String SET_UP_MODE = "set-up-mode";

    static final String KILN = """
            ipc52 kiln1 on line {
                address 129
                checksum on
                logger 60 s
                channel 0 inlet pt100
                channel 8 firing tc_k
                channel 16 draught current_4_20 scale 0 to 250 "Pa"
                pb_lines thermostat
                thermostat 0 follows firing setpoint 850 °C hysteresis 5 °C
            }
            """;

    static final String PUMPS = """
            io485 pumps on line {
                address 1
                input_filter 40 ms
                relay 1 pump_a on
                relay 2 pump_b off
                analog_in 1 level current_4_20 scale 0 to 3.5 "m"
            }
            """;

    final Cable cable = new Cable();
    Path folder;

    @AfterEach
    void unplug() {
        Ui.page().closeAllEditors(false);
        Job.getJobManager().cancel(SiteJob.class);
        Wait.until("the jobs to end", () -> Job.getJobManager().find(SiteJob.class).length == 0);
        cable.close();
    }

    /** The boards go on a bus named {@code line}. Its longer wait suits a busy test machine. */
    void openSite(String boards) throws IOException {
        folder = openProject(
                "site.boards",
                "bus line { port \"" + cable.port() + "\" line rs485 baud 19200 timeout 150 ms }\n" + boards);
    }

    Path file() {
        return folder.resolve("site.boards");
    }

    void changeFile(String before, String after) throws IOException {
        String text = Files.readString(file());
        assertTrue(text.contains(before), before);
        Files.writeString(file(), text.replace(before, after));
    }

    void commit(String subject) throws Exception {
        git("add", ".");
        git("commit", "-m", subject);
    }

    String git(String... words) throws Exception {
        Stream<String> settings = Stream.of(
                "git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false");
        Process git = new ProcessBuilder(
                        Stream.concat(settings, Stream.of(words)).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, git.waitFor(), output);
        return output.strip();
    }

    Simulator simulator(String board, Simulator.Start start) {
        BoardConfig config = settled().site().orElseThrow().board(board).orElseThrow();
        return Engine.drivers().of(config.type()).simulate(config, start);
    }

    Simulator plugIn(String board, Simulator.Start start) {
        Simulator simulator = simulator(board, start);
        cable.plug(simulator);
        return simulator;
    }

    Shell dialog(String command, String title) {
        run("org.boardwright.ui.site." + command);
        return shell(title);
    }

    /** The wizard, with the plan for all boards on the cable. */
    Shell plan() {
        Shell wizard = dialog("download", "Download");
        click(wizard, "Real ports");
        click(wizard, "Read the Boards >");
        Widgets.button(wizard, "< Boards");
        return wizard;
    }

    static Shell shell(String title) {
        return Wait.value(
                "the window " + title, () -> Stream.of(Display.getCurrent().getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst());
    }

    static void click(Control root, String... buttons) {
        for (String button : buttons) {
            User.click(Widgets.button(root, button));
        }
    }

    static void download(Shell wizard) {
        User.click(Widgets.find(
                wizard, Button.class, button -> Widgets.text(button).startsWith("Download ")));
    }

    /** Clicks a button that asks first, and gives the answer. */
    static void clickAndAnswer(Control root, String button, String question, String answer) {
        Dialogs.drive(() -> click(root, button), question, dialog -> click(dialog, answer));
    }

    /** Waits until each text is in sight. */
    static void see(Control root, String... texts) {
        for (String text : texts) {
            Widgets.find(root, Control.class, control -> Widgets.text(control).contains(text));
        }
    }

    static void assertUnseen(Control root, String text) {
        assertFalse(Widgets.texts(root).contains(text), () -> Widgets.texts(root));
    }

    static Tree tree(Control root) {
        return Widgets.find(root, Tree.class);
    }

    static Composite boardsView() {
        return control(view("org.boardwright.ui.site.boards"));
    }
}
