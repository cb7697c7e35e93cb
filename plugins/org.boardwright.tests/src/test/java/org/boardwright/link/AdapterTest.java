package org.boardwright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.NativePrograms;
import org.boardwright.testkit.PtyPair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A USB adapter's latency and RS-485 mode. The kernel's part is played by usb-adapter.c. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AdapterTest {
    private static final long MILLISECOND = 1_000_000;

    @TempDir
    Path folder;

    @Test
    void theTimerIsLoweredWithoutRootAndPutBack() throws Exception {
        assertThat(openAndClose(false, Map.of())).containsExactly("refused", "timer 1 ms", "open", "timer 16 ms");
    }

    @Test
    void rtsDirectionIsRefusedWithoutAnRs485Mode() throws Exception {
        List<String> events = openAndClose(true, Map.of());
        assertThat(events).doesNotContain("open").contains("timer 16 ms");
        assertThat(events).last().asString().contains("its driver has no RS-485 mode, so RTS would stay on");
    }

    /** Flags 3 are the mode with RTS on while sending; 4 is RTS on after sending. */
    @Test
    void thePortsOwnRs485SettingsArePutBack() throws Exception {
        assertThat(openAndClose(true, Map.of("RS485", "yes")))
                .containsSubsequence("rs485 flags 3, delay 0", "open", "rs485 flags 4, delay 7");
    }

    @Test
    void speedAndModesArePutBack() throws Exception {
        try (PtyPair cable = new PtyPair()) {
            stty(cable, "2400", "sane");
            String before = stty(cable, "-a");
            Wire wire = Ports.open(LineSettings.plain(cable.near(), 19_200).withBits(8, 2));
            String open = stty(cable, "-a");
            wire.close();

            assertThat(open).contains("speed 19200", " cstopb", " -echo ");
            assertThat(stty(cable, "-a")).isEqualTo(before);
        }
    }

    @Test
    void aSlowAdapterIsToldOfOnce() throws Exception {
        long beat = RoundTrips.BEAT.toNanos();
        Device adapter = value -> {
            LockSupport.parkNanos(beat - Math.floorMod(System.nanoTime(), beat));
            return new byte[] {(byte) value};
        };
        List<String> advice = new ArrayList<>();
        WireOpener opener = Ports.advising(advice::add);
        try (Bench bench = Bench.of(adapter)) {
            LineSettings settings = LineSettings.plain(bench.port(), 19_200);
            for (int opening = 0; opening < 2; opening++) {
                try (Link link = new Link(opener.open(settings), settings, Trace.NONE)) {
                    while (link.latency().filter(Latency::slow).isEmpty()) {
                        link.write(new byte[] {1});
                        link.read(1, Duration.ofSeconds(30));
                    }
                }
            }
        }
        assertThat(advice).singleElement().asString().contains("up to 16 ms", "latency_timer", "Device Manager");
    }

    @Test
    void onlyABeatIsBlamedOnTheAdapter() {
        Random random = new Random(16);
        assertThat(everKeepsBeat(() -> (1 + random.nextInt(3)) * 16 * MILLISECOND + random.nextInt(1_000_000)))
                .isTrue();
        assertThat(everKeepsBeat(() -> MILLISECOND)).as("a quick line").isFalse();
        assertThat(everKeepsBeat(() -> 25 * MILLISECOND)).as("a slow board").isFalse();
        assertThat(everKeepsBeat(() -> random.nextLong(MILLISECOND, 60 * MILLISECOND)))
                .as("a busy computer")
                .isFalse();
    }

    @Test
    void linuxShowsTheTimer() throws IOException {
        SystemTerminal terminal = new SystemTerminal(folder);
        assertThat(terminal.latencyTimer()).isEmpty();
        Files.writeString(Files.createDirectory(folder.resolve("device")).resolve("latency_timer"), "16\n");
        assertThat(terminal.latencyTimer()).contains(Duration.ofMillis(16));
        assertThat(new Latency("COM3", Duration.ofMillis(2), Optional.of(Duration.ofMillis(1)), false).advice())
                .isEmpty();
    }

    private static boolean everKeepsBeat(LongSupplier roundTrip) {
        RoundTrips trips = new RoundTrips();
        long now = 0;
        for (int count = 0; count < 1000 && !trips.keepsBeat(); count++) {
            long start = now;
            now += roundTrip.getAsLong();
            trips.sent(start);
            trips.received(start, now);
        }
        return trips.keepsBeat();
    }

    private static String stty(PtyPair cable, String... words) throws Exception {
        ProcessBuilder stty = new ProcessBuilder("stty", "-F", cable.near());
        stty.command().addAll(List.of(words));
        return String.join(" ", stty.start().inputReader().lines().toList());
    }

    private List<String> openAndClose(boolean rts, Map<String, String> variables) throws Exception {
        try (PtyPair cable = new PtyPair()) {
            ProcessBuilder java = new ProcessBuilder(
                    System.getProperty("java.home") + "/bin/java",
                    "-XX:TieredStopAtLevel=1",
                    Opener.class.getName(),
                    cable.near(),
                    Boolean.toString(rts));
            java.environment().putAll(variables);
            java.environment().put("CLASSPATH", System.getProperty("java.class.path"));
            java.environment().put("XDG_CACHE_HOME", folder.toString());
            java.environment().put("LD_PRELOAD", NativePrograms.of("usb-adapter", "-shared -fPIC"));
            return java.redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .inputReader()
                    .lines()
                    .toList();
        }
    }

    /** Another process, which opens a port and closes it. */
    static final class Opener {
        public static void main(String[] words) {
            try {
                Wire wire = Ports.open(new LineSettings(
                        words[0],
                        9600,
                        LineSettings.Parity.NONE,
                        Boolean.parseBoolean(words[1]),
                        false,
                        Duration.ZERO));
                System.out.println("open");
                wire.close();
            } catch (LinkException refused) {
                System.out.println(refused.getMessage());
            }
        }
    }
}
