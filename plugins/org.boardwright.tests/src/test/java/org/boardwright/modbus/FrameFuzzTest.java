package org.boardwright.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boardwright.modbus.DataTable.COIL;
import static org.boardwright.modbus.DataTable.HOLDING;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.boardwright.core.driver.BoardException;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Wire;
import org.boardwright.modbus.slave.Slave;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultyWire;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded: real frames with bytes changed, cut and repeated, for the master's parsers and the slave's. */
@Timeout(120)
class FrameFuzzTest {
    private static final int CASES = 2000;

    /** The longest frame of any framing, which is in ASCII. */
    private static final int LONGEST_FRAME = 513;

    private static final List<Request> REQUESTS = List.of(
            Request.read(HOLDING, 0, 2),
            Request.read(HOLDING, 0, 125),
            Request.read(COIL, 3, 20),
            Request.writeMultiple(COIL, 3, List.of(1, 0, 1)),
            Request.writeMultiple(HOLDING, 3, List.of(1, 0xFFFF)));

    @ParameterizedTest
    @MethodSource("org.boardwright.modbus.FramingTest#lines")
    void theMasterEndsWithAnAnswerOrAFailureWhateverComes(LineSettings line) throws LinkException {
        Random random = new Random(line.framing().ordinal());
        Set<String> endings = new HashSet<>();
        for (int count = 0; count < CASES; count++) {
            Request request = REQUESTS.get(count % REQUESTS.size());
            Stream stream =
                    new Stream(mutated(good(line, request, Fault.Direction.FROM_BOARD), random), count % 100 == 0);
            try {
                endings.add(
                        Registers.master(stream, line).ask(request).getClass().getSimpleName());
            } catch (BoardException failure) {
                endings.add("failure");
            }
            assertThat(stream.served)
                    .as("bytes read of a stream that may be endless")
                    .isLessThan(100_000);
            assertThat(stream.largestBuffer).as("whatever a header claims").isLessThanOrEqualTo(4096);
        }
        assertThat(endings).contains("Values", "Written", "failure");
    }

    @ParameterizedTest
    @MethodSource("org.boardwright.modbus.FramingTest#lines")
    void theSlaveAnswersAgainAfterAnyBytes(LineSettings line) throws LinkException {
        Random random = new Random(line.framing().ordinal());
        Device slave = Slave.on(line, new Registers());
        for (int count = 0; count < CASES; count++) {
            for (byte value :
                    mutated(good(line, REQUESTS.get(count % REQUESTS.size()), Fault.Direction.TO_BOARD), random)) {
                assertThat(slave.receive(Byte.toUnsignedInt(value)).length).isLessThanOrEqualTo(LONGEST_FRAME);
            }
            slave.elapse(Duration.ofSeconds(1));

            assertThat(Registers.master(new MemoryWire(slave), line).probe(Request.read(DataTable.INPUT, 7, 1)))
                    .contains(new Answer.Values(List.of(7)));
        }
    }

    private static byte[] good(LineSettings line, Request request, Fault.Direction direction) throws LinkException {
        FaultyWire clean = new FaultyWire(Slave.on(line, new Registers()), Fault.NONE);
        Registers.master(clean, line).ask(request);
        return clean.traffic(direction);
    }

    /** Most changes hit the head, where the lengths are. */
    private static byte[] mutated(byte[] frame, Random random) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int copies = 1 + random.nextInt(3); copies > 0; copies--) {
            byte[] copy = Arrays.copyOf(frame, random.nextInt(4) == 0 ? 1 + random.nextInt(600) : frame.length);
            for (int hits = random.nextInt(4); hits > 0; hits--) {
                int at = random.nextInt(random.nextBoolean() ? Math.min(9, copy.length) : copy.length);
                copy[at] = switch (random.nextInt(3)) {
                    case 0 -> (byte) 0xFF;
                    case 1 -> frame[random.nextInt(frame.length)];
                    default -> (byte) random.nextInt();
                };
            }
            all.write(copy, 0, random.nextInt(8) == 0 ? 1 + random.nextInt(copy.length) : copy.length);
        }
        return all.toByteArray();
    }

    /** Gives its bytes to whoever waits for some, once or without end. */
    private static final class Stream implements Wire {
        private final byte[] bytes;
        private final boolean endless;
        private int served;
        private int largestBuffer;

        Stream(byte[] bytes, boolean endless) {
            this.bytes = bytes;
            this.endless = endless;
        }

        @Override
        public void write(byte[] request) {}

        @Override
        public int read(byte[] into, int offset, int most, Duration wait) {
            if (wait.isZero()) {
                return 0;
            }
            largestBuffer = Math.max(largestBuffer, into.length);
            int count = 0;
            while (count < most && (endless || served < bytes.length)) {
                into[offset + count++] = bytes[served++ % bytes.length];
            }
            return count;
        }

        @Override
        public void pause(Duration time) {}

        @Override
        public void close() {}
    }
}
