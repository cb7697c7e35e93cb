package org.boardwright.cli.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.Simulator;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.link.DeviceServer;
import org.boardwright.link.LineSettings;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Await;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.PtyPair;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scan, import, restore and monitor, through jSerialComm and pseudo-terminals. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OnSiteTest {
    @TempDir
    Path folder;

    private final Plant plant = Plant.example();

    OnSiteTest() throws ProjectException {}

    @Test
    void scanFindsTwoCardsAndOffersValidText() throws Exception {
        try (Bench bench = Bench.of(plant.busOf("kiln1"))) {
            Cli.Result scan = Cli.in(folder)
                    .run("scan", "--port", bench.port(), "--type", "ipc52", "--baud", "19200", "--address", "0x80-130");

            assertThat(scan.status()).as(scan.err()).isZero();
            assertThat(scan.err())
                    .contains(" left", "Found IPC 52 at address 129, 19200 baud", "Found IPC 52 at address 130");
            assertThat(scan.out()).contains("    address 129\n    checksum on\n");
            assertThat(Plant.site(scan.out()).boards())
                    .extracting(BoardConfig::address)
                    .containsExactly(129, 130);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kiln2", "dryer", "pumps", "press", "door_display"})
    void anImportedFileIsFormattedAndPlansNoDifference(String name) throws Exception {
        BoardConfig board = plant.board(name);
        try (Bench bench = Bench.of(plant.busOf(name))) {
            List<String> words = new ArrayList<>(List.of(
                    "import",
                    "--type",
                    board.type().keyword(),
                    "--port",
                    bench.port(),
                    "--baud",
                    Integer.toString(board.bus().baud())));
            board.type()
                    .addresses()
                    .ifPresent(range -> words.addAll(List.of("--address", Integer.toString(board.address()))));
            Cli.Result imported = Cli.in(folder).run(words.toArray(String[]::new));
            assertThat(imported.status()).as(imported.err()).isZero();
            Files.writeString(folder.resolve("imported.boards"), imported.out());

            assertThat(Cli.in(folder).run("fmt", "--check").status())
                    .as(imported.out())
                    .isZero();
            Cli.Result plan = Cli.in(folder).run("plan");
            assertThat(plan.status()).as(plan.out() + plan.err()).isZero();
        }
    }

    @Test
    void downloadingABackupPutsEverySettingBack() throws Exception {
        String bus = "bus b { port \"p\" baud 19200 }\n";
        Path file = folder.resolve("kiln.boards");
        String before = bus + """
                ipc52 kiln on b { address 140 channel 8 zone tc_k adjust -1.5 °C pb_lines thermostat
                  thermostat 0 follows zone setpoint 850.2 °F hysteresis 5 °C
                  thermostat 7 follows 3 setpoint -12 °C hysteresis 1 °C limit 9 °C unused }""";
        Tap card = new Plant(Plant.site(before), Simulator.Start.FRESH).tap("kiln");
        try (Bench bench = Bench.of(card)) {
            Cli cli = Cli.in(folder);
            String port = "--port=b=" + bench.port();
            Files.writeString(file, before);
            cli.run("download", "--yes", port);
            String original =
                    cli.run("import", "--type", "ipc52", "--port", bench.port()).out();
            assertThat(original).contains("address 140", "850.2 °F", "thermostat 7");
            List<Path> earlier = backups();

            Files.writeString(file, bus + """
                    ipc52 kiln on b { address 141 channel 9 zone tc_s pb_lines thermostat
                      thermostat 7 follows zone setpoint 1000 °C hysteresis 8 °C }""");
            cli.run("download", "--yes", port);
            assertThat(cli.run("import", "--type", "ipc52", "--port", bench.port())
                            .out())
                    .contains("address 141");
            Path backup = backups().stream()
                    .filter(each -> !earlier.contains(each))
                    .findAny()
                    .orElseThrow();
            Cli.Result restored = cli.run("download", backup.toString(), "--yes", port);

            assertThat(restored.status()).as(restored.out() + restored.err()).isZero();
            assertThat(cli.run("import", "--type", "ipc52", "--port", bench.port())
                            .out())
                    .isEqualTo(original);
        }
    }

    @Test
    void monitorOutlastsAPulledAdapter() throws Exception {
        Cli cli = Cli.inCopyOfExample(folder);
        try (PtyPair cable = new PtyPair()) {
            LineSettings far = LineSettings.plain(cable.far(), 9600);
            CompletableFuture<Cli.Result> monitor;
            try (DeviceServer server = DeviceServer.start(far, plant.busOf("pumps"))) {
                monitor = inBackground(
                        cli,
                        "monitor",
                        "--board",
                        "pumps",
                        "--port",
                        "water=" + cable.near(),
                        "--interval",
                        "0.05",
                        "--format",
                        "csv");
                Await.until("a value", () -> cli.outSoFar().contains(",pumps,level,"));
                cable.unplug();
                assertThatThrownBy(server::await).hasMessageContaining("was lost");
            }
            Await.until("the loss shows", () -> cli.outSoFar().contains(",pumps,level,port failed,,LT-301,"));
            cable.plugIn();
            try (DeviceServer server = DeviceServer.start(far, plant.busOf("pumps"))) {
                Await.until("it resumes", () -> cli.errSoFar().contains("pumps answers again"));
                cli.interrupt();

                assertThat(monitor.join().status()).isZero();
                assertThat(monitor.join().out()).startsWith("time,board,signal,value,unit,tag,description\n");
            }
        }
    }

    @Test
    void simulateAnswersOnAPortUntilItIsStopped() throws Exception {
        Cli boards = Cli.inCopyOfExample(folder);
        try (PtyPair cable = new PtyPair()) {
            CompletableFuture<Cli.Result> simulate =
                    inBackground(boards, "simulate", "--bus", "KILNS", "--port", cable.far());
            Await.until("it answers", () -> boards.outSoFar().contains("Simulating kiln1, kiln2"));

            Cli.Result monitor = Cli.in(folder)
                    .run(
                            "monitor",
                            "--board",
                            "kiln1,kiln2",
                            "--port",
                            "kilns=" + cable.near(),
                            "--count",
                            "1",
                            "--format",
                            "csv");
            boards.interrupt();

            assertThat(monitor.status()).as(monitor.err()).isZero();
            assertThat(monitor.out())
                    .containsPattern("Z,kiln2,firing,\\d+(\\.\\d)?,°C,,\n")
                    .containsPattern("Z,kiln1,draught,[\\d.]+,Pa,,\n");
            assertThat(simulate.join().status()).isZero();
        }
    }

    @Test
    void bothPhasesOfACommissioningCanBePractised() throws Exception {
        PipedOutputStream keys = new PipedOutputStream();
        Cli card = Cli.inCopyOfExample(folder).input(new PipedInputStream(keys));
        CompletableFuture<Cli.Result> simulate =
                inBackground(card, "simulate", "--board", "kiln1", "--port", "tcp://127.0.0.1:0", "--fresh", "--modes");
        Await.until("it listens", () -> card.outSoFar().contains("Simulating"));
        String[] download = {
            "download", "--yes", "--board", "kiln1", "--port", card.outSoFar().split(" ")[3]
        };

        assertThat(Cli.in(folder).run(download).status()).isEqualTo(4);
        keys.write('\n');
        keys.close();
        Await.until("it has restarted", () -> card.outSoFar().contains("Now in RUN mode."));
        assertThat(Cli.in(folder).run(download).status()).isZero();

        card.interrupt();
        assertThat(simulate.join().status()).isZero();
    }

    @Test
    void aScanThroughADeviceServerClaimsNoSpeed() throws Exception {
        try (DeviceServer server =
                DeviceServer.start(LineSettings.plain("tcp://127.0.0.1:0", 4800), plant.busOf("door_display"))) {
            JsonObject found = Cli.in(folder)
                    .run("scan", "--port", server.port(), "--format", "json")
                    .json()
                    .getAsJsonArray("boards")
                    .get(0)
                    .getAsJsonObject();

            assertThat(found.get("type").getAsString()).isEqualTo("ip01");
            assertThat(List.of(found.get("baud"), found.get("parity"), found.get("address")))
                    .allMatch(JsonElement::isJsonNull);
        }
    }

    private List<Path> backups() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(".boardwright/backups"))) {
            return files.filter(file -> file.toString().endsWith(".boards")).toList();
        }
    }

    private static CompletableFuture<Cli.Result> inBackground(Cli cli, String... words) {
        return CompletableFuture.supplyAsync(() -> cli.run(words), task -> new Thread(task).start());
    }
}
