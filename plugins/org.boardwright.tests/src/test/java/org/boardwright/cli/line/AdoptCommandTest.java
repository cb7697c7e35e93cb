package org.boardwright.cli.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.MemoryWire;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdoptCommandTest {
    private static final String TEMPLATE = """
            bus kilns { port "COM1" line rs485 baud 19200 }
            template ipc52 card {
                logger 60 s
                channel 8 firing tc_k
                channel 9 flue tc_k
                pb_lines thermostat
                thermostat 0 follows firing setpoint 450 °C hysteresis 5 °C
            }
            """;
    private static final String BOARD = """
            ipc52 b on kilns from card {
                address 130 // by the door
            }
            """;

    @TempDir
    Path folder;

    private Simulator board;

    @Test
    void overridesATemplateAndLeavesItAlone() throws IOException {
        Cli cli = site(TEMPLATE + BOARD, "450", "470");
        inSetUpMode();

        Cli.Result preview = cli.run("adopt", "--board", "b", "--dry-run");
        assertThat(preview.out()).contains("Would be taken", "450 °C (842.0 °F) → 470 °C");
        assertThat(preview.status()).isEqualTo(4);
        assertThat(text()).isEqualTo(TEMPLATE + BOARD);

        assertThat(cli.run("adopt", "--board", "b").status()).isZero();
        assertThat(text())
                .startsWith(TEMPLATE)
                .contains("// by the door", "thermostat 0 follows firing setpoint 470 °C hysteresis 5 °C");
        assertThat(cli.run("adopt", "--board", "b").out()).contains("No difference");
        assertThat(folder.resolve(".boardwright")).doesNotExist();
    }

    @Test
    void takesNothingThatWasNotRead() throws IOException {
        Cli.Result result = site(TEMPLATE + BOARD, "450", "470").run("adopt", "--board", "b");
        assertThat(result.out()).contains("in RUN mode", "No difference");
        assertThat(text()).isEqualTo(TEMPLATE + BOARD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            logger 60 s | logger 120 s | logger 120 s
            flue tc_k | flue tc_s | channel 9 flue tc_s
            flue tc_k | flue tc_k idle | channel 9 flue tc_k idle
            channel 9 flue tc_k | '' | channel 9 flue off
            logger 60 s | logger 60 s channel 2 inlet pt100 | channel 2 channel_2 pt100
            """)
    void takesWhatRunModeReveals(String inFile, String onCard, String written) throws IOException {
        Cli.Result result = site(TEMPLATE + BOARD, inFile, onCard).run("adopt", "--board", "b");
        assertThat(result.status()).as(result.out()).isZero();
        assertThat(text().substring(TEMPLATE.length())
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty()))
                .containsExactlyInAnyOrder("ipc52 b on kilns from card {", "address 130 // by the door", written, "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            line rs485 baud 9600 | io485 b on l { address 1 relay 2 pump on } | pump on | pump off
            baud 9600 | ipi b on l { address 1 output o81 horn on } | horn on | horn off
            '' | temp12 b on l { pin C0 oven ds18b20 label "OVEN" } | OVEN | KILN
            '' | ip01 b on l { dots fixed opto output lamp on } | lamp on | lamp off
            """)
    void takesFromTheOtherFamilies(String line, String block, String inFile, String onBoard) throws IOException {
        String file = "bus l { port \"COM1\" " + line + " }\n" + block + "\n";
        Cli.Result result = site(file, inFile, onBoard).run("adopt", "--board", "b");
        assertThat(result.status()).as(result.out() + result.err()).isZero();
        assertThat(text()).isEqualTo(file.replace(inFile, onBoard));
    }

    @Test
    void leavesWhatWouldMakeAnErrorAndTakesTheRest() throws IOException {
        String onCard = (TEMPLATE + BOARD)
                .replace("60 s", "120 s")
                .replace("channel 8 firing tc_k", "")
                .replace("follows firing", "follows flue");
        Cli.Result result = site(TEMPLATE + BOARD, TEMPLATE + BOARD, onCard).run("adopt", "--board", "b");
        assertThat(result.out()).containsSubsequence("Taken into", "120 s", "Not taken", "would have an error");
        assertThat(result.status()).isEqualTo(4);
        assertThat(text()).contains("logger 120 s").doesNotContain("firing off");
    }

    /** 0x7FFF is the fault, and 8000 0000 is IEEE 754's negative zero. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s16 faults { lost = 0x7FFF } | u16 | 32767      | limit: 0 → lost
            f32                          | u32 | 2147483648 | limit: 0 → 0 (negative zero)
            """)
    void namesADevicesValueThatNoFileCanState(String type, String rawType, String raw, String line) throws IOException {
        String file = """
                bus l { port "COM1" line rs485 baud 9600 }
                device d { setting limit holding 0 %s }
                modbus b on l { device d address 1 set limit %s }
                """;
        String inFile = file.formatted(type, "0");
        Cli.Result result = site(inFile, inFile, file.formatted(rawType, raw)).run("adopt", "--board", "b");

        assertThat(result.out()).contains(line + " (the file cannot state that value; a download replaces it)");
        assertThat(result.status()).isEqualTo(4);
        assertThat(text()).isEqualTo(inFile);
    }

    @Test
    void refusesAnotherCardInSetUpMode() throws IOException {
        Cli cli = site(TEMPLATE + BOARD, "address 130", "address 131 channel 0 inlet pt100");
        inSetUpMode();
        Cli.Result result = cli.run("adopt", "--board", "b");
        assertThat(result.err()).contains("131", "not 130");
        assertThat(result.status()).isEqualTo(3);
        assertThat(text()).isEqualTo(TEMPLATE + BOARD);
    }

    private Cli site(String file, String inFile, String onBoard) throws IOException {
        Files.writeString(folder.resolve("site.boards"), file);
        BoardConfig held = Plant.site(file.replace(inFile, onBoard)).boards().get(0);
        board = Plant.DRIVERS.of(held.type()).simulate(held, Simulator.Start.COMMISSIONED);
        return Cli.in(folder).ports(settings -> new MemoryWire(board));
    }

    private void inSetUpMode() {
        board.follow(new NextStep("set-up-mode", "", Optional.empty()));
    }

    private String text() throws IOException {
        return Files.readString(folder.resolve("site.boards"));
    }
}
