package org.boardwright.cli.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.boardwright.cli.Cli;
import org.boardwright.cli.Commands;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Ports;
import org.boardwright.testkit.Await;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitorCommandTest {
    @TempDir
    Path folder;

    @Test
    void jsonLinesTellNumbersStatesAndFaultsApart() throws Exception {
        Plant plant = Plant.example();
        plant.tap("press").power(false);

        Cli.Result result = Cli.inCopyOfExample(folder)
                .ports(settings -> new MemoryWire(plant.at(settings.port())))
                .run("monitor", "--board", "pumps,press", "--count", "1", "--format", "json");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).startsWith("press on /dev/ttyS1: ");
        assertThat(result.out())
                .containsPattern(
                        "\\{\"time\":\"[-\\dT:.]+Z\",\"board\":\"pumps\",\"signal\":\"level\",\"value\":[\\d.]+,\"unit\":\"m\",\"fault\":null,\"tag\":\"LT-301\",\"description\":\"Water tank, level\"}\n")
                .contains("\"signal\":\"pump_a\",\"value\":true,")
                .contains(
                        "\"signal\":\"guard_closed\",\"value\":null,\"unit\":\"\",\"fault\":\"no answer\",\"tag\":null,\"description\":null}");
    }

    @Test
    void aUnitStaysTextInCsv() throws IOException {
        Files.writeString(folder.resolve("a.boards"), """
                bus b { port "p" line rs485 baud 9600 }
                io485 io on b { address 1 analog_in 1 level voltage scale 0 to 6 "=1,\\"x" }""");

        Cli.Result result =
                Cli.in(folder).run("monitor", "--simulate", "--count", "2", "--interval", "0", "--format", "csv");

        assertThat(result.out().lines()).hasSize(3).first().isEqualTo("time,board,signal,value,unit,tag,description");
        assertThat(result.out()).endsWith(",\"'=1,\"\"x\",,\n");
        assertThat(folder.resolve(".boardwright")).doesNotExist();
    }

    @Test
    void theLiveTableGivesTheScreenBackAndLeavesItsLastValues() throws IOException {
        Cli cli = Cli.inCopyOfExample(folder).typing("").variable("NO_COLOR", "1");
        CompletableFuture<Cli.Result> monitor = CompletableFuture.supplyAsync(
                () -> cli.run("monitor", "--simulate", "--board", "pumps"), task -> new Thread(task).start());
        Await.until(
                "a value is drawn",
                () -> Pattern.compile("pump_a +on").matcher(cli.outSoFar()).find());
        cli.interrupt();

        String[] screens = monitor.join().out().split("\u001B\\[\\?1049l");
        assertThat(monitor.join().status()).isZero();
        assertThat(screens[0]).contains("Ctrl-C stops.");
        assertThat(screens[1])
                .startsWith("pumps  IO485")
                .containsPattern("level +[\\d.]+ m")
                .doesNotContain("\u001B");
    }

    @Test
    void itEndsWhenNobodyReadsItsOutput() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                closed,
                OutputStream.nullOutputStream(),
                Terminal.Attended.NONE,
                Map.of());

        assertThat(Commands.run(
                        new Context(terminal, Cli.EXAMPLE, Ports::open),
                        "monitor",
                        "--simulate",
                        "--board",
                        "pumps",
                        "--format",
                        "csv"))
                .isZero();
    }

    @Test
    void anEncoderAloneIsWarnedOfBeforeTheFirstPoll(@TempDir Path project) throws IOException {
        Files.writeString(
                project.resolve("a.boards"),
                "bus b { port \"COM1\" line rs485 baud 9600 } io485 belt on b { address 1 encoder }");

        String err = Cli.in(project)
                .run("monitor", "--simulate", "--outputs", "--count", "1", "--trace")
                .err();

        assertThat(err)
                .startsWith("belt: ")
                .containsSubsequence("both analog outputs to 0 V", "analog outputs 0 and 0");
        assertThat(Cli.in(project).run("monitor", "--simulate", "--count", "1").err())
                .isEmpty();
    }
}
