package org.boardwright.modbus;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.boardwright.core.driver.BadReply;
import org.boardwright.core.driver.Frames;

/**
 * Modbus TCP: a transaction id, the protocol id 0 and a length, each in two bytes; then the address and the PDU. A frame
 * with another id is skipped whole, so that nothing in its data can pass for a header.
 */
record TcpTransaction(Call call, short id) implements Transaction {
    private static final int HEADER = 6;
    private static final int SHORTEST = HEADER + 1 + Request.EXCEPTION_LENGTH;
    private static final int LONGEST = HEADER + 1 + Request.LONGEST_PDU;

    @Override
    public byte[] request() {
        byte[] body = call.body();
        return ByteBuffer.allocate(HEADER + body.length)
                .putShort(id)
                .putShort((short) 0)
                .putShort((short) body.length)
                .put(body)
                .array();
    }

    @Override
    public int length(byte[] start) {
        if (start.length < HEADER) {
            return SHORTEST;
        }
        int length = claimedLength(start);
        boolean foreign = ByteBuffer.wrap(start).getShort() != id;
        return foreign && start.length >= length ? NO_START : length;
    }

    @Override
    public int strayLength(byte[] start) {
        return Math.max(1, claimedLength(start));
    }

    @Override
    public int expectedLength() {
        return HEADER + 1 + call.request().answerLength();
    }

    @Override
    public Answer decode(byte[] frame) throws BadReply {
        if (!call.isAnsweredBy(frame[HEADER])) {
            throw BadReply.damaged("the answer of address " + Byte.toUnsignedInt(frame[HEADER]));
        }
        return call.request().answer(Arrays.copyOfRange(frame, HEADER + 1, frame.length));
    }

    @Override
    public boolean namesItsRequest() {
        return true;
    }

    /** Several masters may use a gateway, and the ids keep their replies apart. */
    @Override
    public Frames frames() {
        return Frames.NONE;
    }

    /** {@link #NO_START} for a header that Modbus does not allow. */
    private static int claimedLength(byte[] start) {
        ByteBuffer header = ByteBuffer.wrap(start);
        int length = HEADER + header.getChar(4);
        return header.getShort(2) == 0 && length >= SHORTEST && length <= LONGEST ? length : NO_START;
    }
}
