package org.boardwright.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.boardwright.dsl.ide.names.Renaming;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.project.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
    private static final String FAMILY = """
            template ipc52 base { thermostat 0 follows %s }
            ipc52 one from base { channel 0 %s pt100 channel 1 spare pt100 }
            ipc52 two from base { channel 8 ZONE tc_k }
            ipc52 alone { channel 0 zone pt100 channel 1 other pt100 }
            """;
    private static final String PANEL = "ip01 panel { top shows two.zone\n bottom shows alone.zone }";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            on kil|ns => kilns.boards:3
            from |kiln_card => kilns.boards:11
            shows dryer|.chamber => dryer.boards:7
            dryer.|chamber => dryer.boards:16
            when ri|se => dryer.boards:19
            follows pre|heat => kilns.boards:18
            follows firing| setpoint 980 => kilns.boards:19
            """)
    void goesToTheDefinition(String place, String definition) {
        Editor editor = Editor.inExample(place);
        assertThat(editor.places(editor.assistant().definitions(editor.caret())))
                .containsExactly(definition);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            bus kil|ns => kilns.boards:3 kilns.boards:29 kilns.boards:33
            C0 cham|ber => dryer.boards:12 dryer.boards:16 dryer.boards:28
            pre|heat tc_k adjust => kilns.boards:18 kilns.boards:25 kilns.boards:37
            9 fir|ing => kilns.boards:19 kilns.boards:26 kilns.boards:39
            """)
    void findsReferences(String place, String references) {
        Editor editor = Editor.inExample(place);
        assertThat(editor.places(editor.assistant().references(editor.caret()))).containsExactly(references.split(" "));
    }

    @Test
    void aUseInATemplateLeadsToEachBoardsSignal() {
        Editor editor = Editor.of(FAMILY.formatted("zo|ne", "zone"), PANEL);
        assertThat(editor.places(editor.assistant().definitions(editor.caret())))
                .containsExactly("a.boards:2", "a.boards:3");
    }

    @Test
    void renamingFollowsTemplatesAndPanelsButNotStrangers() {
        Project renamed = renamed(Editor.of(FAMILY.formatted("zone", "zo|ne"), PANEL), "Glühraum");
        assertThat(texts(renamed))
                .containsExactly(
                        FAMILY.formatted("Glühraum", "Glühraum").replace("ZONE", "Glühraum"),
                        PANEL.replace("two.zone", "two.Glühraum"));
    }

    @Test
    void renamingABlockChangesEveryFileAndNoComment() {
        Editor editor =
                Editor.of("temp12 dr|yer on b { pin B0 dryer input } // dryer", "ip01 p { top shows DRYER.dryer }");
        assertThat(texts(renamed(editor, "low")))
                .containsExactly("temp12 low on b { pin B0 dryer input } // dryer", "ip01 p { top shows low.dryer }");
    }

    @Test
    void aRepeatedNameCanBeRenamedApart() {
        assertThat(texts(renamed(Editor.of("io485 b { relay 1 x relay 2 |x }"), "y")))
                .containsExactly("io485 b { relay 1 x relay 2 y }");
        assertThat(texts(renamed(Editor.of("bus x {} bus |x {} ipi p on x {}"), "y")))
                .containsExactly("bus x {} bus y {} ipi p on x {}");
    }

    @Test
    void everyNameOfTheExampleCanBeRenamedAndItStaysValid() {
        Project example = Editor.example();
        int names = 0;
        for (ParsedFile file : example.files()) {
            for (Word word : Word.allOf(file.model())) {
                if (word.role() == Word.Role.BLOCK_NAME || word.role() == Word.Role.SIGNAL_NAME) {
                    assertThat(renamed(new Editor(example, file.path(), word.offset()), "on")
                                    .problems())
                            .as(word.text())
                            .isEmpty();
                    names++;
                }
            }
        }
        assertThat(names).isEqualTo(56);
    }

    @Test
    void aNameMayChangeItsLetterCaseOrTakeThatOfTheSignalItReplaces() {
        assertThat(renamed(Editor.inExample("bus kil|ns"), "Kilns").problems()).isEmpty();
        assertThat(renamed(
                                Editor.besideExample(
                                        "ipc52 k on kilns from kiln_card { address 140 channel 0 a|ir pt100 }"),
                                "inlet")
                        .problems())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            bus kil|ns => WATER => 'water' already names the bus in clay.boards
            kil|n1 => kiln_card => IPC 52 template in kilns.boards
            in|let => Flue => kiln_card already has a signal of that name: channel 1 flue pt100_wide
            in|let => spare => kiln2 already has a signal of that name
            spa|re => inlet => kiln2 already has a signal of that name
            in|let => 2nd => '2nd' is not a name
            in|let => hot air => 'hot air' is not a name
            in|let => a//b => 'a//b' is not a name
            in|let => `` => A name is needed
            chan|nel => x => Put the cursor on the name
            """)
    void refusesWithAReason(String place, String name, String reason) {
        assertThat(refusal(Editor.inExample(place), name)).contains(reason);
    }

    @Test
    void refusesWhileAMentionCannotBeRead() {
        Editor editor = Editor.of("temp12 d { pin C0 ro|om adc }", "ip01 p {\n top shows d room\n}");
        assertThat(refusal(editor, "hall")).startsWith("Line 2 of b.boards");
    }

    private static String refusal(Editor editor, String name) {
        return ((Renaming.Refused) editor.assistant().rename(editor.caret(), name)).reason();
    }

    private static Project renamed(Editor editor, String name) {
        return editor.apply(((Renaming.Done) editor.assistant().rename(editor.caret(), name)).replacements());
    }

    private static List<String> texts(Project project) {
        return project.files().stream().map(file -> file.source().text()).toList();
    }
}
