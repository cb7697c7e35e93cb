package org.boardwright.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.PtyPair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PortsTest {
    private static final Duration LONG = Duration.ofSeconds(30);

    @TempDir
    Path folder;

    @Test
    void everyByteValuePassesUnchanged() throws Exception {
        byte[] all = new byte[256];
        IntStream.range(0, all.length).forEach(value -> all[value] = (byte) value);
        try (Bench bench = Bench.of(Device.LOOPBACK);
                Link link = link(bench.port())) {
            link.write(all);
            assertThat(link.read(all.length, LONG)).isEqualTo(all);
        }
    }

    @Test
    void aPacedLineIsNeverFasterThanARealOne() throws Exception {
        LineSettings line = LineSettings.plain("", 19_200);
        try (Bench bench = Bench.paced(Device.LOOPBACK, line);
                Link link = link(bench.port())) {
            link.write(new byte[48]);
            assertThat(link.read(48, LONG)).hasSize(48);
            PtyPair.Traffic traffic = bench.cable().traffic();
            assertThat(traffic.bytes()).isEqualTo(96);
            assertThat(traffic.span()).isGreaterThan(Duration.ofMillis(49));
        }
    }

    @Test
    void aSilentPortEndsEachWait() throws Exception {
        try (PtyPair cable = new PtyPair();
                Link link = link(cable.near())) {
            assertThat(link.drain()).isEmpty();
            assertThat(link.read(1, Duration.ofMillis(30))).isEmpty();
        }
    }

    @Test
    void aMissingPortNamesThoseThatExist() {
        assertThatThrownBy(() -> link(folder.resolve("ttyUSB7").toString()))
                .isInstanceOf(LinkException.class)
                .hasMessageContainingAll("ttyUSB7 does not exist", "this machine has", "plug the adapter in");
    }

    @Test
    void whatIsNoSerialPortIsLeftUntouched() throws Exception {
        Path file = Files.writeString(folder.resolve("notes.txt"), "keep me");
        Path pipe = folder.resolve("pipe");
        run("mkfifo", pipe.toString());
        for (Path path : List.of(
                file, pipe, folder, Path.of("/dev/null"), Files.createSymbolicLink(folder.resolve("ttyUSB0"), file))) {
            assertThatThrownBy(() -> link(path.toString()))
                    .hasMessageContaining("is not a serial port, so it was left untouched");
        }
        assertThat(file).hasContent("keep me");
    }

    @Test
    void onePortUnderTwoNamesIsOpenedOnce() throws Exception {
        try (Bench bench = Bench.of(Device.LOOPBACK)) {
            String otherName = Path.of(bench.port()).toRealPath().toString();
            try (Link first = link(bench.port())) {
                assertThatThrownBy(() -> link(otherName)).hasMessageContaining("in use by this Boardwright");
                first.write(new byte[] {7});
                assertThat(first.read(1, LONG)).containsExactly(7);
            }
            link(otherName).close();
        }
    }

    @Test
    void aSecondBoardwrightIsRefusedUntilTheFirstDies() throws Exception {
        try (PtyPair cable = new PtyPair();
                DeviceServer server =
                        DeviceServer.start(LineSettings.plain("tcp://127.0.0.1:0", 9600), Device.LOOPBACK)) {
            List<String> ports = List.of(cable.near(), server.port());
            Process holder = start(
                    Holder.class, folder, Path.of(cable.near()).toRealPath().toString(), server.port() + "/");
            try {
                String library = holder.inputReader().readLine();
                assertThat(library)
                        .as("where the native library came from")
                        .startsWith(folder.resolve("boardwright").toString());
                for (String port : ports) {
                    assertThatThrownBy(() -> link(port))
                            .hasMessageContainingAll("is in use by another Boardwright", "close that first");
                }
            } finally {
                holder.destroyForcibly().waitFor();
            }
            for (String port : ports) {
                link(port).close();
            }
        }
    }

    @Test
    void aPulledAdapterFailsAtOnceAndCanComeBack() throws Exception {
        try (PtyPair cable = new PtyPair()) {
            try (Link link = link(cable.near())) {
                cable.unplug();
                assertThatThrownBy(() -> link.read(1, Duration.ZERO))
                        .hasMessageContaining("was lost; plug the adapter in again");
                assertThatThrownBy(() -> link.write(new byte[] {1})).hasMessageContaining("was lost");
            }
            cable.plugIn();
            link(cable.near()).close();
        }
    }

    @Test
    void aPortThatTakesNoBytesDoesNotHang() throws Exception {
        try (PtyPair cable = new PtyPair();
                Wire wire = Ports.open(LineSettings.plain(cable.near(), 4_000_000))) {
            assertThatThrownBy(() -> {
                        while (true) {
                            wire.write(new byte[1024]);
                        }
                    })
                    .hasMessageContaining("takes no more bytes");
        }
    }

    @Test
    void aPortWhoseTimeOutIsTakenAwayDoesNotHang() throws Exception {
        try (PtyPair cable = new PtyPair()) {
            try (Link link = link(cable.near())) {
                run("stty", "-F", cable.near(), "raw");
                assertThatThrownBy(() -> link.read(1, Duration.ofMillis(500)))
                        .hasMessageContainingAll("no longer keeps its time-out", "close the program");
            }
            try (Link again = link(cable.near())) {
                assertThat(again.read(1, Duration.ofMillis(200))).isEmpty();
            }
        }
    }

    @Test
    void aSuspendedProcessKeepsItsPort() throws Exception {
        try (PtyPair cable = new PtyPair();
                Link board = link(cable.far())) {
            Process listener = start(Listener.class, folder, cable.near());
            try {
                assertThat(board.read(1, LONG)).containsExactly(1);
                run("sh", "-c", "sleep 0.2; kill -STOP $0; sleep 2.5; kill -CONT $0; sleep 0.5", "" + listener.pid());
                board.write(new byte[] {7});
                assertThat(listener.inputReader().readLine()).isEqualTo("[7]");
            } finally {
                listener.destroyForcibly().waitFor();
            }
        }
    }

    @Test
    void theSpeedChangesWithoutReopening() throws Exception {
        try (PtyPair cable = new PtyPair();
                Wire wire = Ports.open(LineSettings.plain(cable.near(), 19_200))) {
            assertThat(wire.retune(LineSettings.plain(cable.near(), 1200))).isTrue();
            Process stty = new ProcessBuilder("stty", "-F", cable.near(), "speed").start();
            assertThat(stty.inputReader().readLine()).isEqualTo("1200");
        }
    }

    @Test
    void aDeviceServerCarriesBytesUntilItGoes() throws Exception {
        DeviceServer server = DeviceServer.start(LineSettings.plain("tcp://127.0.0.1:0", 9600), Device.LOOPBACK);
        try (Link link = link(server.port())) {
            link.write(new byte[] {0, -1, 13});
            assertThat(link.read(3, LONG)).containsExactly(0, -1, 13);
            server.close();
            assertThatThrownBy(() -> link.read(1, LONG)).hasMessageContaining("was lost");
        }
    }

    @Test
    void aMalformedServerAddressIsExplained() {
        for (String port : List.of("tcp://", "tcp://127.0.0.1", "tcp://127.0.0.1:70000", "udp://127.0.0.1:1")) {
            assertThatThrownBy(() -> link(port)).hasMessageContaining("write tcp://HOST:PORT");
        }
    }

    private static Link link(String port) throws LinkException {
        LineSettings settings = LineSettings.plain(port, 19_200);
        return new Link(Ports.open(settings), settings, Trace.NONE);
    }

    private static void run(String... command) throws Exception {
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }

    private static Process start(Class<?> program, Path cache, String... ports) throws IOException {
        ProcessBuilder java = new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java", "-XX:TieredStopAtLevel=1", program.getName());
        java.command().addAll(List.of(ports));
        java.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        java.environment().put("XDG_CACHE_HOME", cache.toString());
        return java.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    }

    /** Another process, which sends one byte and prints the answer. */
    static final class Listener {
        public static void main(String[] ports) throws Exception {
            try (Link link = link(ports[0])) {
                link.write(new byte[] {1});
                System.out.println(Arrays.toString(link.read(1, LONG)));
            }
        }
    }

    /** Another process, which opens ports and keeps them until its input ends. */
    static final class Holder {
        public static void main(String[] ports) throws Exception {
            List<Wire> held = new ArrayList<>();
            for (String port : ports) {
                held.add(Ports.open(LineSettings.plain(port, 9600)));
            }
            System.out.println(Files.readAllLines(Path.of("/proc/self/maps")).stream()
                    .filter(line -> line.endsWith("libjSerialComm.so"))
                    .map(line -> line.substring(line.indexOf('/')))
                    .findFirst()
                    .orElseThrow());
            System.in.readAllBytes();
            held.forEach(Wire::close);
        }
    }
}
