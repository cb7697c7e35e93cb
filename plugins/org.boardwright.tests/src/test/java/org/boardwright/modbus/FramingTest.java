package org.boardwright.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boardwright.driver.Script.hex;
import static org.boardwright.modbus.DataTable.HOLDING;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.driver.Script;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.modbus.slave.Gateway;
import org.boardwright.modbus.slave.Slave;
import org.boardwright.testkit.Fault;
import org.boardwright.testkit.FaultyWire;
import org.boardwright.testkit.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modbus ASCII and TCP, and the exceptions that the master deals with. Frames are worked out from the specifications. */
class FramingTest {
    static final LineSettings RTU = LineSettings.plain("bench", 9600);
    static final LineSettings ASCII = RTU.framed(LineSettings.Framing.ASCII);

    /** The wire is in memory, so nothing is opened. */
    static final LineSettings TCP = LineSettings.plain("modbus-tcp://bench", 9600);

    private static final Request READ = Request.read(HOLDING, 107, 1);
    private static final Request SAVE = Request.writeMultiple(HOLDING, 1, List.of(3));
    private static final Answer READ_107 = new Answer.Values(List.of(107));

    /** 11 + 03 + 6B + 01 is 80, and so is its two's complement. */
    private static final String ASCII_READ = ":1103006B000180\r\n";

    private static final String ASCII_107 = ":110302006B7F\r\n";
    private static final String ASCII_SAVE = ":111000010001020003D8\r\n";
    private static final String ASCII_SAVED = ":111000010001DD\r\n";
    private static final String TCP_READ = hex("00 01 00 00 00 06 11 03 00 6B 00 01");
    private static final String TCP_107 = hex("00 01 00 00 00 05 11 03 02 00 6B");

    static Stream<LineSettings> lines() {
        return Stream.of(RTU, ASCII, TCP);
    }

