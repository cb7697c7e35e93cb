package org.boardwright.cli.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.boardwright.cli.Cli;
import org.boardwright.cli.Main;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.Status;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.dsl.project.Project;
import org.boardwright.link.Device;
import org.boardwright.link.MemoryWire;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real process on a pseudo-terminal, stopped by a real signal in the middle of a command. */
class InterruptedDownloadTest {
    private static final String FILE = """
            bus b { port "COM1" baud 19200 }
            ipc52 kiln on b {
                address 130 channel 8 firing tc_k pb_lines thermostat
                thermostat 0 follows firing setpoint 850 °C hysteresis 5 °C
            }
            """;
    private static final int SET_SETPOINT = 0x53;

    @TempDir
    Path folder;

    private final Ipc52Simulator card = new Ipc52Simulator(new Ipc52Simulator.Switches(false, false, true, false));

    /** Returns the process's exit status and output. */
    private Cli.Result downloadUntil(String signal) throws Exception {

        CompletableFuture<Process> process = new CompletableFuture<>();
        Device signalling = value -> {
            if (value == SET_SETPOINT) {
                signal(signal, process.join());
            }
            return card.receive(value);
        };
        try (Bench bench = Bench.of(signalling)) {
            // The slack covers the time that the signal takes to send.
            Files.writeString(
                    folder.resolve("kiln.boards"), FILE.replace("COM1\"", bench.port() + "\" timeout 5000 ms"));
            process.complete(new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "download",
                            "--yes")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start());
            String out = new String(process.join().getInputStream().readAllBytes(), UTF_8);
            return new Cli.Result(process.join().waitFor(), out, "");
        }
    }

    private static void signal(String name, Process process) {
        try {
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid() + "; sleep 0.3")
                    .start()
                    .onExit()
                    .join();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** TERM is handled like INT, which a process started in the background ignores. */
    @Test
    void aStopFinishesTheCommandOnTheWireAndReports() throws Exception {
        Cli.Result result = downloadUntil("TERM");
        assertThat(card.memory().setpoints[0]).isEqualTo(15_620);
        assertThat(card.memory().hystereses[0]).isZero();
        assertThat(result.out()).contains("Written and verified", "Different: not written", "cancelled");
        assertThat(result.status()).isEqualTo(4);
    }

    @Test
    void aKilledDownloadLeavesAWholeBackupAndARecordThatClaimsNothing() throws Exception {
        downloadUntil("KILL");
        Site site = Project.load(folder).site().orElseThrow();
        ProjectStore store = ProjectStore.of(folder, site);
        BoardConfig board = site.boards().get(0);
        assertThat(Project.load(store.backups(board).get(0).file()).hasErrors()).isFalse();
        assertThat(store.record(board).results().values())
                .isNotEmpty()
                .allMatch(entry -> entry.status() == Status.UNKNOWN);

        Cli.Result next = Cli.in(folder).ports(settings -> new MemoryWire(card)).run("download", "--yes");
        assertThat(next.err()).isEmpty();
        assertThat(List.of(card.memory().setpoints[0], card.memory().hystereses[0], card.memory().pbFunction))
                .containsExactly(15_620, 90, 3);
    }
}
