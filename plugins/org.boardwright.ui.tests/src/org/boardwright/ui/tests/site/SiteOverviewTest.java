package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import org.boardwright.core.driver.Simulator;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class SiteOverviewTest extends SiteTest {
    @Test
    void thePictureFollowsADownloadAndAnErrorAndAClickOpensTheBoard() throws IOException {
        openSite(KILN);
        Composite tab = overview();
        Canvas picture = picture(tab);
        see(tab, "1 board; 1 needs attention");
        Point card = pointAt(picture, "kiln1; IPC 52, address 129; no download yet");

        plugIn("kiln1", Simulator.Start.COMMISSIONED);
        Shell wizard = plan();
        download(wizard);
        see(wizard, "sent: the board cannot report it");
        click(wizard, "Close");
        pointAt(picture, LocalDate.now(ZoneOffset.UTC).getYear() + "-");

        changeFile("pt100", "pt99");
        see(tab, "The files have errors");
        pointAt(picture, "kiln1; IPC 52, address 129; 1 error");
        mouse(picture, SWT.MouseDown, card);
        mouse(picture, SWT.MouseUp, card);
        Wait.untilEquals(Optional.of("kiln1"), Editors::currentBlock);

        Files.writeString(folder.resolve("hall.boards"), "<<<<<<< HEAD\n" + PUMPS + "=======\n>>>>>>> theirs\n");
        see(overview(), "The picture does not show the contents of hall.boards");
    }

    @Test
    void oneOfTwoHundredBoardsIsFoundAndOpenedFromTheKeyboard() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int board = 0; board < 200; board++) {
            if (board % 25 == 0) {
                text.append("bus b%d { port \"COM%d\" line rs485 }\n".formatted(board / 25, board + 1));
            }
            text.append("io485 pumps%d on b%d { address %d }\n".formatted(board, board / 25, 1 + board % 25));
        }
        openProject("site.boards", text.toString());
        Composite tab = overview();
        Canvas picture = picture(tab);
        see(tab, "200 boards");
        User.press(picture, SWT.END);
        assertTrue(picture.getVerticalBar().getSelection() > picture.getSize().y);
        pointAt(picture, "pumps199;");

        User.type(Widgets.labelled(tab, "Find", Text.class), "pumps17");
        see(tab, "11 of 200 boards");
        for (int key : new int[] {SWT.HOME, SWT.ARROW_DOWN, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.CR}) {
            User.press(picture, key);
        }
        assertEquals(Optional.of("pumps171"), Editors.currentBlock());
    }

    private static Composite overview() {
        run("org.boardwright.ui.site.overview");
        return control(Ui.page().getActiveEditor());
    }

    private static Canvas picture(Composite tab) {
        return Widgets.find(tab, Canvas.class, canvas -> canvas.getClass() == Canvas.class);
    }

    /** Moves the mouse over the picture until a tool tip has these words. */
    private static Point pointAt(Canvas picture, String words) {
        return Wait.value("a card with " + words, () -> {
            for (int y = 0; y < picture.getSize().y; y += 40) {
                for (int x = 0; x < picture.getSize().x; x += 80) {
                    mouse(picture, SWT.MouseMove, new Point(x, y));
                    if (String.valueOf(picture.getToolTipText()).contains(words)) {
                        return Optional.of(new Point(x, y));
                    }
                }
            }
            return Optional.empty();
        });
    }

    private static void mouse(Canvas picture, int type, Point place) {
        Event event = new Event();
        event.x = place.x;
        event.y = place.y;
        event.button = 1;
        picture.notifyListeners(type, event);
    }
}
