package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.boardwright.core.driver.Simulator;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

class LoopCheckTest extends SiteTest {
    private Shell start() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.FRESH);
        Shell dialog = dialog("loopCheck", "Loop Checks");
        see(dialog, "0 passed, 0 failed, 3 open");
        assertEquals("", cable.heard());
        click(dialog, "Check the Real Board");
        see(dialog, "relay 1 | off");
        return dialog;
    }

    private List<String> relayWrites() {
        return Pattern.compile(">eW(..)")
                .matcher(cable.heard())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void aValueThatDiffersCannotPassAndAResultStaysOnRecord() throws IOException {
        Shell dialog = start();
        Text expected = Widgets.labelled(dialog, "Expected", Text.class);
        User.press(tree(dialog), '4');
        assertEquals("4", expected.getText());
        User.type(expected, "4 mA");
        User.press(tree(dialog), 'p');
        see(dialog, "level cannot pass");

        User.type(expected, "1,75 m +- 1");
        User.type(Widgets.labelled(dialog, "Remark", Text.class), "by calibrator");
        User.press(tree(dialog), 'p');
        see(dialog, "1 passed, 0 failed, 2 open");
        click(dialog, "Close");
        Wait.until("the window to close", dialog::isDisposed);

        Shell again = dialog("loopCheck", "Loop Checks");
        see(again, "passed | expected 1.75 ± 1 m, read", "by calibrator");
        click(again, "Close");
    }

    @Test
    void anOutputIsPutBackOnLeavingItsRowAndOnClosingTheWindow() throws IOException {
        Shell dialog = start();
        Tree table = tree(dialog);
        User.select(Widgets.item(table, "pump_a"));
        User.press(table, 'n');
        see(dialog, "Tick \"Check outputs too\" first");
        assertFalse(cable.heard().contains(">eW"));

        click(dialog, "Check outputs too");
        Dialogs.drive(() -> User.press(table, 'n'), "Switch an Output", question -> click(question, "Switch On"));
        see(dialog, "pump_a: on, expected on: agrees");
        User.select(Widgets.item(table, "pump_b"));
        see(dialog, "relay 1 | off");
        Dialogs.drive(() -> User.press(table, 'n'), "Switch an Output", question -> click(question, "Switch On"));
        see(dialog, "relay 2 | on");

        dialog.close();
        Wait.until("the window to close", dialog::isDisposed);
        assertEquals(List.of("01", "00", "02", "00"), relayWrites());
    }
}
