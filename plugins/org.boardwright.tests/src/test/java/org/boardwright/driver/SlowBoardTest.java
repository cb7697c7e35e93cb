package org.boardwright.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.BoardSession;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Value;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Wire;
import org.boardwright.model.BoardConfig;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;

/** An iPi's replies to different words look alike, so it is the board on which a late one could mislead most. */
class SlowBoardTest {
    private static final String FILE = """
            bus b { port "COM1" baud %d %s }
            ipi x on b { address 7 output_modules 2 4 output o20 a on output o40 b off }
            """;

    @Test
    void theLongestAnswerTimeIsAwaitedAt300Baud() throws LinkException {
        String text = FILE.formatted(300, "");
        // Eight bytes take 267 ms to leave, then the iPi thinks for 155 ms.
        SlowWire wire = new SlowWire(text, Duration.ofMillis(267 + 155 + 34));

        assertThat(Rig.session(Rig.board(text), wire).poll(Optional.empty()))
                .containsEntry("a", new Sample.State(true));
        assertThat(wire.requests).isEqualTo(4);
    }

    @Test
    void noDelayMakesOneWordsReplyPassForAnothers() {
        String text = FILE.formatted(9600, "");
        BoardConfig board = Rig.board(text);
        int goodPolls = 0;
        for (int millis = 0; millis < 1600; millis += 20) {
            BoardSession session = Rig.session(board, new SlowWire(text, Duration.ofMillis(millis)));
            for (int poll = 0; poll < 4; poll++) {
                try {
                    assertThat(session.poll(Optional.empty()))
                            .as("%d ms", millis)
                            .containsEntry("a", new Sample.State(true))
                            .containsEntry("b", new Sample.State(false));
                    goodPolls++;
                } catch (LinkException failure) {
                    assertThat(millis).as(failure.getMessage()).isGreaterThan(155);
                }
            }
        }
        assertThat(goodPolls).isPositive();
    }

    @Test
    void theBusTimeoutAdmitsASlowLine() throws LinkException {
        String hasty = FILE.formatted(9600, "");
        String patient = FILE.formatted(9600, "timeout 300 ms");
        Duration delay = Duration.ofMillis(400);

        assertThatThrownBy(() -> Rig.session(Rig.board(hasty), new SlowWire(hasty, delay))
                        .read())
                .hasMessageContaining("'timeout'");
        assertThat(Rig.session(Rig.board(patient), new SlowWire(patient, delay))
                        .read()
                        .seen("output.o20"))
                .contains(Value.of(true));
    }

    @Test
    void aBoardKnownToBeSilentIsAskedOnceAndReadAgainWhenItIsBack() throws LinkException {
        String text = FILE.formatted(9600, "");
        Tap tap = new Tap(Rig.simulator(text, Simulator.Start.COMMISSIONED));
        BoardSession session = Rig.session(Rig.board(text), new MemoryWire(tap));
        tap.power(false);
        for (int requests : List.of(3, 4, 5)) {
            assertThatThrownBy(() -> session.poll(Optional.empty())).hasMessageContaining("no answer");
            assertThat(tap.heard()).hasSize(8 * requests);
        }

        tap.power(true);

        assertThat(session.poll(Optional.empty())).containsEntry("a", new Sample.State(true));
    }

    /** Every reply comes a fixed time after its request, on the wire's own clock. */
    private static final class SlowWire implements Wire {
        private final Device device;
        private final Duration delay;
        private final Deque<Map.Entry<Duration, Byte>> coming = new ArrayDeque<>();
        private Duration now = Duration.ZERO;
        private int requests;

        SlowWire(String text, Duration delay) {
            this.device = Rig.simulator(text, Simulator.Start.COMMISSIONED);
            this.delay = delay;
        }

        @Override
        public void write(byte[] bytes) {
            requests++;
            for (byte value : bytes) {
                for (byte answer : device.receive(Byte.toUnsignedInt(value))) {
                    coming.add(Map.entry(now.plus(delay), answer));
                }
            }
        }

        @Override
        public int read(byte[] into, int offset, int most, Duration wait) {
            if (coming.isEmpty() || coming.element().getKey().compareTo(now.plus(wait)) > 0) {
                pause(wait);
                return 0;
            }
            now = Collections.max(List.of(now, coming.element().getKey()));
            into[offset] = coming.remove().getValue();
            return 1;
        }

        @Override
        public void pause(Duration time) {
            now = now.plus(time);
        }

        @Override
        public void close() {}
    }
}
