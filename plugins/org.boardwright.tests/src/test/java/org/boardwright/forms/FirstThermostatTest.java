package org.boardwright.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.boardwright.dsl.edit.Draft;
import org.boardwright.dsl.edit.EditException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Change;
import org.junit.jupiter.api.Test;

class FirstThermostatTest {
    private static final String CARD = """
            ipc52 card on line1 {
                address 129
                channel 8 oven tc_k
                %s
            }
            bus line1 { port "COM1" line rs485 baud 9600 }
            """;

    @Test
    void choosingAChannelAsksForTheSetPointAndWritesAValidLine() {
        String text = enter(CARD.formatted(""), "Follows", "oven (8)");

        assertThat(text).contains("pb_lines thermostat", "thermostat 0 follows oven setpoint 180 °C hysteresis 2 °C");
        assertThat(read(text).problems()).isEmpty();
    }

    @Test
    void noSetPointIsGuessedAndNoLineStartsWithoutItsChannel() {
        Change.Ask ask =
                (Change.Ask) cell(CARD.formatted(""), "Follows").entry().apply("oven (8)");

        assertThat(ask.question()).endsWith("Set-point for oven, in °C:");
        assertThrows(EditException.class, () -> ask.answer().apply(""));
        assertThat(List.of("Set-point", "Hysteresis", "Limit"))
                .noneMatch(column -> cell(CARD.formatted(""), column).isEditable());
    }

    @Test
    void softStartAlsoAsksForTheLimit() {
        String text = enter(CARD.formatted("pb_lines soft_start ramp 5"), "Follows", "oven (8)");

        assertThat(text).contains("setpoint 180 °C hysteresis 2 °C limit 180 °C");
        assertThat(read(text).problems()).isEmpty();
    }

    @Test
    void linesThatAreWiredToSomethingElseAreNotMadeThermostats() {
        assertThat(enter(CARD.formatted("pb_lines inputs"), "Follows", "oven (8)"))
                .contains("pb_lines inputs")
                .doesNotContain("pb_lines thermostat");
    }

    @Test
    void anUnusedLineLeavesTheFunctionAlone() {
        assertThat(enter(enter(CARD.formatted(""), "Unused", Cell.TICKED), "Follows", "oven (8)"))
                .doesNotContain("pb_lines");
    }

    private static String enter(String text, String column, String entry) {
        Change change = cell(text, column).entry().apply(entry);
        while (change instanceof Change.Ask ask) {
            change = ask.answer().apply("180");
        }
        Draft draft = Draft.of(text);
        ((Change.Edit) change).applyTo(draft.blocks().get(0));
        return draft.text();
    }

    private static Cell cell(String text, String column) {
        Project project = read(text);
        return Pages.of(project, project.blocks().get(0), List.of(), Map.of())
                .cell("Thermostat 0 " + column)
                .orElseThrow();
    }

    private static Project read(String text) {
        return Project.of(List.of(SourceFile.of(Path.of("site.boards"), text)));
    }
}
