package org.boardwright.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.boardwright.dsl.ide.format.Formatter;
import org.boardwright.dsl.ide.names.Renaming;
import org.junit.jupiter.api.Test;

/** Tags, descriptions and the site in the text editor. */
class TagEditingTest {
    @Test
    void completionOffersWhatIsNotStatedYet() {
        assertThat(Editor.of("site { project \"a\" | }").labels()).containsExactly("customer", "location");
        assertThat(Editor.of("bus b tag \"a\" | { }").labels()).containsExactly("description");
        assertThat(Editor.of("si|").labels()).containsExactly("site");
    }

    @Test
    void hoversExplainTheWordsAndGiveABoardsTag() {
        assertThat(Editor.inExample("s|ite {").hover().description()).contains("top of the commissioning sheet");
        assertThat(Editor.inExample("water t|ag").hover().description()).contains("drawings");
        assertThat(Editor.inExample("io485 p|umps").hover().facts())
                .extracting(fact -> fact.value())
                .contains("=W1-A1", "Water station");
    }

    @Test
    void theOutlineHasTheSiteAndTheTags() {
        assertThat(Editor.of("|site { project \"Job 7\" } bus b tag \"W1\" { }")
                        .assistant()
                        .outline())
                .extracting(item -> item.kind() + " " + item.name() + ": " + item.detail())
                .containsExactly("SITE site: Job 7", "BUS b: bus, W1");
    }

    @Test
    void theFormatterLeavesTheTextsAlone() {
        Editor editor = Editor.of("|SITE{customer  \"a  { b // c\"}bus b\nTAG \"x   y\"{port \"p\"}");

        assertThat(editor.apply(Map.of(
                                editor.file(),
                                Formatter.format(editor.project().files().get(0))
                                        .orElseThrow()))
                        .files()
                        .get(0)
                        .source()
                        .text())
                .isEqualTo("""
                site {
                    customer "a  { b // c"
                }

                bus b tag "x   y" {
                    port "p"
                }
                """);
    }

    @Test
    void aRenameLeavesTagsAloneAndTheNewKeywordsStayNames() throws Exception {
        Editor editor = Editor.of("""
                bus site tag "tag" { port "p" line rs485 baud 9600 }
                site { project "site" }
                io485 description on si|te tag "site" { address 1 input 1 tag tag "x" }
                """);
        assertThat(editor.project().problems()).isEmpty();

        assertThat(editor.apply(((Renaming.Done) editor.assistant().rename(editor.caret(), "line")).replacements())
                        .files()
                        .get(0)
                        .source()
                        .text())
                .isEqualTo(editor.text().replace("bus site", "bus line").replace("on site", "on line"));
    }
}
