package org.boardwright.modbus;

import com.digitalpetri.modbus.Crc16;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.boardwright.core.driver.BadReply;
import org.boardwright.core.driver.Frames;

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
        int pdu = call.answerLength(start);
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

    @Override
    public Frames frames() {
        return RtuTransaction::frameAt;
    }

    /** Only the lengths that the function allows are tried, or noise would soon hit on a good CRC. */
    static int frameAt(byte[] bytes, int at) {
        int left = bytes.length - at;
        if (left < ENVELOPE + Request.EXCEPTION_LENGTH) {
            return 0;
        }
        // In a reply, this is the byte count or the exception's code, and never 0.
        int third = Byte.toUnsignedInt(bytes[at + 2]);
        int[] lengths =
                switch (Byte.toUnsignedInt(bytes[at + 1])) {
                    case 1, 2, 3, 4 -> third == 0 ? new int[] {8} : new int[] {5 + third, 8};
                    case 5, 6 -> new int[] {8};
                    case 15, 16 -> new int[] {8, left > 6 ? 9 + Byte.toUnsignedInt(bytes[at + 6]) : 8};
                    case 0x81, 0x82, 0x83, 0x84, 0x85, 0x86, 0x8F, 0x90 -> third == 0 ? new int[0] : new int[] {5};
                    default -> new int[0];
                };
        return IntStream.of(lengths)
                .filter(length -> length <= left && crc(bytes, at, length) == 0)
                .findFirst()
                .orElse(0);
    }

    /** It is 0 for a frame that ends in its own CRC. */
    private static int crc(byte[] bytes, int from, int length) {
        Crc16 crc = new Crc16();
        crc.update(ByteBuffer.wrap(bytes, from, length).slice());
        return crc.getValue();
    }
}
