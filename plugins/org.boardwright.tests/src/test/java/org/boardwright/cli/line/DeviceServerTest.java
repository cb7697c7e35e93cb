package org.boardwright.cli.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Wire;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Await;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.Plant;
import org.boardwright.testkit.ScriptedServer;
import org.boardwright.testkit.Ser2net;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole commands through device servers, most of them ser2net. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DeviceServerTest {
    /** 2303 tenths of °F are 08 FF. */
    private static final String KILN = """
            bus b { port "p" baud 19200 timeout 300 ms }
            ipc52 kiln on b { address 140 channel 8 zone tc_k pb_lines thermostat
              thermostat 0 follows zone setpoint 230.3 °F hysteresis 5 °C }""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"RAW, tcp", "RFC2217, rfc2217"})
    void aSetPointWithAByteFfArrives(Ser2net.Mode mode, String scheme) throws Exception {
        Tap card = freshKiln();
        try (Bench bench = Bench.of(card);
                Ser2net server = new Ser2net(mode, bench.port(), 0)) {
            Cli.Result download = Cli.in(folder).run("download", "--yes", "--port=b=" + server.port(scheme));

            assertThat(card.heard()).as(download.err()).containsSequence(0x08, 0xFF);
            assertThat(imported(card)).contains("setpoint 230.3 °F");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TELNET", "RFC2217"})
    void telnetIsRecognisedBeforeAnyWrite(Ser2net.Mode mode) throws Exception {
        Tap card = freshKiln();
        try (Bench bench = Bench.of(card);
                Ser2net server = new Ser2net(mode, bench.port(), 0)) {
            Cli.Result download = Cli.in(folder).run("download", "--yes", "--port=b=" + server.port("tcp"));

            assertThat(download.status()).isNotZero();
            assertThat(download.out() + download.err())
                    .contains("is in telnet mode", "write " + server.port("rfc2217"))
                    .doesNotContain("cable");
            assertThat(card.heard()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kiln1", "dryer", "pumps", "press", "door_display"})
    void everyDriverWorksThroughRfc2217(String name) throws Exception {
        Plant plant = Plant.example();
        try (Bench bench = Bench.of(plant.busOf(name));
                Ser2net server = new Ser2net(Ser2net.Mode.RFC2217, bench.port(), 0)) {
            Cli.Result poll = poll(plant.board(name), server.port("rfc2217"));

            assertThat(poll.status()).as(poll.out() + poll.err()).isZero();
        }
    }

    /** The first poll of each driver is cut after its first byte. */
    @ParameterizedTest
    @ValueSource(strings = {"kiln1", "dryer", "pumps", "press", "door_display"})
    void everyDriverSurvivesALossInsideAnExchange(String name) throws Exception {
        Plant plant = Plant.example();
        Device bus = plant.busOf(name);
        try (ScriptedServer server = new ScriptedServer((client, number) -> {
            InputStream input = client.getInputStream();
            bus.elapse(Duration.ofSeconds(1));
            for (int value = input.read(); value >= 0 && number > 1; value = input.read()) {
                client.getOutputStream().write(bus.receive(value));
                if (input.available() == 0) {
                    client.getOutputStream().write(bus.elapse(Duration.ofMillis(20)));
                }
            }
        })) {
            Cli.Result poll = poll(plant.board(name), server.port("tcp"));

            assertThat(poll.status()).as(poll.out() + poll.err()).isZero();
        }
    }

    /** The card waits for the rest of the set-point, and would take the next command for it. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLossInsideAWriteLeavesTheRightValue(boolean byteArrived) throws Exception {
        Tap card = freshKiln();
        AtomicBoolean cut = new AtomicBoolean();
        try (ScriptedServer server = new ScriptedServer((client, number) -> {
            InputStream input = client.getInputStream();
            for (int value = input.read(); value >= 0; value = input.read()) {
                if (value == 0xFF && !cut.getAndSet(true)) {
                    if (byteArrived) {
                        card.receive(value);
                    }
                    return;
                }
                client.getOutputStream().write(card.receive(value));
            }
        })) {
            Cli.Result download = Cli.in(folder).run("download", "--yes", "--port=b=" + server.port("tcp"));

            assertThat(cut).isTrue();
            assertThat(imported(card))
                    .as(download.out() + download.err())
                    .contains("setpoint 230.3 °F hysteresis 5 °C");
        }
    }

    @ParameterizedTest
    @CsvSource({"RAW, tcp", "RFC2217, rfc2217"})
    void aDownloadGoesOnAfterTheServerClosedDuringItsQuestion(Ser2net.Mode mode, String scheme) throws Exception {
        Tap card = freshKiln();
        try (Bench bench = Bench.of(card);
                Ser2net server = new Ser2net(mode, bench.port(), 1)) {
            AtomicBoolean asked = new AtomicBoolean();
            InputStream slowYes = new InputStream() {
                private final InputStream yes = new ByteArrayInputStream("y\n".getBytes(StandardCharsets.UTF_8));

                @Override
                public int read() throws IOException {
                    if (!asked.getAndSet(true)) {
                        Await.until("the server has closed the idle connection", () -> !server.hasClient());
                    }
                    return yes.read();
                }
            };
            Cli.Result download =
                    Cli.in(folder).typing("").input(slowYes).run("download", "--port=b=" + server.port(scheme));

            assertThat(asked).isTrue();
            assertThat(download.out() + download.err()).doesNotContain("lost");
            assertThat(imported(card)).contains("setpoint 230.3 °F");
        }
    }

    @Test
    void aScanChangesTheSpeedThroughRfc2217() throws Exception {
        Device board = Plant.example().busOf("pumps");
        List<Bench> made = new ArrayList<>();
        Device at4800 = new Device() {
            @Override
            public byte[] receive(int value) {
                return speedOf(made.get(0).port()).equals("4800") ? board.receive(value) : new byte[0];
            }

            @Override
            public byte[] elapse(Duration quiet) {
                return board.elapse(quiet);
            }
        };
        try (Bench bench = Bench.of(at4800);
                Ser2net server = new Ser2net(Ser2net.Mode.RFC2217, bench.port(), 0)) {
            made.add(bench);
            Cli.Result scan = Cli.in(folder)
                    .run(
                            "scan",
                            "--port",
                            server.port("rfc2217"),
                            "--type",
                            "io485",
                            "--baud",
                            "19200,4800",
                            "--address",
                            "1",
                            "--timeout",
                            "150");

            assertThat(scan.out()).as(scan.err()).contains("baud 4800").doesNotContain("The device server sets");
        }
    }

    @Test
    void aServerThatTakesOneClientIsNamed() throws Exception {
        try (Bench bench = Bench.of(freshKiln());
                Ser2net server = new Ser2net(Ser2net.Mode.RAW, bench.port(), 0);
                Socket first = new Socket(InetAddress.getLoopbackAddress(), server.number())) {
            first.getOutputStream().write(74);
            assertThat(first.getInputStream().read()).isEqualTo(74);

            assertThat(failure(server.port("tcp"))).contains("\"Port already in use\"", "one client at a time");
        }
    }

    @ParameterizedTest
    @CsvSource({"RAW, tcp", "RFC2217, rfc2217"})
    void aServerWhoseDeviceIsGoneIsQuoted(Ser2net.Mode mode, String scheme) throws Exception {
        freshKiln();
        try (Ser2net server = new Ser2net(mode, folder.resolve("gone").toString(), 0)) {
            assertThat(failure(server.port(scheme))).contains("said \"Device open failure", "the server's serial port");
        }
    }

    @Test
    void plainTelnetCannotBeSet() throws Exception {
        try (Bench bench = Bench.of(freshKiln());
                Ser2net server = new Ser2net(Ser2net.Mode.TELNET, bench.port(), 0)) {
            assertThat(failure(server.port("rfc2217"))).contains("speaks telnet, but refuses RFC 2217");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kiln1", "dryer", "pumps", "press"})
    void aLongReplyThatIsHandedOverWholeIsAwaited(String name) throws Exception {
        Plant plant = Plant.example();
        BoardConfig board = plant.board(name);
        Cli cli = Cli.inCopyOfExample(folder);
        for (String file : List.of("kilns.boards", "clay.boards")) {
            Path path = folder.resolve(file);
            Files.writeString(
                    path,
                    Files.readString(path)
                            .replaceAll("baud \\d+", "baud 4800")
                            .replaceAll("4800(\\s+parity)", "300$1"));
        }
        Cli.Result plan = cli.ports(settings -> new WholeReplies(plant.busOf(name), settings))
                .run("monitor", "--board", board.name(), "--count", "1");

        assertThat(plan.status()).as(plan.out() + plan.err()).isZero();
    }

    /** As a radio link: nothing of a reply comes before its last byte has been on the wire. */
    private static final class WholeReplies implements Wire {
        private final MemoryWire wire;
        private final LineSettings settings;
        private final Deque<Byte> reply = new ArrayDeque<>();
        private Duration due = Duration.ZERO;

        WholeReplies(Device device, LineSettings settings) {
            this.wire = new MemoryWire(device);
            this.settings = settings;
        }

        @Override
        public void write(byte[] bytes) throws LinkException {
            wire.write(bytes);
        }

        @Override
        public int read(byte[] into, int offset, int most, Duration wait) {
            if (reply.isEmpty()) {
                byte[] whole = new byte[1024];
                int length = wire.read(whole, 0, whole.length, wait);
                for (int index = 0; index < length; index++) {
                    reply.add(whole[index]);
                }
                due = settings.wireTime(length);
            }
            due = due.minus(wait);
            int count = 0;
            while (due.compareTo(Duration.ZERO) <= 0 && count < most && !reply.isEmpty()) {
                into[offset + count++] = reply.remove();
            }
            return count;
        }

        @Override
        public void pause(Duration time) {
            due = due.minus(time);
            wire.pause(time);
        }

        @Override
        public void close() {
            wire.close();
        }
    }

    private Tap freshKiln() throws IOException {
        Files.writeString(folder.resolve("kiln.boards"), KILN);
        return new Plant(Plant.site(KILN), Simulator.Start.FRESH).tap("kiln");
    }

    private Cli.Result poll(BoardConfig board, String port) throws IOException {
        return Cli.inCopyOfExample(folder)
                .run(
                        "monitor",
                        "--board",
                        board.name(),
                        "--count",
                        "1",
                        "--port=" + board.bus().name() + "=" + port);
    }

    private String failure(String port) {
        Cli.Result plan = Cli.in(folder).run("plan", "--port=b=" + port);
        assertThat(plan.status()).isNotZero();
        return (plan.out() + plan.err()).replaceAll("\\s+", " ");
    }

    private String imported(Tap card) {
        return Cli.in(folder)
                .ports(settings -> new MemoryWire(card))
                .run("import", "--type", "ipc52", "--port", "p")
                .out();
    }

    private static String speedOf(String port) {
        try {
            return new ProcessBuilder("stty", "-F", port, "speed")
                    .start()
                    .inputReader()
                    .readLine();
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }
}
