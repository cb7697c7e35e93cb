package org.boardwright.cli.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.cli.Cli;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Ports;
import org.boardwright.link.WireOpener;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BoardType;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineCommandsTest {
    private static final WireOpener NO_PORT = settings -> {
        throw new AssertionError("opened " + settings.port());
    };

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scan                                          | --port is missing
            scan --port p --type ipc53                    | choose from ipc52, temp12, io485, ipi, ip01
            scan --port p --type io485 --baud 14400       | no IO485 can be set like that
            scan --port p --address 1-                    | a range such as 1-16
            scan --port p --address 99999999999           | a range such as 1-16
            scan --port p --timeout -1                    | 0 to 60000 milliseconds
            import --port p --type ipc52 --address 5      | --address 128 to 255
            import --port p --type ipi --address 0        | --address 1 to 255
            import --port p --type ip01 --address 1       | no --address
            import --port p --type io485 --parity even    | --parity none
            import --port p --type ip01 --board a{b       | a name has letters
            monitor --count 0                             | give 1 or more
            monitor --interval -1                         | 0 to 86400 seconds
            monitor --interval 1e999999999                | 0 to 86400 seconds
            simulate --port p                             | --bus is missing; choose from
            simulate --port p --bus oven                  | no board is on a bus of that name
            simulate --port p --bus kilns --fresh         | --board kiln1
            """)
    void wrongUsageOpensNoPort(String words, String message) throws IOException {
        Cli.Result result = Cli.inCopyOfExample(folder).ports(NO_PORT).run(words.split(" "));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(result.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scan --port",
                "import --type ip01 --port",
                "monitor --board pumps --port",
                "simulate --bus water --port"
            })
    void aFileIsNoPort(String words) throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "keep me");

        Cli.Result result = Cli.inCopyOfExample(folder)
                .run(Stream.concat(Stream.of(words.split(" ")), Stream.of(file.toString()))
                        .toArray(String[]::new));

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("is not a serial port");
        assertThat(file).hasContent("keep me");
    }

    @Test
    void aSilentLineFailsTheScan() {
        Cli.Result result = Cli.in(folder)
                .ports(settings -> new MemoryWire(value -> new byte[0]))
                .run("scan", "--port", "p", "--format", "json");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.json().getAsJsonArray("boards")).isEmpty();
        assertThat(result.json().get("error").getAsString()).startsWith("no board answered on p; check");
    }

    @Test
    void importNeverGuessesAmongBoards() throws ProjectException {
        Plant plant = Plant.example();
        Cli cli = Cli.in(folder).ports(settings -> new MemoryWire(plant.busOf(settings.port())));

        assertThat(cli.run("import", "--port", "kiln1").err()).contains("2 boards answered; choose one");
        assertThat(cli.run("import", "--port", "dryer", "--type", "ipi").err())
                .contains("another kind of board: /TEMP12");
        assertThat(cli.run("import", "--port", "pumps", "--type", "io485", "--address", "9")
                        .err())
                .contains("'boardwright scan' finds");
        assertThat(cli.run("import", "--port", "pumps", "--board", "pümpe").out())
                .contains("io485 pümpe on pümpe_bus {\n    address 1\n");
    }

    @ParameterizedTest
    @MethodSource("org.boardwright.model.BoardTypes#all")
    void aSimulatedImportIsValid(BoardType family) {
        Cli.Result result = Cli.in(folder).ports(NO_PORT).run("import", "--simulate", "--type", family.keyword());

        assertThat(Plant.site(result.out()).boards())
                .extracting(BoardConfig::type)
                .containsExactly(family);
    }

    @Test
    void portsAreListedWithTheirStableNames() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, out, Terminal.Attended.NONE, Map.of());

        new PortsCommand()
                .print(
                        List.of(
                                new Ports.Info("/dev/ttyUSB0", "FT232R\u001B", Optional.of("/dev/serial/by-id/usb-A1")),
                                new Ports.Info("COM3", "", Optional.empty())),
                        terminal);

        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("""
                Port          Description  Stable name
                /dev/ttyUSB0  FT232R\uFFFD      /dev/serial/by-id/usb-A1
                COM3                       -
                """);
    }
}
