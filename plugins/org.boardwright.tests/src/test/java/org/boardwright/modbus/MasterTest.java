package org.boardwright.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boardwright.driver.Script.hex;
import static org.boardwright.modbus.DataTable.COIL;
import static org.boardwright.modbus.DataTable.DISCRETE;
import static org.boardwright.modbus.DataTable.HOLDING;
import static org.boardwright.modbus.DataTable.INPUT;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.driver.Script;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.modbus.slave.Slave;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultyWire;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames are worked out from the Modbus specification's layouts and its CRC. */
class MasterTest {
    private static final LineSettings LINE = LineSettings.plain("bench", 9600);
    private static final Answer WRITTEN = new Answer.Written();

    private final Registers memory = new Registers();
    private final Device slave = Slave.on(LINE, memory);

    static Stream<Arguments> everyFunction() {
        return Stream.of(
                arguments(
                        Request.read(COIL, 19, 10),
                        "11 01 00 13 00 0A 4F 58",
                        "11 01 02 55 01 86 AF",
                        values(1, 0, 1, 0, 1, 0, 1, 0, 1, 0)),
                arguments(
                        Request.read(DISCRETE, 196, 3),
                        "11 02 00 C4 00 03 7B 66",
                        "11 02 01 02 24 89",
                        values(0, 1, 0)),
                arguments(
                        Request.read(HOLDING, 0xFFFE, 2),
                        "11 03 FF FE 00 02 97 7F",
                        "11 03 04 FF FE FF FF BB A6",
                        values(65_534, 65_535)),
                arguments(Request.read(INPUT, 8, 1), "11 04 00 08 00 01 B2 98", "11 04 02 00 08 79 35", values(8)),
                arguments(
                        Request.writeSingle(COIL, 172, 1),
                        "11 05 00 AC FF 00 4E 8B",
                        "11 05 00 AC FF 00 4E 8B",
                        WRITTEN),
                arguments(
                        Request.writeSingle(HOLDING, 1, 0x8003),
                        "11 06 00 01 80 03 FB 5B",
                        "11 06 00 01 80 03 FB 5B",
                        WRITTEN),
                arguments(
                        Request.writeMultiple(COIL, 19, List.of(1, 0, 1, 1, 0, 0, 1, 1, 0, 0)),
                        "11 0F 00 13 00 0A 02 CD 00 7E CB",
                        "11 0F 00 13 00 0A 26 99",
                        WRITTEN),
                arguments(
                        Request.writeMultiple(HOLDING, 1, List.of(10, 0xFF02)),
                        "11 10 00 01 00 02 04 00 0A FF 02 86 90",
                        "11 10 00 01 00 02 12 98",
                        WRITTEN));
    }

    @ParameterizedTest
    @MethodSource("everyFunction")
    void masterAndSlaveEachKeepToTheSpecification(Request request, String sent, String reply, Answer answer)
            throws LinkException {
        assertThat(master(new Script().on(hex(sent), hex(reply))).ask(request)).isEqualTo(answer);
        assertThat(Script.answerOf(slave, hex(sent))).isEqualTo(hex(reply));
    }

    @ParameterizedTest
    @ValueSource(ints = {63, 64, 125})
    void aByteCountAbove127IsAccepted(int count) throws LinkException {
        assertThat(master(slave).ask(Request.read(HOLDING, 0, count)))
                .isEqualTo(values(IntStream.range(0, count).toArray()));
    }

    @Test
    void anEchoNeverPassesForTheAnswerToASingleWrite() {
        for (Device far : List.of(Device.LOOPBACK, Device.shared(List.of(Device.LOOPBACK, slave)))) {
            assertThatThrownBy(() -> master(far).ask(Request.writeSingle(HOLDING, 1, 3)))
                    .hasMessageContaining("echo on");
            assertThatThrownBy(() -> master(far).command(Request.writeSingle(COIL, 1, 1)))
                    .hasMessageContaining("echo on");
        }
        assertThat(memory.writes).isEmpty();
    }

    /** An address's high byte stands where the answer has its byte count, and now and then even the CRC fits. */
    @Test
    void anEchoNeverPassesForValues() {
        for (int low = 0; low < 256; low++) {
            for (Request read : List.of(
                    Request.read(HOLDING, 0x200 + low, 1),
                    Request.read(COIL, 0x300 + low, 24),
                    Request.read(INPUT, 0x600 + low, 3))) {
                Master master = master(Device.shared(List.of(Device.LOOPBACK, slave)));

                assertThatThrownBy(() -> master.ask(read)).hasMessageContaining("echo on");
            }
        }
    }

