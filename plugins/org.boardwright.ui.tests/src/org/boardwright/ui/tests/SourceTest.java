package org.boardwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.model.io485.Io485Type;
import org.boardwright.ui.editor.BoardsEditor;
import org.boardwright.ui.editor.Editors;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.project.Projects;
import org.boardwright.ui.source.Marks;
import org.boardwright.ui.tests.kit.Dialogs;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.boardwright.ui.tests.kit.WorkbenchTest;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Source tab's features, through its widget and its commands. */
class SourceTest extends WorkbenchTest {
    private static final String COMPLETE = "org.eclipse.ui.edit.text.contentAssist.proposals";
    private static final String QUICK_FIX = "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals";
    private static final String BUS = "bus kilns {\n    port \"/dev/ttyUSB0\"\n    line rs485\n    baud 19200\n}\n";
    private static final String CARD = """
            // The first kiln.
            ipc52 kiln1 on kilns {
                address 129
                logger 60 s
                channel 8 firing tc_k
            }
            """;

    private Path folder;
    private BoardsEditor editor;
    private StyledText widget;

    @BeforeEach
    void openCard() throws IOException {
        folder = openProject("bus.boards", BUS, "card.boards", CARD);
        editor = openSource(folder.resolve("card.boards"));
        widget = editor.source().widget();
    }

    @Test
    void coloursFollowTyping() {
        Wait.untilEquals(Palette.KEYWORD.color(), () -> colourOf("logger"));
        assertEquals(Palette.COMMENT.color(), colourOf("first"));
        assertEquals(Palette.CHOICE.color(), colourOf("tc_k"));
        caretBefore("logger");
        User.type(widget, "// ");
        Wait.untilEquals(Palette.COMMENT.color(), () -> colourOf("logger"));
        assertEquals(Palette.NUMBER.color(), colourOf("8 firing"));
    }

    @Test
    void anErrorIsMarkedWhileTypingAndAQuickFixMendsIt() {
        select(" s\n", 2);
        User.press(widget, SWT.BS);
        Wait.untilEquals(List.of("60"), () -> marked(Marks.ERROR));
        run(QUICK_FIX);
        User.open(proposals().getItem(0));
        assertEquals(CARD, text(editor));
        Wait.untilEquals(List.of(), () -> marked(Marks.ERROR));
    }

    @Test
    void completionOffersOnlyTheProbesOfThatChannel() {
        select("tc_k", 4);
        User.press(widget, SWT.BS);
        run(COMPLETE);
        Table list = proposals();
        assertTrue(Widgets.rows(list).stream().noneMatch(row -> row.startsWith("pt100")), Widgets.text(list));
        User.open(proposal(list, "tc_s"));
        assertEquals(CARD.replace("tc_k", "tc_s"), text(editor));
    }

    @Test
    void aSnippetMakesAWholeValidBoardWithItsFirstFieldSelected() {
        editor.showSource(CARD.length(), 0);
        User.type(widget, "io4");
        run(COMPLETE);
        User.open(proposal(proposals(), "with a new bus"));
        String name = widget.getSelectionText();
        assertTrue(settled().block(name).isPresent(), name + " in " + text(editor));
        assertEquals(
                1,
                settled().site().orElseThrow().boards().stream()
                        .filter(board -> board.type() == Io485Type.TYPE)
                        .count());
    }

    @Test
    void aHoverGivesTheRangeAndLeavesTheUsersTextAsText() {
        caretBefore("tc_k");
        run("org.eclipse.ui.edit.text.showInformation");
        StyledText hover = popup(StyledText.class);
        assertTrue(hover.getText().contains("°C"), hover.getText());
        assertFalse(hover.getText().contains("<b>"), hover.getText());
    }

    @Test
    void theOutlineLeadsToAStatement() {
        Wait.untilEquals(Palette.KEYWORD.color(), () -> colourOf("logger"));
        select("logger", 6);
        Tree tree = Widgets.find(control(view(IPageLayout.ID_OUTLINE)), Tree.class);
        assertEquals("logger", widget.getSelectionText());
        TreeItem card = Widgets.item(tree, "kiln1");
        User.expand(card);
        User.select(Widgets.item(tree, "firing"));
        assertEquals("firing", widget.getSelectionText());
    }

    @Test
    void theQuickOutlineNarrowsAsOneTypes() {
        run("org.boardwright.ui.quickOutline");
        User.enter(popup(Text.class), "firi");
        assertEquals("firing", widget.getSelectionText());
    }

    @Test
    void aFoldStaysCollapsedThroughAnEditAboveIt() {
        Wait.until("a fold", () -> editor.source()
                .viewer()
                .getProjectionAnnotationModel()
                .getAnnotationIterator()
                .hasNext());
        run("org.eclipse.ui.edit.text.folding.collapse_all");
        assertFalse(widget.getText().contains("address"));
        caretBefore("first");
        User.type(widget, "very ");
        Wait.untilEquals(Palette.COMMENT.color(), () -> colourOf("very"));
        settled();
        assertFalse(widget.getText().contains("address"));
        assertEquals(CARD.replace("first", "very first"), text(editor));
    }

