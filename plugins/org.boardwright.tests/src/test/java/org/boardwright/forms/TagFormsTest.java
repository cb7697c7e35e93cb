package org.boardwright.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.boardwright.forms.content.Remark;
import org.boardwright.model.Blocks;
import org.junit.jupiter.api.Test;

/** Tags, descriptions and the site in the forms. */
class TagFormsTest {
    private static final String TEXT = """
            bus b { port "COM1" line rs485 baud 9600 }
            template io485 station description "Pump station" {
                relay 1 pump on description "Duty pump"
            }
            io485 well on b from station { // Stays.
                address 4
            }
            """;

    @Test
    void aHeadingTakesAnyTextAndGivesItUpAgain() {
        String tagged = enter(enter(TEXT, 2, "Tag", " =A1+\"K1\" "), 0, "Description", "To the well");

        assertThat(tagged)
                .contains("from station tag \"=A1+\\\"K1\\\"\" { // Stays.", "bus b description \"To the well\" {");
        assertThat(cell(tagged, 2, "Tag").text()).isEqualTo("=A1+\"K1\"");
        assertThat(enter(enter(tagged, 2, "Tag", ""), 0, "Description", "")).isEqualTo(TEXT);
    }

    @Test
    void aTemplatesDescriptionShowsButIsNotTheBoardsOwn() {
        assertThat(cell(TEXT, 2, "Description").text()).isEmpty();
        assertThat(cell(TEXT, 2, "Description").control().placeholder()).isEqualTo("Pump station");
    }

    @Test
    void taggingAnInheritedSignalOverridesItInTheBoard() {
        assertThat(enter(TEXT, 2, "Relay 1 Tag", "P-1"))
                .isEqualTo(TEXT.replace(
                        "address 4\n", "address 4\n\n    relay 1 pump on tag \"P-1\" description \"Duty pump\"\n"));
    }

    @Test
    void aRepeatedTagIsMarkedInItsCell() {
        String twice = enter(enter(TEXT, 2, "Tag", "P-1"), 2, "Relay 1 Tag", "P-1");

        assertThat(cell(twice, 2, "Relay 1 Tag").remarks())
                .extracting(Remark::message)
                .singleElement()
                .asString()
                .contains("is also that of well");
    }

    @Test
    void aNewSiteIsFilledIn() {
        Draft draft = Draft.of(TEXT);
        draft.add(Blocks.text("site", List.of()));
        int site = read(draft.text()).blocks().stream()
                .map(block -> block.getName())
                .toList()
                .indexOf("site");

        String text = enter(draft.text(), site, "Customer  Customer", "Clay & Sons");

        assertThat(read(text).site().orElseThrow().head().customer()).isEqualTo("Clay & Sons");
        assertThat(enter(text, site, "Customer  Customer", "")).doesNotContain("customer");
    }

    private static String enter(String text, int block, String id, String entry) {
        Draft draft = Draft.of(text);
        ((Change.Edit) cell(text, block, id).entry().apply(entry))
                .applyTo(draft.blocks().get(block));
        return draft.text();
    }

    private static Cell cell(String text, int block, String id) {
        Project project = read(text);
        return Pages.of(project, project.blocks().get(block), List.of(), Map.of())
                .cells()
                .filter(cell -> cell.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Project read(String text) {
        return Project.of(List.of(SourceFile.of(Path.of("a.boards"), text)));
    }
}
