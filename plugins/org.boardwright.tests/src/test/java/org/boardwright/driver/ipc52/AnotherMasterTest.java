package org.boardwright.driver.ipc52;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.store.Verdict;
import org.boardwright.driver.Rig;
import org.boardwright.driver.Script;
import org.boardwright.driver.ipc52.simulator.Ipc52Simulator;
import org.boardwright.dsl.Texts;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnotherMasterTest {
    private static final String FILE = "checksum on channel 0 a pt100";
    /** Command 32 to card 131 as two wires carry it, with the answer 24.0 °C. */
    private static final String ON_TWO_WIRES = "83 83 20 20 02 02 00 00 00 00 0F 00 00 00 00 0F";

    private final Ipc52Simulator card = Kiln.commissioned(FILE).card;

    @ParameterizedTest
    @ValueSource(strings = {ON_TWO_WIRES, "83 20 02 00 00 00 0F 00 00 00 00 0F"})
    void itsCommandIsProofAndMakesEachReadingTwo(String foreign) throws LinkException {
        AtomicInteger names = new AtomicInteger();
        Device line = value -> {
            byte[] answer = card.receive(value);
            return value == 0x82 && names.getAndIncrement() == 0 ? Kiln.HEX.parseHex(foreign + " 82") : answer;
        };
        Rig rig = new Rig(Texts.board("ipc52", FILE), line);

        BoardReport plan = rig.plan(false);

        assertThat(plan.verdict()).isEqualTo(Verdict.DONE);

        assertThat(rig.sent()).endsWith(Script.hex("82 1F 01 0F 82 18 01 08").repeat(2));
        names.set(0);
        assertThat(rig.imported()).contains("another master");
    }

    @Test
    void aValidAnswerJustBeforeOursIsNoLiveValue() throws LinkException {
        // 99.9 °C on channel 0, and the sum of its nibbles.
        byte[] foreign = Kiln.HEX.parseHex("00 03 0E 07" + " 00".repeat(146) + " 01 08");
        AtomicReference<byte[]> ours = new AtomicReference<>();
        MemoryWire memory = new MemoryWire(value -> {
            byte[] answer = card.receive(value);
            if (answer.length == 1 + foreign.length
                    && ours.compareAndSet(null, Arrays.copyOfRange(answer, 1, answer.length))) {
                System.arraycopy(foreign, 0, answer, 1, foreign.length);
            }
            return answer;
        });

        Map<String, Sample> samples =
                Rig.session(Kiln.board(FILE), new Delayed(memory, ours)).poll(Optional.empty());

        assertThat(((Sample.Measured) samples.get("a")).value().intValue()).isBetween(60, 70);
        assertThat(((Sample.Measured) samples.get("a.max")).value().intValue()).isBetween(60, 70);
    }

    /** Hands the held answer over once, after the look that ends the exchange has found nothing. */
    private static final class Delayed implements Wire {
        private final Wire wire;
        private final AtomicReference<byte[]> held;
        private int emptyLooks;

        Delayed(Wire wire, AtomicReference<byte[]> held) {
            this.wire = wire;
            this.held = held;
        }

        @Override
        public void write(byte[] bytes) throws LinkException {
            wire.write(bytes);
        }

        @Override
        public int read(byte[] into, int offset, int most, Duration wait) throws LinkException {
            byte[] answer = held.get();
            if (answer != null && wait.isZero() && ++emptyLooks == 2) {
                System.arraycopy(answer, 0, into, offset, answer.length);
                return answer.length;
            }
            return wire.read(into, offset, most, wait);
        }

        @Override
        public void close() {
            wire.close();
        }
    }
}
