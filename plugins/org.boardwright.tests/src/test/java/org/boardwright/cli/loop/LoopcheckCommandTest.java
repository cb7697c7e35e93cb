package org.boardwright.cli.loop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.boardwright.cli.Cli;
import org.boardwright.cli.Main;
import org.boardwright.link.MemoryWire;
import org.boardwright.testkit.Await;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.Tap;
import org.boardwright.testkit.WiredBoard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopcheckCommandTest {
    private static final String FILE = """
            bus water { port "COM1" line rs485 baud 9600 }
            io485 pumps on water {
                address 1
                input 1 full tag "LSH-1" description "Tank full"
                relay 2 pump off
                analog_in 1 level current_4_20 scale 0 to 4 "m" tag "LT-1"
                temperature 1 inlet
            }
            """;

    @TempDir
    Path folder;

    private final WiredBoard board = new WiredBoard(Plant.site(FILE).boards().get(0));
    private final Tap tap = new Tap(board);
    private Cli cli;

    @BeforeEach
    void writeProject() throws IOException {
        Files.writeString(folder.resolve("site.boards"), FILE);
        cli = Cli.in(folder).ports(settings -> new MemoryWire(tap));
    }

    private Cli.Result run(String options) {
        return cli.run(("loopcheck " + options).split(" "));
    }

    private Cli.Result answering(String answers, String options) {
        cli.input(new ByteArrayInputStream(answers.getBytes(UTF_8)));
        return run(options);
    }

    private String heard() {
        return new String(tap.heard(), ISO_8859_1);
    }

    @Test
    void aScriptGetsZeroOrFourAndTheHistoryBothResults() {
        Cli.Result pass = run("--board pumps --signal lt-1 --expect 12mA --tolerance 0,04");
        Cli.Result fail = run("--signal inlet --expect 25 --remark bath");

        assertThat(pass.out()).isEqualTo("level LT-1: passed, expected 2 ± 0.01 m (12 mA), read 2.000 m\n");
        assertThat(pass.status()).isZero();
        assertThat(fail.status()).isEqualTo(4);
        assertThat(cli.run("history").out())
                .contains(
                        "Loop check of level (LT-1) on analog input 1: passed",
                        "Expected 25 ± 2 °C, read 20.0 °C",
                        "Remark: bath");
        assertThat(cli.run("history", "--format", "json").json().toString())
                .contains("\"kind\":\"loopcheck\"", "\"terminal\":\"temperature 1\",\"result\":\"fail\"");
    }

    @Test
    void aProbeFaultNeverPassesAndASilentBoardLeavesNoResult() {
        board.probe = "AAA";
        assertThat(run("--signal inlet --expect 20 --tolerance 9999").status()).isEqualTo(4);
        assertThat(answering("p\n", "--signal inlet").err())
                .contains("inlet cannot pass. It gives no value: probe fault.");

        tap.power(false);
        assertThat(run("--signal level --expect 2").status()).isEqualTo(3);
        assertThat(answering("p\n", "--signal level").status()).isEqualTo(3);
        assertThat(cli.run("history").out()).doesNotContain("passed", "level");
    }

    @Test
    void aWalkRecordsEachResultMovesNothingAndNextTimeLeavesOutWhatPassed() {
        Cli.Result first = answering("p\nn\ns later\n8 mA\np\n12 mA\npass\nf\nloose wire\n", "--board pumps");

        assertThat(first.err())
                .contains(
                        "[1/3] full  LSH-1 · Tank full", "It did not move", "It reads 2.000 m, not 1 ± 0.04 m (8 mA)");
        assertThat(first.out()).isEqualTo("""
                full LSH-1: skipped, read off; later
                level LT-1: passed, expected 2 ± 0.04 m (12 mA), read 2.000 m
                inlet: failed, read 20.0 °C; loose wire
                pumps: 1 passed, 1 failed, 2 open.
                Add --outputs to check 1 output.
                """);
        assertThat(first.status()).isEqualTo(4);
        assertThat(heard()).doesNotContain("W", "Z");

        assertThat(answering("s\ns\n", "--board pumps").out())
                .contains("its last result stands", "1 passed, 1 failed")
                .doesNotContain("level");
    }

    @Test
    void aContactOnAnotherTerminalIsNoticedWhileTheUserWatches() throws Exception {
        try (PipedOutputStream keys = new PipedOutputStream()) {
            cli.typing("").variable("NO_COLOR", "1").input(new PipedInputStream(keys));
            CompletableFuture<Cli.Result> result =
                    CompletableFuture.supplyAsync(() -> run("--signal full"), task -> new Thread(task).start());
            Await.until("the live value", () -> cli.errSoFar().contains("Now off"));
            board.inputs = "10";
            Await.until("the warning", () -> cli.errSoFar().contains("moved instead: input 5"));
            keys.write("f swapped\n".getBytes(UTF_8));
            keys.flush();

            assertThat(result.join().out())
                    .contains(
                            "full LSH-1: failed, read off; swapped – Another terminal moved instead: input 5, which the file does not name (off → on).");
        }
    }

    @Test
    void anOutputMovesOnlyAfterAYesAndIsPutBackWhenTheInputEnds() {
        assertThat(answering("\np\n", "--signal pump --outputs").err()).contains("It has not been switched");
        assertThat(heard()).doesNotContain("W");

        Cli.Result result = answering("y\n", "--signal pump --outputs");
        assertThat(result.err()).contains("Switch pump of pumps on? [y/N]", "pump is put back");
        assertThat(result.status()).isEqualTo(4);
        assertThat(heard()).containsSubsequence(">eW02", ">eW00");

        assertThat(answering("y\np\n", "--signal pump --outputs").status()).isZero();
        assertThat(board.relays).isEqualTo("00");
    }

    /** A process that is started in the background inherits an ignored SIGINT, so env gives it the default. */
    @Test
    void aRealCtrlCPutsTheOutputBack() throws Exception {
        try (Bench bench = Bench.of(board)) {
            Files.writeString(
                    folder.resolve("site.boards"), FILE.replace("COM1\"", bench.port() + "\" timeout 5000 ms"));
            Process process = new ProcessBuilder(
                            "env",
                            "--default-signal=INT",
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "loopcheck",
                            "--signal",
                            "pump",
                            "--outputs")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            try {
                process.getOutputStream().write("y\n".getBytes(UTF_8));
                process.getOutputStream().flush();
                Await.until("the relay is on", () -> board.relays.equals("02"));
                new ProcessBuilder("sh", "-c", "kill -INT " + process.pid())
                        .start()
                        .waitFor();
                Await.until("the command ends", () -> !process.isAlive());

                assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                        .contains("pump is put back");
                assertThat(process.exitValue()).isEqualTo(4);
                assertThat(board.relays).isEqualTo("00");
            } finally {
                process.destroyForcibly();
            }
        }
    }

    @Test
    void aSimulationStoresNothing() {
        assertThat(run("--simulate --signal inlet --expect 18 --tolerance 5").status())
                .isZero();
        assertThat(folder.resolve(".boardwright")).doesNotExist();
        assertThat(heard()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --expect 1                          | name it with --signal
            --signal level --tolerance 1        | go with --expect
            --signal lvl --expect 1             | it has full, pump, level, inlet
            --signal level --expect 5V          | in m or in mA
            --signal pump                       | add --outputs
            --signal pump --expect on --outputs | only a person
            """)
    void aMistakeSendsNothing(String options, String advice) {
        Cli.Result result = run(options);

        assertThat(result.err()).contains(advice);
        assertThat(result.status()).isEqualTo(2);
        assertThat(heard()).isEmpty();
    }
}