    @Test
    void definitionAndReferencesCrossFiles() {
        caretBefore("kilns");
        run("org.boardwright.ui.definition");
        BoardsEditor other = Editors.active().orElseThrow();
        assertEquals(folder.resolve("bus.boards"), other.file());
        assertEquals("kilns", other.source().widget().getSelectionText());

        run("org.boardwright.ui.references");
        Tree places = popup(Tree.class);
        assertEquals(
                List.of("bus kilns {  bus.boards:1", "ipc52 kiln1 on kilns {  card.boards:2"), Widgets.rows(places));
        User.open(places.getItem(1));
        assertSame(editor, Editors.active().orElseThrow());
    }

    @Test
    void backReturnsFromADefinition() {
        caretBefore("kilns");
        run("org.boardwright.ui.definition");
        run("org.eclipse.ui.navigate.backwardHistory");
        assertSame(editor, Editors.active().orElseThrow());
        assertEquals(CARD.indexOf("kilns"), editor.source().caret());
    }

    @Test
    void renameChangesEveryFileAndRefusesAClash() throws IOException {
        caretBefore("kilns");
        Dialogs.drive(() -> run("org.boardwright.ui.rename"), "Rename", dialog -> {
            User.type(Widgets.find(dialog, Text.class), "KILN1");
            assertFalse(Widgets.button(dialog, "OK").isEnabled());
            User.type(Widgets.find(dialog, Text.class), "ovens");
            User.click(Widgets.button(dialog, "OK"));
        });
        assertSame(editor, Editors.active().orElseThrow());
        assertTrue(Projects.current().orElseThrow().saveEditors());
        assertEquals(BUS.replace("kilns", "ovens"), Files.readString(folder.resolve("bus.boards")));
        assertEquals(CARD.replace("kilns", "ovens"), Files.readString(folder.resolve("card.boards")));

        run("org.eclipse.ui.edit.undo");
        assertEquals(
                List.of(BUS, CARD),
                settled().files().stream().map(file -> file.source().text()).toList());
        run("org.eclipse.ui.edit.redo");
        assertEquals("ovens", settled().site().orElseThrow().buses().get(0).name());
    }

    @Test
    void aNameIsMarkedWhereverItStands() {
        Editors.edit(
                editor.file(),
                text -> text.replace(
                        "}", "pb_lines thermostat thermostat 0 follows FIRING setpoint 9 C hysteresis 1 C }"));
        caretBefore("firing");
        Wait.untilEquals(Set.of("firing", "FIRING"), () -> Set.copyOf(marked(Marks.OCCURRENCE)));
    }

    @Test
    void findFollowsTyping() {
        run("org.eclipse.ui.edit.findReplace");
        Text find = Widgets.find(editor.control(), Text.class);
        for (String typed : List.of("f", "fir", "firing")) {
            User.type(find, typed);
            assertEquals(typed, widget.getSelectionText());
        }
    }

    @Test
    void nextProblemSelectsIt() {
        Editors.edit(editor.file(), text -> text.replace("tc_k", "pt100"));
        Wait.untilEquals(List.of("pt100"), () -> marked(Marks.ERROR));
        caretBefore("address");
        run("org.eclipse.ui.navigate.next");
        assertEquals("pt100", widget.getSelectionText());
    }

    @Test
    void toggleCommentGoesThereAndBack() {
        select("logger", "logger 60 s\n    channel".length());
        run("org.boardwright.ui.toggleComment");
        assertEquals(CARD.replace("    logger", "//    logger").replace("    channel", "//    channel"), text(editor));
        run("org.boardwright.ui.toggleComment");
        assertEquals(CARD, text(editor));
    }

    @Test
    void formatIsOneUndoStep() {
        String untidy = CARD.replace("    ", " ").replace("60 s", "60    s");
        Editors.edit(editor.file(), text -> untidy);
        run("org.boardwright.ui.format");
        assertEquals(CARD, text(editor));
        run("org.eclipse.ui.edit.undo");
        assertEquals(untidy, text(editor));
    }

    @Test
    void enterAfterABraceIndentsAndClosesTheBlock() {
        editor.showSource(CARD.length(), 0);
        User.type(widget, "bus spare {\nbaud 9600\nline rs485");
        assertEquals(CARD + "bus spare {\n    baud 9600\n    line rs485\n}", text(editor));
    }

    private void caretBefore(String words) {
        select(words, 0);
    }

    private void select(String words, int length) {
        editor.showSource(text(editor).indexOf(words), length);
        Wait.idle();
    }

    private Color colourOf(String words) {
        StyleRange range = widget.getStyleRangeAtOffset(widget.getText().indexOf(words));
        return range == null ? null : range.foreground;
    }

    private List<String> marked(String type) {
        IAnnotationModel model = editor.source().viewer().getAnnotationModel();
        List<String> words = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position place = model.getPosition(annotation);
            if (annotation.getType().equals(type)) {
                words.add(text(editor).substring(place.offset, place.offset + place.length));
            }
        });
        return words;
    }

    /** The list is virtual: reading a row fills it. */
    private static Table proposals() {
        Table list = popup(Table.class);
        Wait.until("proposals", () -> list.getItemCount() > 0);
        return list;
    }

    private static TableItem proposal(Table list, String words) {
        return Stream.of(list.getItems())
                .filter(item -> item.getText().contains(words))
                .findFirst()
                .orElseThrow();
    }

    private static <T> T popup(Class<T> type) {
        return Wait.value("a pop-up with a " + type.getSimpleName(), () -> Stream.of(window().getShells())
                .filter(Shell::isVisible)
                .flatMap(shell -> Widgets.all(shell, type).stream())
                .findFirst());
    }
}
