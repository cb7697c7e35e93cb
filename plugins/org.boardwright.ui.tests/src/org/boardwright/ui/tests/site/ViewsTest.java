package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.Trace;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.WireLog;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

class ViewsTest extends SiteTest {

    @Test
    void theBoardsViewFollowsDownloadsSignOffsAndTheFile() throws IOException {
        Composite view = boardsView();
        see(view, "Open a project");
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        see(view, "pumps | never");

        Shell wizard = plan();
        click(wizard, "Next >", "Check and Finish", "Close");
        see(view, "steps open");

        Shell steps = dialog("steps", "Steps by Hand");
        click(steps, "Tick All", "Sign Off");
        see(steps, "No step is open", "Signed off 2");
        click(steps, "Close");
        see(view, "pumps | done");

        changeFile("40 ms", "50 ms");
        settled();
        see(view, "pumps | file changed since");
        changeFile("50 ms", "50");
        settled();
        see(view, "The files have errors", "pumps |");
    }

    @Test
    void theContextMenuActsOnTheSelectedBoard() throws IOException {
        openSite(KILN + KILN.replace("kiln1", "kiln2").replace("129", "130"));
        Tree boards = tree(boardsView());
        User.select(Widgets.item(boards, "kiln2"));

        // This adds a row above the selected board.
        Shell replace = dialog("replace", "Replace Board");
        User.choose(Widgets.labelled(replace, "Board", Combo.class), "kiln1");
        click(replace, "Record the Spare", "Close");
        see(boardsView(), "kiln1 | replaced");

        pick(boards.getMenu(), "Beep…");
        Shell tools = shell("Board Tools");
        see(tools, "Tools for kiln2", "Sounds the card's buzzer");
        click(tools, "Close");

        pick(boards.getMenu(), "&Download…");
        Tree chosen = tree(shell("Download"));
        assertEquals(
                List.of(false, true),
                Stream.of(chosen.getItems()).map(TreeItem::getChecked).toList());
    }

    @Test
    void theTraceShowsBytesWithTheirMeaningAndKeepsOnlyTheLatest() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        Composite view = control(view("org.boardwright.ui.site.trace"));
        click(plan(), "Close");
        // ">er", its checksum and a carriage return.
        see(view, cable.port() + " > 3E 65 72 46 33 38 45 0D  address 1: read");

        for (int number = 0; number < 3 * WireLog.MOST_ENTRIES; number++) {
            Engine.TRACE.add(new Trace.Event("test", Trace.Kind.SENT, "00", "frame " + number + "."));
        }
        see(view, "frame " + (3 * WireLog.MOST_ENTRIES - 1) + ".");
        Engine.TRACE.add(new Trace.Event("test", Trace.Kind.SENT, "00", "one more"));
        see(view, "one more");
        assertEquals(WireLog.MOST_ENTRIES, Widgets.find(view, StyledText.class).getLineCount());
    }

    @Test
    void theTraceDropsTheFramesOfAProjectThatWasClosed() throws IOException {
        openSite(PUMPS);
        plugIn("pumps", Simulator.Start.COMMISSIONED);
        Composite view = control(view("org.boardwright.ui.site.trace"));
        click(plan(), "Close");
        see(view, "address 1: read");
        openExample();
        see(view, "Nothing has been sent yet");
        assertUnseen(view, "address 1: read");
    }

    private static void pick(Menu menu, String caption) {
        menu.notifyListeners(SWT.Show, new Event());
        User.click(Stream.of(menu.getItems())
                .filter(item -> item.getText().equals(caption))
                .findFirst()
                .orElseThrow());
    }
}
