package org.boardwright.modbus;

import com.digitalpetri.modbus.Crc16;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.boardwright.core.driver.BadReply;

/** Modbus RTU: the address, the PDU and a CRC. A frame ends by its length, since adapters put gaps anywhere. */
record RtuTransaction(Call call) implements Transaction {
    /** The address and the CRC. */
    private static final int ENVELOPE = 3;

    @Override
    public byte[] request() {
        byte[] body = call.body();
        int crc = crc(body, 0, body.length);
        return ByteBuffer.allocate(body.length + 2)
                .put(body)
                .put((byte) crc)
                .put((byte) (crc >> 8))
                .array();
    }

    @Override
    public int length(byte[] start) {
        if (start.length == 0) {
            return ENVELOPE + Request.EXCEPTION_LENGTH;
        }
        int pdu = call.isAnsweredBy(start[0])
                ? call.request().answerLength(Arrays.copyOfRange(start, 1, start.length))
                : 0;
        return pdu == 0 ? NO_START : ENVELOPE + pdu;
    }

    @Override
    public int expectedLength() {
        return ENVELOPE + call.request().answerLength();
    }

    @Override
    public Answer decode(byte[] frame) throws BadReply {
        if (crc(frame, 0, frame.length) != 0) {
            throw BadReply.damaged("a wrong CRC");
        }
        return call.request().answer(Arrays.copyOfRange(frame, 1, frame.length - 2));
    }

    /** It is 0 for a frame that ends in its own CRC. */
    private static int crc(byte[] bytes, int from, int length) {
        Crc16 crc = new Crc16();
        crc.update(ByteBuffer.wrap(bytes, from, length).slice());
        return crc.getValue();
    }
}
