package org.boardwright.core.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boardwright.driver.Script.bytes;
import static org.boardwright.driver.Script.hex;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.boardwright.cli.Cli;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.store.Status;
import org.boardwright.driver.Rig;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.testkit.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Another master's frames on our line. The file wants the lamp on, and the board has it off. */
class OtherMasterTest {
    private static final String FILE = "bus b { port \"COM1\" baud 9600 } ipi x on b { address 12 output o80 lamp on }";
    private static final String WARNING = "another master uses this line";

    /** One word with its lowest bit set, from our own slave. */
    private static final String LOOKS_LIKE_ON = hex("0C 03 02 00 01 54 45");

    private static Device lampOff() {
        return Rig.simulator(FILE.replace("lamp on", "lamp off"), Simulator.Start.COMMISSIONED);
    }

    /** A plan makes 18 requests, and the second reads the lamp. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReplyJustBeforeOursIsNeverTakenAsTrue(boolean oursComesLater) {
        for (int reply = 0; reply < 18; reply++) {
            int struck = reply;

            BoardReport plan = new Rig(
                            FILE, new Intruded(lampOff(), LOOKS_LIKE_ON, count -> count == struck, oursComesLater))
                    .plan(true);

            assertThat(Rig.differences(plan)).as("reply %d", reply).containsEntry("output.o80", "off");
            assertThat(plan.warnings()).singleElement().asString().contains(WARNING, "COM1");
        }
    }

    @Test
    void theLastReplyOfADownloadIsCheckedToo() {
        Device board = lampOff();
        Device neverSwitches = value -> {
            byte[] answer = board.receive(value);
            if (answer.length > 0) {
                hex("0C 0F 00 A0 00 01 01 00 6F 17").chars().forEach(board::receive);
            }
            return answer;
        };

        BoardReport result =
                new Rig(FILE, new Intruded(neverSwitches, LOOKS_LIKE_ON, count -> count == 20, true)).download(true);

        assertThat(Rig.differences(result)).containsEntry("output.o80", "off");
        assertThat(result.warnings()).singleElement().asString().contains(WARNING);
    }

    @Test
    void aLiveValueIsNeverTheOtherMasters() throws LinkException {
        Rig rig = new Rig(FILE, new Intruded(lampOff(), LOOKS_LIKE_ON, count -> count == 1, true));

        assertThat(rig.poll(Optional.empty())).containsEntry("lamp", "off");
    }

    @Test
    void twoWrongReadingsThatAgreeVerifyNothing() {
        BoardReport plan = new Rig(FILE, new Intruded(lampOff(), LOOKS_LIKE_ON, count -> true, false)).plan(true);

        assertThat(plan.count(Status.VERIFIED)).isZero();
        assertThat(plan.failure().orElseThrow()).contains(WARNING);
    }

    @Test
    void steadyTrafficWithOtherSlavesMakesEachReadingTwo() throws LinkException {
        String traffic = hex("05 03 00 00 00 01 85 8E") + hex("05 03 02 00 07 08 46");
        Rig rig = new Rig(FILE, new Intruded(lampOff(), traffic, count -> true, false));

        assertThat(rig.poll(Optional.empty())).containsEntry("lamp", "off");
        assertThat(rig.sent()).isEqualTo((hex("0C 03 00 00 00 02 C5 16") + hex("0C 03 00 0A 00 01 A5 15")).repeat(2));
        assertThat(rig.imported()).contains(WARNING, "output o80 output_80 off");
    }

    @Test
    void anotherProtocolHasTheSameGuard() {
        String file = "bus b { port \"COM1\" line rs485 baud 9600 } io485 x on b { address 2 relay 1 pump on }";
        Rig rig = new Rig(
                file,
                new Intruded(Rig.simulator(file, Simulator.Start.COMMISSIONED), ">eRF5\r", count -> count == 0, false));

        BoardReport plan = rig.plan(true);

        assertThat(plan.count(Status.VERIFIED)).isOne();
        assertThat(plan.warnings()).singleElement().asString().contains(WARNING);
        assertThat(rig.sent()).matches("(>frF3..\r){2}");
    }

    @Test
    @Timeout(60)
    void aProgramThatHoldsThePortWithoutALockIsNamed(@TempDir Path folder) throws IOException, LinkException {
        Files.writeString(folder.resolve("x.boards"), FILE);
        try (Bench bench = Bench.of(new Intruded(lampOff(), LOOKS_LIKE_ON, count -> count == 1, false))) {
            Process holder = new ProcessBuilder("sleep", "60")
                    .redirectInput(Path.of(bench.port()).toFile())
                    .start();
            try {
                Cli.Result monitor = Cli.in(folder)
                        .run(
                                "monitor",
                                "--count",
                                "2",
                                "--interval",
                                "0",
                                "--format",
                                "csv",
                                "--port",
                                "b=" + bench.port());

                assertThat(monitor.out()).contains(",x,lamp,off,").doesNotContain(",x,lamp,on,");
                assertThat(monitor.err()).containsOnlyOnce(WARNING).contains("sleep (process " + holder.pid() + ")");
            } finally {
                holder.destroyForcibly().onExit().join();
            }
        }
    }

    /** Puts foreign bytes before chosen replies. Ours follow at once, or only once somebody waits 10 ms for them. */
    private static final class Intruded implements Device {
        private final Device board;
        private final String foreign;
        private final IntPredicate struck;
        private final boolean oursComesLater;
        private final Deque<byte[]> held = new ArrayDeque<>();
        private int replies;

        Intruded(Device board, String foreign, IntPredicate struck, boolean oursComesLater) {
            this.board = board;
            this.foreign = foreign;
            this.struck = struck;
            this.oursComesLater = oursComesLater;
        }

        @Override
        public byte[] receive(int value) {
            byte[] answer = board.receive(value);
            if (answer.length == 0) {
                return answer;
            }
            held.add(answer);
            if (!struck.test(replies++)) {
                return held.remove();
            }
            return bytes(foreign + (oursComesLater ? "" : new String(held.remove(), StandardCharsets.ISO_8859_1)));
        }

        @Override
        public byte[] elapse(Duration quiet) {
            board.elapse(quiet);
            return held.isEmpty() || quiet.toMillis() < 10 ? new byte[0] : held.remove();
        }
    }
}
