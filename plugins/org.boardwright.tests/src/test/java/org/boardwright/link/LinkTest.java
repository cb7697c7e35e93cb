package org.boardwright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultyWire;
import org.junit.jupiter.api.Test;

class LinkTest {
    private static final LineSettings PLAIN = LineSettings.plain("p", 9600);
    private static final LineSettings ECHOING =
            new LineSettings("p", 9600, LineSettings.Parity.NONE, false, true, Duration.ZERO);
    private static final byte[] REQUEST = {1, 2, '?'};
    private static final byte[] REPLY = "a reply of some length".getBytes(StandardCharsets.US_ASCII);
    private static final Device BOARD = value -> value == '?' ? REPLY : new byte[0];

    private final List<String> trace = new ArrayList<>();

    @Test
    void aReplyInPiecesEndsByItsLength() throws LinkException {
        assertThat(ask(link(new FaultyWire(BOARD, Fault.lasting(Fault.Kind.PIECES, 1)), PLAIN)))
                .isEqualTo(REPLY);
    }

    @Test
    void anAdaptersEchoIsDropped() throws LinkException {
        Link link = link(new FaultyWire(BOARD, Fault.lasting(Fault.Kind.ECHO, 0)), ECHOING);
        assertThat(ask(link)).isEqualTo(REPLY);
        assertThat(link.caveat()).isEmpty();
    }

    @Test
    void anEchoAloneIsSilence() throws LinkException {
        assertThat(ask(link(new MemoryWire(Device.LOOPBACK), ECHOING))).isEmpty();
    }

    @Test
    void aStrayByteBeforeTheEchoIsTraced() throws LinkException {
        Device adapterAndBoard = Device.shared(List.of(Device.LOOPBACK, BOARD));
        assertThat(ask(link(new FaultyWire(adapterAndBoard, Fault.lasting(Fault.Kind.STRAY_BYTES, 0xFF)), ECHOING)))
                .isEqualTo(REPLY);
        assertThat(trace).contains("p x FF  stray byte before the adapter's echo");
    }

    @Test
    void anEchoThatNeverComesIsExplained() throws LinkException {
        Link link = link(new MemoryWire(BOARD), ECHOING);
        ask(link);
        assertThat(link.caveat().orElseThrow()).contains("remove 'echo on'");
    }

    @Test
    void aLateReplyIsWaitedOutAndTraced() throws LinkException {
        Link link =
                link(new FaultyWire(BOARD, new Fault(Fault.Kind.LATE_REPLY, Fault.Direction.FROM_BOARD, 0, 0)), PLAIN);
        assertThat(ask(link)).isEmpty();
        assertThat(link.awaitSilence()).isEqualTo(REPLY);
        assertThat(trace).last().asString().startsWith("p x 61 20").endsWith("late or stray");
        assertThat(ask(link)).isEqualTo(REPLY);
    }

    @Test
    void aLineThatNeverFallsSilentIsGivenUp() throws LinkException {
        Device babbling = new Device() {
            @Override
            public byte[] receive(int value) {
                return new byte[0];
            }

            @Override
            public byte[] elapse(Duration quiet) {
                return REPLY;
            }
        };
        assertThat(link(new MemoryWire(babbling), PLAIN).awaitSilence()).hasSize(4096);
    }

    @Test
    void waitsFollowSpeedLengthAndAnswerTime() throws LinkException {
        FaultyWire wire = new FaultyWire(value -> new byte[0], Fault.NONE);
        Link link =
                link(wire, new LineSettings("p", 300, LineSettings.Parity.EVEN, false, false, Duration.ofMillis(7)));
        link.write(new byte[25]);
        link.read(5, Duration.ofMillis(50));
        // 25 bytes out and five back, of 11 bits each, take 1100 ms.
        assertThat(wire.waited()).isEqualTo(Duration.ofMillis(1100 + 50 + 100 + 7));
    }

    @Test
    void everyBitOfACharacterCounts() {
        LineSettings line = PLAIN.at(1000, LineSettings.Parity.EVEN);
        assertThat(line.withBits(7, 1).wireTime(1)).isEqualTo(Duration.ofMillis(10));
        assertThat(line.withBits(8, 2).wireTime(1)).isEqualTo(Duration.ofMillis(12));
        assertThat(line.withBits(7, 2).speed()).isEqualTo("1000 baud, 7 data bits, even parity, 2 stop bits");
    }

    @Test
    void theFramingOfModbusTcpFollowsFromThePort() {
        assertThat(LineSettings.plain("MODBUS-TCP://plc", 9600).framing()).isEqualTo(LineSettings.Framing.TCP);
        assertThat(PLAIN.framed(LineSettings.Framing.TCP).framing()).isEqualTo(LineSettings.Framing.RTU);
    }

    private Link link(Wire wire, LineSettings settings) {
        return new Link(wire, settings, event -> trace.add(event.toString()));
    }

    private static byte[] ask(Link link) throws LinkException {
        link.send(REQUEST, "ask");
        return link.read(REPLY.length, Duration.ZERO);
    }
}
