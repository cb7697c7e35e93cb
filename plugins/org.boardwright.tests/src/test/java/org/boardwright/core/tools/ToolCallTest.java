package org.boardwright.core.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.CancellationException;
import org.boardwright.core.driver.Tool;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.link.Trace;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolCallTest {
    private final Plant plant = Plant.example();

    ToolCallTest() throws ProjectException {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pumps | beep          | channel     | inlet | pumps: the IO485 has no tool 'beep'
            kiln1 | beep          | channel     | inlet | takes no 'channel'
            kiln1 | log           | channel     | inlt  | 'inlt' does not suit 'channel'; choose from inlet, flue
            kiln1 | cold-junction | temperature | " "   | 'temperature' is missing
            """)
    void whatDoesNotSuitIsRefused(String board, String tool, String parameter, String value, String message) {
        assertThatThrownBy(() -> ToolCall.of(Plant.DRIVERS, plant.board(board), tool, Map.of(parameter, value)))
                .isInstanceOf(ToolCall.RefusedException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aChoiceTakesAnyLetterCase() throws Exception {
        Tool.Result result = ToolCall.of(Plant.DRIVERS, plant.board("kiln2"), "log", Map.of("channel", " FLUE"))
                .run(plant.site(), plant.lines(Trace.NONE), new Bystander(false));

        assertThat(result.history())
                .extracting(series -> series.gauge().signal())
                .containsExactly("flue");
    }

    @Test
    void aCancelledToolSendsNothing() throws Exception {
        ToolCall call = ToolCall.of(Plant.DRIVERS, plant.board("kiln1"), "beep", Map.of());

        assertThatThrownBy(() -> call.run(plant.site(), plant.lines(Trace.NONE), new Bystander(true)))
                .isInstanceOf(CancellationException.class);
        assertThat(plant.tap("kiln1").heard()).isEmpty();
    }

    private record Bystander(boolean isCancelled) implements Tool.Operator {
        @Override
        public boolean confirm(String instruction) {
            return false;
        }

        @Override
        public void report(String doing, int done, int total) {}
    }
}
