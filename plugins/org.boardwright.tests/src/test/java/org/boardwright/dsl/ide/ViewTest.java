package org.boardwright.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.assist.Assistant;
import org.boardwright.dsl.ide.complete.Proposal;
import org.boardwright.dsl.ide.view.Highlight;
import org.boardwright.dsl.ide.view.OutlineItem;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.SourceFile;
import org.junit.jupiter.api.Test;

class ViewTest {
    @Test
    void highlightsFollowTheParseAndFallBackToTheLexer() {
        Editor editor = Editor.of("ipc52 bus { # hot\n channel 0 low pt100 adjust 1 ℃\n ramp \"x\n}");
        assertThat(styled(editor.text(), editor.assistant().highlights()))
                .containsExactly(
                        "ipc52 KEYWORD",
                        "bus BLOCK_NAME",
                        "# hot COMMENT",
                        "channel KEYWORD",
                        "0 NUMBER",
                        "low SIGNAL_NAME",
                        "pt100 CHOICE",
                        "adjust KEYWORD",
                        "1 NUMBER",
                        "℃ UNIT",
                        "ramp KEYWORD",
                        "\"x STRING");
    }

    @Test
    void highlightsCoverUnclosedStringsAndComments() {
        String text = "PORT \"a\r\nbaud 9 x /* {\n}";
        assertThat(styled(text, Editor.of(text + "|").assistant().highlights()))
                .containsExactly("PORT KEYWORD", "\"a STRING", "baud KEYWORD", "9 NUMBER", "/* {\n} COMMENT");
    }

    @Test
    void theOutlineListsBlocksAndTheirStatements() {
        List<OutlineItem> outline = Editor.inExample("|bus kilns").assistant().outline();
        assertThat(outline)
                .extracting(ViewTest::line)
                .containsExactly(
                        "BUS kilns: bus",
                        "TEMPLATE kiln_card: IPC 52 template",
                        "BOARD kiln1: IPC 52 on kilns from kiln_card",
                        "BOARD kiln2: IPC 52 on kilns from kiln_card");
        assertThat(outline.get(3).children())
                .extracting(ViewTest::line)
                .containsExactly(
                        "SETTING address: 0x82",
                        "SIGNAL preheat: channel 8 tc_k adjust -1.5 °C tag \"TT-202\" description \"Preheating zone\"",
                        "SIGNAL spare: channel 17 voltage idle",
                        "SETTING thermostat 1: follows firing setpoint 980 °C hysteresis 8 °C limit 600 °C");
    }

    @Test
    void blocksAndRunsOfCommentsFold() {
        Editor editor = Editor.of("// a\n// b\n\n// c\nbus x {\n /* d\n */\n}\nbus y { }\n");
        assertThat(editor.assistant().folds())
                .extracting(fold -> editor.text().substring(fold.offset(), fold.end()))
                .containsExactly("// a\n// b", "bus x {\n /* d\n */\n}", "/* d\n */");
    }

    @Test
    void fixesAreThoseAtTheCaret() {
        Editor editor = Editor.of("bus b { port \"x\" length 2|0 timeout 5 }");
        List<Problem> problems = editor.assistant().fixes(editor.caret(), 0);
        assertThat(problems).hasSize(1);
        Project fixed = editor.apply(
                Map.of(editor.file(), problems.get(0).fixes().get(0).replacements()));
        assertThat(fixed.files().get(0).source().text()).contains("length 20 m timeout 5 }");
    }

    @Test
    void everyServiceStaysWithinADamagedText() {
        Random random = new Random(52);
        Project example = Editor.example();
        List<String> junk = List.of(
                "",
                "",
                " ",
                "\n",
                "{",
                "}",
                "\"",
                "/*",
                ".",
                "°",
                " on ",
                " template ",
                " 99999999999 ",
                " -1 ",
                "\uD835\uDCB3");
        for (int round = 0; round < 250; round++) {
            SourceFile source = example.files().get(random.nextInt(3)).source();
            StringBuilder text = new StringBuilder(source.text());
            int caret = 0;
            for (int cuts = 1 + random.nextInt(3); cuts > 0; cuts--) {
                int start = random.nextInt(text.length() + 1);
                String inserted = junk.get(random.nextInt(junk.size()));
                text.replace(start, random.nextInt(12) == 0 ? text.length() : start + random.nextInt(14), inserted);
                caret = start + inserted.length();
            }
            Editor editor = new Editor(example.with(source.withText(text.toString())), source.path(), caret);
            assertThatCode(() -> useEverything(editor))
                    .as("at %d of:%n%s", caret, text)
                    .doesNotThrowAnyException();
        }
    }

    private static void useEverything(Editor editor) {
        Assistant assistant = editor.assistant();
        int caret = editor.caret();
        for (Proposal proposal : editor.proposals()) {
            assertThat(caret).isBetween(proposal.offset(), proposal.offset() + proposal.length());
            assertThat(editor.text().substring(proposal.offset(), proposal.offset() + proposal.length()))
                    .doesNotContain("\n");
        }
        int done = 0;
        for (Highlight highlight : assistant.highlights()) {
            assertThat(highlight.offset()).isGreaterThanOrEqualTo(done);
            done = highlight.offset() + highlight.length();
            if (Math.abs(highlight.offset() - caret) < 60) {
                assistant.hover(highlight.offset());
                assistant.rename(highlight.offset(), "x");
            }
        }
        assertThat(done).isLessThanOrEqualTo(editor.text().length());
        assistant.outline().stream()
                .flatMap(block -> Stream.concat(Stream.of(block), block.children().stream()))
                .forEach(item -> {
                    assertThat(item.name()).isNotBlank();
                    assertThat(item.nameOffset())
                            .isBetween(item.offset(), item.offset() + item.length() - item.nameLength());
                });
        assistant.folds();
        assistant.format();
    }

    private static String line(OutlineItem item) {
        return item.kind() + " " + item.name() + ": " + item.detail();
    }

    private static List<String> styled(String text, List<Highlight> highlights) {
        return highlights.stream()
                .map(each -> text.substring(each.offset(), each.offset() + each.length()) + " " + each.style())
                .toList();
    }
}
