package org.boardwright.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boardwright.cli.Cli;
import org.boardwright.dsl.ide.hover.Hovers;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.forms.pages.Typing;
import org.boardwright.model.elements.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A unit of the same kind means what the setting's own unit would. */
class ConversionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ipc52  | logger X                     | 2 min     | 120 s
            ipc52  | logger X                     | 0,5 H     | 1800 s
            ipc52  | logger X                     | 20000ms   | 20 s
            ipc52  | channel 0 a pt100 adjust X   | -2 K      | -2 °C
            ipc52  | pb_lines thermostat channel 8 a tc_k thermostat 0 follows a setpoint X hysteresis 5 °C | 773.15 K | 500 °C
            ipc52  | pb_lines thermostat channel 8 a tc_k thermostat 0 follows a setpoint 9 °C hysteresis X | 5 K | 5 °C
            io485  | watchdog X                   | 1.5 min   | 90 s
            io485  | input_filter X               | 0.04 s    | 40 ms
            io485  | counter up high_filter X     | 2000 µs   | 2 ms
            io485  | analog_out 1 a X             | 6125 mV   | 6.125 V
            io485  | temperature 1 a offset X     | 3 K       | 3 °C
            temp12 | pin C0 a adc vref X          | 2500 mV   | 2.5 V
            ipi    | answer_time X                | 0.1 s     | 100 ms
            """)
    void theBoardGetsTheSame(String family, String statements, String written, String meant) throws IOException {
        assertSame(Texts.board(family, statements), written, meant);
    }

    @ParameterizedTest
    @CsvSource({
        "timeout X,1.5 s,1500 ms",
        "length X,1.2 km,1200 m",
        "length X,100 ft,30.48 m",
        "length X,1234 mm,1.2340 m",
        "converter ilph pairs 1 termination X,0.12 kΩ,120 ohm"
    })
    void soDoesTheBus(String statement, String written, String meant) throws IOException {
        assertSame(
                "bus b { port \"COM1\" line rs485 baud 9600 " + statement + " } io485 k on b { address 1 }",
                written,
                meant);
    }

    @ParameterizedTest
    @CsvSource({
        "input_filter 1.500 s,AMBIGUOUS_NUMBER",
        "analog_out 1 a 1.500 mV,AMBIGUOUS_NUMBER",
        "watchdog 1500 ms,NOT_WHOLE",
        "watchdog 1 h,OUT_OF_RANGE",
        "watchdog 5 K,WRONG_UNIT",
        "analog_out 1 a 5 mA,WRONG_UNIT"
    })
    void nothingIsRoundedOrGuessed(String statement, ProblemCode code) {
        assertThat(Texts.project(Texts.board("io485", statement)).problems())
                .extracting(Problem::code)
                .containsExactly(code);
    }

    @Test
    void aHoverGivesTheConvertedValueAndAFormTakesTheUnit() {
        String text = Texts.board("ipc52", "logger 2 min");
        Project project = Texts.project(text);

        assertThat(Hovers.at(project, project.files().get(0), text.indexOf("min"))
                        .orElseThrow()
                        .facts())
                .extracting(fact -> fact.label() + ": " + fact.value())
                .contains("2 min: 120 s");
        assertThat(Typing.quantity("3min", "60 s", Unit.SECOND)).isEqualTo("3 min");
    }

    @Test
    void aListMayHaveMillivolts() throws IOException {
        Path file = Files.writeString(folder.resolve("a.boards"), Texts.board("io485", "analog_out 1 speed 1 V"));
        Cli cli = Cli.in(folder);
        String list = cli.run("iolist").out();
        Files.writeString(folder.resolve("list.csv"), list.replaceFirst("(?s)(speed.*?),1,", "$1,6500 mV,"));

        Cli.Result imported = cli.run("iolist", "--import", "list.csv");

        assertThat(Files.readString(file)).as(list + imported).contains("speed 6.5 V");
    }

    private void assertSame(String text, String written, String meant) throws IOException {
        Path file = Files.writeString(folder.resolve("written.boards"), text.replace("X", written));
        Files.writeString(folder.resolve("meant.boards"), text.replace("X", meant));
        Cli cli = Cli.in(folder);

        assertThat(cli.run("fmt", "written.boards").status()).isZero();
        assertThat(Files.readString(file)).contains(" " + written.replaceAll(".*\\d ?", ""));
        assertThat(Project.of(List.of(SourceFile.of(file, Files.readString(file))))
                        .problems())
                .isEmpty();
        JsonObject changes = cli.run("diff", "written.boards", "meant.boards", "--format", "json")
                .json();
        assertThat(changes.getAsJsonArray("boards")).isEmpty();
        assertThat(changes.getAsJsonArray("projectOnly")).isEmpty();
    }
}
