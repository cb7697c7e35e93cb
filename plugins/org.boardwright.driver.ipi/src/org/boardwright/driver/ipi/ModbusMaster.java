package org.boardwright.driver.ipi;

import com.digitalpetri.modbus.pdu.ModbusRequestPdu;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.boardwright.core.driver.Dialogue;
import org.boardwright.link.Link;
import org.boardwright.link.LinkException;
import org.boardwright.model.Literals;
import org.boardwright.model.ipi.IpiFacts;
import org.boardwright.model.ipi.IpiPoint;
import org.boardwright.model.ipi.IpiType;

/** Modbus RTU requests to one slave. Each may be repeated without harm. */
final class ModbusMaster {
    /** The longest that iPiLOG can set: the file's value is a step by hand, and may not be done yet. */
    private static final Duration ANSWER_TIME =
            Duration.ofMillis(IpiFacts.ANSWER_TIME_MS.max().longValue());

    private static final int LONGEST_PDU = 16;

    private final Link link;
    private final Dialogue dialogue;
    private final int slave;

    ModbusMaster(Link link, int slave) {
        if (!IpiType.TYPE.addresses().orElseThrow().contains(slave)) {
            throw new IllegalArgumentException("no iPi has the address " + slave + ", and 0 would be a broadcast");
        }
        this.link = link;
        this.slave = slave;
        this.dialogue = new Dialogue(
                link,
                ANSWER_TIME,
                "check its power, the cable, and that iPiLOG gave it address " + slave
                        + ", this speed and this parity before its last power-up");
    }

    /** Function 3. */
    ModbusAnswer readWords(int first, int count) throws LinkException {
        ReadHoldingRegistersRequest request = new ReadHoldingRegistersRequest(first, count);
        String words = count == 1 ? "word " + first : "words " + first + " to " + (first + count - 1);
        return ask(request, frame(request, ReadHoldingRegistersRequest.Serializer::encode), "read " + words);
    }

    /** Function 15 with one bit, so that the outputs that the iPi's program drives are never written. */
    ModbusAnswer writeBit(IpiPoint point, boolean on) throws LinkException {
        WriteMultipleCoilsRequest request =
                new WriteMultipleCoilsRequest(point.bitAddress(), 1, new byte[] {(byte) (on ? 1 : 0)});
        return ask(
                request,
                frame(request, WriteMultipleCoilsRequest.Serializer::encode),
                "switch " + point + " " + Literals.onOff(on));
    }

    /** Asks once for the status word. */
    Optional<ModbusAnswer> probe() throws LinkException {
        ReadHoldingRegistersRequest request = new ReadHoldingRegistersRequest(IpiLayout.STATUS_WORD, 1);
        keepSilentInterval();
        return dialogue.probe(
                frame(request, ReadHoldingRegistersRequest.Serializer::encode),
                to("read the status word"),
                new ModbusReply(slave, request));
    }

    private ModbusAnswer ask(ModbusRequestPdu request, byte[] frame, String meaning) throws LinkException {
        keepSilentInterval();
        return dialogue.ask(frame, to(meaning), new ModbusReply(slave, request));
    }

    /** Slaves find a frame's start by three and a half characters of silence. */
    private void keepSilentInterval() {
        link.keepGap(link.settings().wireTime(7).dividedBy(2));
    }

    private <T extends ModbusRequestPdu> byte[] frame(T request, BiConsumer<T, ByteBuffer> serializer) {
        ByteBuffer pdu = ByteBuffer.allocate(LONGEST_PDU);
        serializer.accept(request, pdu);
        ByteBuffer crc = ModbusReply.crc(slave, pdu.flip());
        return ByteBuffer.allocate(1 + pdu.remaining() + crc.remaining())
                .put((byte) slave)
                .put(pdu)
                .put(crc)
                .array();
    }

    private String to(String meaning) {
        return "address " + slave + ": " + meaning;
    }
}
