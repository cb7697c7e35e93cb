package org.boardwright.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boardwright.modbus.DataTable.COIL;
import static org.boardwright.modbus.DataTable.DISCRETE;
import static org.boardwright.modbus.DataTable.HOLDING;
import static org.boardwright.modbus.DataTable.INPUT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.boardwright.cli.Cli;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.Ports;
import org.boardwright.link.Trace;
import org.boardwright.testkit.PtyPair;
import org.boardwright.testkit.Pymodbus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Our master in the ASCII and TCP framings, against a slave that others wrote. */
@Timeout(120)
class PymodbusTest {
    private static final String FILE =
            "bus b { port \"COM1\" baud 9600 } ipi x on b { address 12 input_modules 0 input i05 guard output o81 lamp on }";

    @Test
    void everyFunctionInAscii() throws IOException, LinkException {
        try (PtyPair cable = new PtyPair();
                Pymodbus slave = Pymodbus.ascii(cable)) {
            assertThat(slave.port()).isEqualTo(cable.far());
            everyFunction(LineSettings.plain(cable.near(), 9600).framed(LineSettings.Framing.ASCII));
        }
    }

    @Test
    void everyFunctionAndEveryCommandOverTcp(@TempDir Path folder) throws IOException, LinkException {
        Files.writeString(folder.resolve("x.boards"), FILE);
        try (Pymodbus slave = Pymodbus.tcp()) {
            String port = slave.port();

            Cli.Result plan = Cli.in(folder).run("plan", "--outputs", "--port", port);
            Cli.Result download = Cli.in(folder).run("download", "--yes", "--outputs", "--port", port);
            Cli.Result monitor = Cli.in(folder).run("monitor", "--count", "1", "--format", "csv", "--port", port);
            Cli.Result scan = Cli.in(folder).run("scan", "--port", port, "--address", "11-12");
            Cli.Result imported = Cli.in(folder).run("import", "--port", port, "--type", "ipi", "--address", "12");
            Cli.Result wrongScheme = Cli.in(folder).run("plan", "--port", port.replace("modbus-", ""));

            assertThat(wrongScheme.err()).contains("write " + port);
            assertThat(plan.status()).as(plan.out() + plan.err()).isEqualTo(4);
            assertThat(download.status()).as(download.out() + download.err()).isZero();
            assertThat(download.out()).contains("2 verified");
            assertThat(monitor.out()).contains(",x,guard,on,", ",x,lamp,on,");
            assertThat(scan.out()).contains(port, "address 12").doesNotContain("address 11");
            assertThat(imported.out()).contains(port, "output o81 output_81 on", "output o80 output_80 off");
            everyFunction(LineSettings.plain(port, 9600));
        }
    }

    private static void everyFunction(LineSettings line) throws LinkException {
        try (Link link = new Link(Ports.open(line), line, Trace.NONE)) {
            Master master = new Master(link, new Target(12, Duration.ofSeconds(5), Duration.ZERO, ""));

            assertThat(master.ask(Request.read(INPUT, 100, 125)))
                    .isEqualTo(
                            new Answer.Values(IntStream.range(100, 225).boxed().toList()));
            assertThat(List.of(
                            master.ask(Request.writeSingle(HOLDING, 20, 0xFF00)),
                            master.ask(Request.writeMultiple(HOLDING, 21, List.of(0x0A0D, 0))),
                            master.ask(Request.writeSingle(COIL, 16 * 22 + 15, 1)),
                            master.ask(Request.writeMultiple(COIL, 16 * 22, List.of(1, 0, 1, 0, 0, 0, 0, 0, 1)))))
                    .containsOnly(new Answer.Written());
            assertThat(master.ask(Request.read(HOLDING, 20, 3)))
                    .isEqualTo(new Answer.Values(List.of(0xFF00, 0x0A0D, 0x8105)));
            assertThat(master.ask(Request.read(COIL, 16 * 22, 3))).isEqualTo(new Answer.Values(List.of(1, 0, 1)));
            assertThat(master.ask(Request.read(DISCRETE, 36, 2))).isEqualTo(new Answer.Values(List.of(0, 1)));
            assertThat(master.ask(Request.read(HOLDING, 300, 1))).isEqualTo(new Answer.Refused(2));
        }
    }
}
