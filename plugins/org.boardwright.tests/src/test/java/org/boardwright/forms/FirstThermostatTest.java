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
    void aChannelAndASetPointLeaveNoProblemInEitherOrder() {
        String card = CARD.formatted("");
        for (String text : List.of(
                enter(enter(card, "Follows", "oven (8)"), "Set-point", "180"),
                enter(enter(card, "Set-point", "180"), "Follows", "oven (8)"))) {
            assertThat(text)
                    .contains("pb_lines thermostat", "thermostat 0 follows oven setpoint 180 °C hysteresis 2 °C");
            assertThat(read(text).problems()).isEmpty();
        }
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
        Project project = read(text);
        Cell cell = Pages.of(project, project.blocks().get(0), List.of(), Map.of())
                .cell("Thermostat 0 " + column)
                .orElseThrow();
        Draft draft = Draft.of(text);
        ((Change.Edit) cell.entry().apply(entry)).applyTo(draft.blocks().get(0));
        return draft.text();
    }

    private static Project read(String text) {
        return Project.of(List.of(SourceFile.of(Path.of("site.boards"), text)));
    }
}
