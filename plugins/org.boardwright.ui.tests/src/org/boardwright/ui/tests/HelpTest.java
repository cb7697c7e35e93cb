package org.boardwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.help.Manual;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.problems.ProblemsView;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tests.kit.WorkbenchTest;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

class HelpTest extends WorkbenchTest {
    private static final String HELP = "Boardwright Help";
    private static final String SITE = """
            bus line1 { port "COM3" line rs485 baud 9600 }
            io485 pumps on line1 { address 1 watchdog 5 }
            """;

    @Test
    void everyTopicAndEveryLinkIsInTheManual() throws IllegalAccessException {
        Manual manual = new Manual();
        List<Topic> topics = new ArrayList<>(manual.links());
        assertFalse(topics.isEmpty());
        for (Field constant : Topic.class.getFields()) {
            topics.add((Topic) constant.get(null));
        }
        Stream.of(ProblemCode.values()).forEach(code -> topics.add(Topic.ofProblem(code.id())));
        Catalogue.BUILT_IN.types().forEach(type -> topics.add(Topic.ofBoardType(type.keyword())));
        assertEquals(
                List.of(), topics.stream().filter(topic -> !manual.has(topic)).toList());
    }

    @Test
    void f1OpensThePageOfTheFormAndTheProblemAtHand() throws Exception {
        Path file = openProject("site.boards", SITE).resolve("site.boards");
        BoardsEditor editor = openForm(file);
        editor.showForm(SITE.indexOf("pumps"));
        afterF1(editor.control(), help -> assertTrue(lineAtHand(help).contains("IO485")));

        editor.showSource(SITE.indexOf("5 }"), 0);
        afterF1(editor.source().widget(), help -> assertEquals("missing-unit", lineAtHand(help)));

        Tree problems = Widgets.find(control(view(ProblemsView.ID)), Tree.class);
        Wait.until("the problem's row", () -> Widgets.text(problems).contains("missing-unit"));
        User.select(problems.getItem(0));
        afterF1(problems, help -> assertEquals("missing-unit", lineAtHand(help)));
    }

    @Test
    void f1OpensThePagesOfADescribedDevice() throws Exception {
        String text = """
                device oven { setting setpoint holding 1 }
                bus line1 { port "COM3" line rs485 baud 9600 }
                modbus oven1 on line1 { device oven address 1 set setpoint 180 }
                """;
        BoardsEditor editor = openForm(openProject("site.boards", text).resolve("site.boards"));
        editor.showForm(text.indexOf("oven1"));
        afterF1(editor.control(), help -> assertEquals("Described devices", lineAtHand(help)));

        editor.showForm(text.indexOf("oven"));
        afterF1(editor.control(), help -> assertEquals("Editing a description", lineAtHand(help)));

        editor.showSource(text.indexOf("holding"), 0);
        afterF1(editor.source().widget(), help -> assertTrue(lineAtHand(help).startsWith("Descriptions")));
    }

    @Test
    void f1OpensThePageOfTheWizard() throws Exception {
        openExample();
        Dialogs.drive(
                () -> run("org.boardwright.ui.site.download"),
                "Download",
                wizard -> afterF1(wizard, help -> {
                    assertEquals("Choose the boards", lineAtHand(help));
                    assertEquals(wizard, help.getParent());
                }));
    }

    @Test
    void theSearchFindsAPageAndItsLinksLeadOnAndBack() {
        Dialogs.drive(() -> run("org.boardwright.app.manual"), HELP, help -> {
            StyledText page = Widgets.find(help, StyledText.class);
            Text search = Widgets.find(help, Text.class);
            User.type(search, "ADD-to-desktop");
            search.notifyListeners(SWT.DefaultSelection, new Event());
            assertEquals("add-to-desktop", page.getSelectionText());
            String title = page.getLine(0);

            page.setCaretOffset(Stream.of(page.getStyleRanges())
                    .filter(style -> style.data instanceof String link && link.contains(".md"))
                    .findFirst()
                    .orElseThrow()
                    .start);
            User.press(page, SWT.CR);
            assertFalse(page.getLine(0).equals(title));
            User.click(Widgets.button(help, "Back"));
            assertEquals(title, page.getLine(0));
        });
    }

    private static void afterF1(Control focus, Consumer<Shell> check) {
        Dialogs.drive(() -> User.press(focus, SWT.F1), HELP, check);
    }

    private static String lineAtHand(Shell help) {
        StyledText page = Widgets.find(help, StyledText.class);
        return page.getLine(page.getLineAtOffset(page.getCaretOffset()));
    }
}