    @Test
    void masterAndSlaveEachKeepToTheSpecifications() throws LinkException {
        assertThat(master(ASCII, new Script().on(ASCII_READ, ASCII_107)).ask(READ))
                .isEqualTo(READ_107);
        assertThat(Script.answerOf(Slave.on(ASCII, new Registers()), ASCII_READ))
                .isEqualTo(ASCII_107);
        assertThat(master(TCP, new Script().on(TCP_READ, TCP_107)).ask(READ)).isEqualTo(READ_107);
        assertThat(Script.answerOf(Slave.on(TCP, new Registers()), TCP_READ)).isEqualTo(TCP_107);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":110302006b7f\r\n",
                ":1103\r\n:110302006B7F\r\n",
                "ready\r\n:110302006B7F\r\n",
                ":1203020001E8\r\n:110302006B7F\r\n"
            })
    void anAsciiReplyIsFoundBehindOtherText(String reply) throws LinkException {
        assertThat(master(ASCII, new Script().on(ASCII_READ, reply)).ask(READ)).isEqualTo(READ_107);
    }

    @ParameterizedTest
    @CsvSource({":110302006A7F, a wrong LRC", ":110302006B7F00, a wrong line end", ":11030200GB7F, a malformed reply"})
    void aDamagedAsciiReplyIsNoValue(String reply, String fault) {
        assertThatThrownBy(() -> master(ASCII, new Script().on(ASCII_READ, reply + "\r\n"))
                        .ask(READ))
                .hasMessageContaining(fault);
    }

    @Test
    void aReplyWithAnotherTransactionIdIsSkippedWhole() throws LinkException {
        String sameShape = hex("00 02 00 00 00 05 11 03 02 00 63");
        String holdsOurHeader = hex("00 07 00 00 00 0F 11 03 0C 00 01 00 00 00 05 11 03 02 00 63 00");

        assertThat(master(TCP, new Script().on(TCP_READ, sameShape + holdsOurHeader + TCP_107))
                        .ask(READ))
                .isEqualTo(READ_107);
        assertThat(master(TCP, new Script().on(TCP_READ, holdsOurHeader)).probe(READ))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00 01 00 00 00 05 12 03 02 00 6B", "00 01 00 00 00 05 11 04 02 00 6B",
                        "00 01 00 01 00 05 11 03 02 00 6B",
                "00 01 00 00 00 06 11 03 02 00 6B 00", "00 01 00 00 FF FF 11 03 02 00 6B",
                        "00 01 00 00 00 00 11 03 02 00 6B"
            })
    void ourIdAloneMakesNoReply(String reply) throws LinkException {
        assertThat(master(TCP, new Script().on(TCP_READ, hex(reply))).probe(READ))
                .isEmpty();
    }

    @Test
    void aLateTcpReplyIsNeitherTakenNorWaitedOut() throws LinkException {
        FaultyWire wire = new FaultyWire(
                Slave.on(TCP, new Registers()),
                new Fault(Fault.Kind.OVERTAKEN_REPLY, Fault.Direction.FROM_BOARD, 0, 0));
        Master master = Registers.master(wire, TCP);

        assertThat(master.probe(Request.read(HOLDING, 99, 1))).isEmpty();
        Duration timeOut = wire.waited();

        assertThat(master.ask(READ)).isEqualTo(READ_107);
        assertThat(wire.waited().minus(timeOut)).isLessThan(Duration.ofMillis(10));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void anEchoIsNoAnswerInAnyFraming(LineSettings line) {
        assertThatThrownBy(() -> master(line, Device.LOOPBACK).ask(Request.writeSingle(HOLDING, 1, 3)))
                .hasMessageContaining("echo on");
    }

    @ParameterizedTest
    @CsvSource({":11830A62, exception 10", ":11830B61, exception 11"})
    void aGatewaysExceptionMeansNoSuchDevice(String reply, String exception) throws LinkException {
        Master master = master(ASCII, new Script().on(ASCII_READ, reply + "\r\n"));

        assertThat(master.probe(READ)).isEmpty();
        assertThatThrownBy(() -> master.ask(READ))
                .hasMessageContainingAll("no such device behind the gateway", "address 17", exception);
    }

    @Test
    void theSimulatedGatewayAnswersForAnAbsentSlave() {
        Device gateway = Gateway.ifNeeded(TCP, List.of(Slave.on(TCP, new Registers())));

        assertThat(Script.answerOf(gateway, hex("12 34 00 00 00 06 05 03 00 00 00 01") + TCP_READ))
                .isEqualTo(hex("12 34 00 00 00 03 05 83 0B") + TCP_107);
    }

    @ParameterizedTest
    @ValueSource(strings = {":11830567\r\n", ":11830666\r\n"})
    void aBusySlaveIsWaitedForButNotForEver(String busy) throws LinkException {
        FaultyWire alwaysBusy = new FaultyWire(new Script().on(ASCII_READ, busy), Fault.NONE);
        Master master = Registers.master(alwaysBusy, ASCII);

        assertThat(master(ASCII, new Script().on(ASCII_READ, busy, busy, busy, busy, ASCII_107))
                        .ask(READ))
                .isEqualTo(READ_107);
        for (int poll = 0; poll < 3; poll++) {
            assertThatThrownBy(() -> master.ask(READ)).hasMessageContainingAll("still answers exception", "after 5 s");
        }
        assertThat(alwaysBusy.waited()).isEqualTo(Duration.ofSeconds(5));
    }

    @ParameterizedTest
    @CsvSource({":11900659, 2, true", ":1190055A, 1, true", ":11900B54, 1, false"})
    void aCommandIsRepeatedOnlyIfTheSlaveSaysThatItDidNotTakeIt(String reply, int sent, boolean written)
            throws LinkException {
        Tap slave = new Tap(new Script()
                .on(ASCII_SAVE, reply + "\r\n", ASCII_SAVED)
                .on(":110300010001EA\r\n", ":11830666\r\n", ":1103020003E7\r\n"));

        assertThat(master(ASCII, slave)
                        .command(SAVE)
                        .filter(Answer.Written.class::isInstance)
                        .isPresent())
                .isEqualTo(written);
        assertThat(new String(slave.heard(), StandardCharsets.US_ASCII).lines().filter(ASCII_SAVE.strip()::equals))
                .hasSize(sent);
    }

    private static Master master(LineSettings line, Device device) {
        return Registers.master(new MemoryWire(device), line);
    }
}
