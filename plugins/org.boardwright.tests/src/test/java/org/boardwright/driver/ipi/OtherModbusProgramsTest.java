package org.boardwright.driver.ipi;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Our master and our slave, each against one that others wrote. */
@Timeout(120)
class OtherModbusProgramsTest {
    @Test
    void mbpollReadsAndWritesTheSimulator() throws LinkException, IOException {
        IpiSimulator board = new IpiSimulator(Rig.board(IpiDriverTest.FILE), Simulator.Start.COMMISSIONED);
        try (Bench bench = Bench.of(board)) {
            // mbpoll counts from 1, like the sheet's Modbus column: o80 is bit 161 of register 11.
            assertThat(mbpoll("-t 4 -r 11 -c 2 " + bench.port())).contains("[11]: 1 [12]: 0");
            assertThat(mbpoll("-t 4 -r 11 " + bench.port() + " 5 200")).contains("Written 2 references");
            assertThat(mbpoll("-t 0 -r 161 -c 3 " + bench.port())).contains("[161]: 1 [162]: 0 [163]: 1");
            assertThat(mbpoll("-t 0 -r 161 " + bench.port() + " 0 1")).contains("Written 2 references");
            assertThat(mbpoll("-t 3 -r 11 -c 2 " + bench.port())).contains("[11]: 6 [12]: 200");
            assertThat(mbpoll("-t 1 -r 38 " + bench.port())).containsPattern("\\[38]: [01]");
            assertThat(mbpoll("-t 4 -r 1 -c 4 " + bench.port())).contains("Illegal data address");
            assertThat(mbpoll("-t 4 -r 11 " + bench.port() + " 1 256")).contains("Illegal data value");

            assertThat(bench.tap().between(board::outputs)).containsOnly(entry(10, 6), entry(11, 200));
        }
    }

    @Test
    void theDriverCommissionsALibmodbusSlave(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("press.boards"), IpiDriverTest.FILE.replace("oil off", "oil on"));
        try (PtyPair cable = new PtyPair()) {
            Process slave = new ProcessBuilder(NativePrograms.of("ipi-slave", "-lmodbus"), cable.far())
                    .redirectErrorStream(true)
                    .start();
            try {
                assertThat(slave.inputReader().readLine()).isEqualTo("ready");

                Cli.Result download =
                        Cli.in(folder).run("download", "--yes", "--outputs", "--port", "b=" + cable.near());
                Cli.Result monitor =
                        Cli.in(folder).run("monitor", "--count", "1", "--format", "csv", "--port", "b=" + cable.near());

                assertThat(download.status())
                        .as(download.out() + download.err())
                        .isZero();
                assertThat(download.out())
                        .contains("4 verified", "input module 7")
                        .doesNotContain("output module 1");
                assertThat(slave.inputReader().lines().limit(2)).containsExactly("1 0", "1 8");
                assertThat(monitor.out()).contains(",x,guard,on,", ",x,start,off,", ",x,oil,on,");
            } finally {
                slave.destroyForcibly().onExit().join();
            }
        }
    }

    @Test
    void mbpollReadsAndWritesSimulateOverModbusTcp(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("press.boards"), IpiDriverTest.FILE);
        Cli boards = Cli.in(folder);
        CompletableFuture<Cli.Result> simulate = CompletableFuture.supplyAsync(
                () -> boards.run("simulate", "--port", "modbus-tcp://127.0.0.1:0"), work -> new Thread(work).start());
        try {
            Await.until("it listens", () -> boards.outSoFar().contains("Ctrl-C"));
            String number = boards.outSoFar().replaceAll("(?s).*modbus-tcp://127.0.0.1:(\\d+)\\. .*", "$1");
            String tcp = "-m tcp -p " + number;

            assertThat(Mbpoll.run(tcp + " -a 12", "-t 4 -r 11 127.0.0.1 5 200")).contains("Written 2 references");
            assertThat(Mbpoll.run(tcp + " -a 12", "-t 0 -r 161 -c 3 127.0.0.1")).contains("[161]: 1 [162]: 0 [163]: 1");
            assertThat(Mbpoll.run(tcp + " -a 13", "-t 4 -r 11 127.0.0.1")).contains("Target device failed to respond");
            assertThat(Cli.in(folder)
                            .run("scan", "--port", "modbus-tcp://127.0.0.1:" + number)
                            .err())
                    .containsOnlyOnce("Found ")
                    .contains("Found iPi at address 12");
            // The read of two words passes for a whole Modbus TCP frame, so the gateway answers it.
            Files.writeString(
                    folder.resolve("press.boards"), "bus b { port \"COM1\" baud 9600 } ipi x on b { address 12 }");
            assertThat(Cli.in(folder)
                            .run("plan", "--port", "tcp://127.0.0.1:" + number)
                            .err())
                    .contains("write modbus-tcp://127.0.0.1:" + number);
        } finally {
            boards.interrupt();
        }
        assertThat(simulate.join().status()).isZero();
    }

    private static String mbpoll(String arguments) throws IOException {
        return Mbpoll.run("-m rtu -a 12 -b 9600 -P none", arguments);
    }
}