    @Test
    void aDeclaredEchoIsNoAnswerEither() throws LinkException {
        Request write = Request.writeSingle(HOLDING, 1, 3);

        assertThat(Registers.master(new MemoryWire(Device.LOOPBACK), LINE.withEcho(true))
                        .command(write))
                .isEmpty();
        assertThat(Registers.master(new FaultyWire(slave, Fault.lasting(Fault.Kind.ECHO, 1)), LINE.withEcho(true))
                        .command(write))
                .contains(WRITTEN);
    }

    @Test
    void aCommandWithoutAnAnswerIsSentOnce() throws LinkException {
        Master master = master(slave);

        assertThat(master.command(Request.writeSingle(HOLDING, Registers.RESET, 1)))
                .isEmpty();

        assertThat(memory.writes).containsExactly("HOLDING 999 [1]");
        assertThat(master.ask(Request.read(HOLDING, Registers.RESET, 1))).isEqualTo(values(1));
    }

    @Test
    void aCommandWhoseAnswerIsDamagedIsSentOnce() throws LinkException {
        FaultyWire wire = new FaultyWire(slave, new Fault(Fault.Kind.FLIPPED_BIT, Fault.Direction.FROM_BOARD, 3, 0));

        assertThat(Registers.master(wire, LINE).command(Request.writeMultiple(HOLDING, 5, List.of(1))))
                .isEmpty();
        assertThat(memory.writes).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"11 10 00 00 00 01 03 59, true", "05 10 00 00 00 01 00 4D, true", "06 10 00 00 00 01 00 7E, false"})
    void aChangeOfAddressIsAcknowledgedFromTheOldOrTheNewOne(String reply, boolean taken) throws LinkException {
        Master master = master(new Script().on(hex("11 10 00 00 00 01 02 00 05 AB 93"), hex(reply)));

        assertThat(master.changeAddress(Request.writeMultiple(HOLDING, 0, List.of(5)), 5)
                        .isPresent())
                .isEqualTo(taken);
    }

    @Test
    void theSlavesOwnGapIsKeptBeforeEachRequest() throws LinkException {
        FaultyWire wire = new FaultyWire(slave, Fault.NONE);
        Master master =
                new Master(new Link(wire, LINE, Trace.NONE), new Target(17, Duration.ZERO, Duration.ofMillis(30), ""));

        master.ask(Request.read(HOLDING, 0, 1));
        master.ask(Request.read(HOLDING, 1, 1));

        assertThat(wire.waited()).isEqualTo(Duration.ofMillis(60));
    }

    @Test
    void whatModbusCannotCarryIsNeverSent() {
        Tap line = new Tap(slave);
        Request write = Request.writeSingle(HOLDING, 0, 0);

        assertThatIllegalArgumentException().isThrownBy(() -> new Target(0, Duration.ZERO, Duration.ZERO, ""));
        assertThatIllegalArgumentException().isThrownBy(() -> new Target(256, Duration.ZERO, Duration.ZERO, ""));
        assertThatIllegalArgumentException().isThrownBy(() -> master(line).changeAddress(write, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> master(line).probe(write));
        assertThatIllegalArgumentException().isThrownBy(() -> Request.read(HOLDING, 0, 126));
        assertThatIllegalArgumentException().isThrownBy(() -> Request.read(HOLDING, 0xFFFF, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> Request.writeSingle(HOLDING, 0, 0x10000));
        assertThatIllegalArgumentException().isThrownBy(() -> Request.writeSingle(INPUT, 0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Request.writeMultiple(COIL, 0, List.of(2)));
        assertThat(line.heard()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "11 05 00 01 12 34 93 ED, 11 85 03 03 54",
        "11 03 00 00 00 7E C7 7A, 11 83 03 00 F4",
        "11 03 FF FF 00 02 C6 BF, 11 83 02 C1 34",
        "11 10 00 00 00 02 02 00 01 AA 14, 11 90 03 0D C4"
    })
    void theSlaveRefusesMalformedRequests(String request, String reply) {
        assertThat(Script.answerOf(slave, hex(request))).isEqualTo(hex(reply));
    }

    private static Master master(Device device) {
        return Registers.master(new MemoryWire(device), LINE);
    }

    private static Answer values(int... values) {
        return new Answer.Values(IntStream.of(values).boxed().toList());
    }
}
