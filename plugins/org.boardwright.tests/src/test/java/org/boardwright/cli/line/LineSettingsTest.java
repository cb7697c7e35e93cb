package org.boardwright.cli.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.boardwright.cli.Cli;
import org.boardwright.core.line.Lease;
import org.boardwright.core.line.PortLines;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.link.LineSettings;
import org.boardwright.link.LinkException;
import org.boardwright.link.Trace;
import org.boardwright.link.WireOpener;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.ipi.IpiType;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bus's settings and its port, on their way from files and options to the line. No port is opened here. */
class LineSettingsTest {
    private static final String GATEWAY = """
            bus g { port "modbus-tcp://gateway" }
            ipi one on g { address 1 }
            ipi two on g { address 2 }
            """;

    @TempDir
    Path folder;

    private final List<LineSettings> opened = new ArrayList<>();
    private final WireOpener recorder = settings -> {
        opened.add(settings);
        throw new LinkException("not opened");
    };

    @Test
    void bitsAndFramingReachTheLineAndAreWrittenBack() {
        Project project = Project.of(List.of(SourceFile.of(
                Path.of("a.boards"),
                "bus b { port \"COM1\" baud 9600 parity even data_bits 7 stop_bits 2 framing ASCII }")));
        BusConfig bus = BusConfig.of((Bus) project.blocks().get(0), IpiType.TYPE);
        LineSettings line = PortLines.settingsOf(bus);

        assertThat(project.problems()).isEmpty();
        assertThat(line.speed()).isEqualTo("9600 baud, 7 data bits, even parity, 2 stop bits");
        assertThat(line.framing()).isEqualTo(LineSettings.Framing.ASCII);
        assertThat(bus.text()).contains("    data_bits 7\n    stop_bits 2\n    framing ascii\n");
    }

    @Test
    void theNewKeywordsStayNames() {
        assertThat(Plant.site("""
                                bus framing { port "COM1" baud 9600 data_bits 8 stop_bits 1 framing rtu }
                                ipi stop_bits on framing { address 1 input i80 data_bits input i81 ascii output o80 framing on }
                                """).boards()).extracting(BoardConfig::name).containsExactly("stop_bits");
    }

    @Test
    void modbusTcpNeedsNoSerialSettingsAndInventsNone() throws IOException {
        Files.writeString(folder.resolve("a.boards"), GATEWAY);

        assertThat(Cli.in(folder).run("validate", "--strict").status()).isZero();
        assertThat(Plant.site(GATEWAY).buses().get(0).text())
                .isEqualTo("bus g {\n    port \"modbus-tcp://gateway\"\n}\n");
        assertThat(Cli.in(folder).run("sheet").out()).contains("as the gateway").doesNotContain("9600");
    }

    @Test
    void aSerialBusLeavesItsAdapterBehindOnModbusTcp() throws IOException {
        Files.writeString(
                folder.resolve("a.boards"),
                "bus g { port \"COM1\" line rs485 baud 9600 echo on direction rts } ipi one on g { address 1 }");
        Cli.in(folder).ports(recorder).run("plan", "--port", "modbus-tcp://gateway");

        assertThat(opened)
                .isNotEmpty()
                .allMatch(line -> line.framing() == LineSettings.Framing.TCP && !line.echo() && !line.rtsDirection());
    }

    @ParameterizedTest
    @CsvSource({"plan", "download", "monitor"})
    void anOverrideThatDoesNotFitIsRefusedBeforeAnyPortOpens(String command) throws IOException {
        Cli cli = Cli.inCopyOfExample(folder).ports(recorder);
        Cli.Result option = cli.run(command, "--port", "kilns=modbus-tcp://gateway");
        Files.writeString(
                Files.createDirectories(folder.resolve(".boardwright")).resolve("ports.local"),
                "water=modbus-tcp://gateway\n");
        Cli.Result local = cli.run(command, "--board", "pumps");

        assertThat(option.status()).isEqualTo(2);
        assertThat(option.err())
                .contains("the bus kilns would be on modbus-tcp://gateway, but the IPC 52 does not speak Modbus");
        assertThat(local.err()).contains("the IO485 does not speak Modbus");
        assertThat(opened).isEmpty();
    }

    @Test
    void onlyModbusBoardsAreSimulatedOnModbusTcp() {
        Cli.Result result = Cli.in(Cli.EXAMPLE).run("simulate", "--bus", "kilns", "--port", "modbus-tcp://127.0.0.1:0");

        assertThat(result.err()).contains("the IPC 52 does not speak Modbus");
    }

    @Test
    void aBusWithoutASpeedGetsNoSerialPort() throws IOException {
        Files.writeString(folder.resolve("a.boards"), GATEWAY);

        assertThat(Cli.in(folder).ports(recorder).run("plan", "--port", "COM3").err())
                .contains("has no speed; add 'baud'");
        try (Lease lease = new PortLines(recorder, Trace.NONE)
                .lease(Plant.site(GATEWAY).boards().get(0).onPort("COM3"))) {
            assertThatThrownBy(() -> lease.use(link -> link)).hasMessageContaining("has no speed");
        }
        assertThat(opened).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"scan", "import"})
    void aSearchThroughAGatewayIsForModbusBoards(String command) {
        Cli.Result result =
                Cli.in(folder).ports(recorder).run(command, "--port", "modbus-tcp://gateway", "--type", "ip01");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("the IP01 does not speak Modbus");
        assertThat(opened).isEmpty();
    }

    @Test
    void aScanOpensAtTheSpeedThatWasAskedFor() {
        Cli.in(folder).ports(recorder).run("scan", "--port", "rfc2217://box:4001", "--type", "io485", "--baud", "4800");

        assertThat(opened).extracting(LineSettings::baud).containsExactly(4800);
    }

    @ParameterizedTest
    @CsvSource({"scan, --stop-bits, 2", "scan, --data-bits, 7", "import, --framing, ascii"})
    void aSearchIsHeldToWhatTheBoardAllows(String command, String option, String value) {
        Cli.Result result =
                Cli.in(folder).ports(recorder).run(command, "--port", "COM3", "--type", "ipi", option, value);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("no iPi can be set like that", "--data-bits 8; --stop-bits 1; --framing rtu");
        assertThat(opened).isEmpty();
    }
}
