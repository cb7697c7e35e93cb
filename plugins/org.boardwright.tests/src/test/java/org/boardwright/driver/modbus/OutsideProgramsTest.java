package org.boardwright.driver.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.Simulator;
import org.boardwright.driver.Rig;
import org.boardwright.link.LinkException;
import org.boardwright.testkit.Await;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.Mbpoll;
import org.boardwright.testkit.NativePrograms;
import org.boardwright.testkit.PtyPair;
import org.boardwright.testkit.Pymodbus;
import org.boardwright.testkit.Ser2net;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver against slaves that others wrote, and the simulator against such a master, on pseudo-terminals and sockets. */
@Timeout(120)
class OutsideProgramsTest {
    /** It fits the 19 registers of the libmodbus slave. */
    private static final String FILE = """
            device d {
                numbering modicon
                max_read 12
                reading level input 30001 range 5 to 9
                setting trim holding 40002 s16 factor 0.1 range -10 to 10
                setting gain holding 40003 f32 low_first
                setting total holding 40005 u32
                setting label holding 40007 text 2
                setting speed holding 40009 bits 4 to 7 choices { slow = 3 fast = 9 }
                setting swapped holding 40010 swap_bytes
                output pump coil 290
            }
            bus b { port "COM1" line rs485 baud 9600 timeout 5000 ms }
            modbus x on b {
                device d address 12
                set trim -2.5 set gain 1.5 set total 100000 set label "ABC" set speed fast set swapped 258 set pump on
            }
            """;

    /** Worked out by hand: 1.5 is 3FC0 0000, and 100000 is 0001 86A0. */
    private static final String REGISTERS =
            "[2]: 0xFFE7 [3]: 0x0000 [4]: 0x3FC0 [5]: 0x0001 [6]: 0x86A0 [7]: 0x4142 [8]: 0x4300 [9]: 0x0090 [10]: 0x0201";

    private static final String RTU = "-m rtu -b 9600 -P none -a ";

    @TempDir
    Path folder;

    private void download(String file, String port) throws IOException {
        Files.writeString(folder.resolve("x.boards"), file);
        Cli.Result result = Cli.in(folder).run("download", "--yes", "--outputs", "--port", port);
        assertThat(result.out()).as(result.err()).contains("7 verified", "Wrote 7 settings");
    }

    private static void assertHeld(String line, String place) throws IOException {
        assertThat(Mbpoll.run(line, "-t 4:hex -r 2 -c 9 " + place)).contains(REGISTERS);
        assertThat(Mbpoll.run(line, "-t 0 -r 290 " + place)).contains("[290]: 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"serial", "tcp", "rfc2217"})
    void mbpollReadsWhatALibmodbusSlaveWasGiven(String way) throws IOException {
        String file = FILE.replace("address 12", "address 1");
        try (PtyPair cable = new PtyPair()) {
            Process slave = new ProcessBuilder(NativePrograms.of("modbus-peer", "-lmodbus"), "slave", cable.far())
                    .redirectErrorStream(true)
                    .start();
            try {
                assertThat(slave.inputReader().readLine()).isEqualTo("ready");
                if (way.equals("serial")) {
                    download(file, cable.near());
                } else {
                    try (Ser2net server =
                            new Ser2net(way.equals("tcp") ? Ser2net.Mode.RAW : Ser2net.Mode.RFC2217, cable.near(), 0)) {
                        download(file, server.port(way));
                    }
                }
                assertHeld(RTU + 1, cable.near());
            } finally {
                slave.destroyForcibly().onExit().join();
            }
        }
    }

    @Test
    void mbpollReadsWhatPymodbusWasGivenOverModbusTcp() throws IOException {
        try (Pymodbus slave = Pymodbus.tcp()) {
            download(FILE, slave.port());
            assertHeld("-m tcp -a 12 -p " + URI.create(slave.port()).getPort(), "127.0.0.1");
        }
    }

    /** mbpoll has no ASCII. */
    @Test
    void pymodbusIsDownloadedAndImportedInAscii() throws IOException {
        try (PtyPair cable = new PtyPair();
                Pymodbus slave = Pymodbus.ascii(cable)) {
            assertThat(slave.port()).isEqualTo(cable.far());
            download(FILE.replace("baud 9600", "baud 9600 framing ascii"), cable.near());

            assertThat(Cli.in(folder)
                            .run(
                                    "import",
                                    "--device",
                                    "d",
                                    "--address",
                                    "12",
                                    "--framing",
                                    "ascii",
                                    "--port",
                                    cable.near())
                            .out())
                    .contains(
                            "framing ascii",
                            "set trim -2.5",
                            "set gain 1.5",
                            "set total 100000",
                            "set label \"ABC\"",
                            "set speed fast");
        }
    }

    @Test
    void mbpollReadsAndWritesTheSimulatorWithinTheDescription() throws IOException, LinkException {
        String file = FILE.replace("max_read 12", "max_read 9 before { write holding 40100 7 }");
        try (Bench bench = Bench.of(Rig.simulator(file, Simulator.Start.COMMISSIONED))) {
            String line = RTU + 12;
            String port = bench.port();
            assertHeld(line, port);
            assertThat(Mbpoll.run(line, "-t 3 -r 1 " + port)).containsPattern("\\[1]: [5-9]");
            assertThat(Mbpoll.run(line, "-t 4:float -r 3 " + port + " 2.25")).contains("Written");
            assertThat(Mbpoll.run(line, "-t 4 -r 100 " + port + " 7")).contains("Written");
            for (String value : List.of("-r 2 PORT 101", "-r 9 PORT 64", "-r 100 PORT 8", "-r 1 -c 10 PORT")) {
                assertThat(Mbpoll.run(line, "-t 4 " + value.replace("PORT", port)))
                        .as(value)
                        .contains("Illegal data value");
            }
            for (String place : List.of("-r 1 PORT 5", "-r 4 PORT 5", "-r 10 -c 2 PORT", "-r 100 PORT")) {
                assertThat(Mbpoll.run(line, "-t 4 " + place.replace("PORT", port)))
                        .as(place)
                        .contains("Illegal data address");
            }
            Files.writeString(folder.resolve("x.boards"), file);
            assertThat(Cli.in(folder).run("plan", "--port", port).out())
                    .contains("2.25 → 1.5", "would write 1 setting");
        }
    }

    @Test
    void simulateServesBothKindsOverModbusTcp() throws IOException {
        Files.writeString(
                folder.resolve("x.boards"),
                FILE.replace("max_read 12", "write_with 16") + "ipi y on b { address 3 output o80 lamp on }");
        Cli boards = Cli.in(folder);
        CompletableFuture<Cli.Result> simulate = CompletableFuture.supplyAsync(
                () -> boards.run("simulate", "--port", "modbus-tcp://127.0.0.1:0"), work -> new Thread(work).start());
        try {
            Await.until("it listens", () -> boards.outSoFar().contains("Ctrl-C"));
            String tcp = "-m tcp -p " + boards.outSoFar().replaceAll("(?s).*modbus-tcp://127.0.0.1:(\\d+)\\. .*", "$1");

            assertHeld(tcp + " -a 12", "127.0.0.1");
            assertThat(Mbpoll.run(tcp + " -a 12", "-t 4 -r 2 127.0.0.1 5")).contains("Illegal function");
            assertThat(Mbpoll.run(tcp + " -a 3", "-t 4 -r 11 127.0.0.1")).contains("[11]: 1");
        } finally {
            boards.interrupt();
        }
        assertThat(simulate.join().status()).isZero();
    }
}
