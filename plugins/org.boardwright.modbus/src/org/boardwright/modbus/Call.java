package org.boardwright.modbus;

import java.util.Arrays;

/**
 * A request to a slave.
 *
 * @param nextAddress the address that this request gives the slave, from which it may already answer; else the same
 */
record Call(int address, int nextAddress, Request request) {
    boolean isAnsweredBy(byte sender) {
        return sender == (byte) address || sender == (byte) nextAddress;
    }

    /** The least length of the PDU in an answer whose address and PDU begin with these bytes, or 0 if none does. */
    int answerLength(byte[] start) {
        if (start.length == 0) {
            return Request.EXCEPTION_LENGTH;
        }
        return isAnsweredBy(start[0]) ? request.answerLength(Arrays.copyOfRange(start, 1, start.length)) : 0;
    }

    /** The address and the PDU, which every framing carries. */
    byte[] body() {
        byte[] pdu = request.pdu();
        byte[] body = new byte[1 + pdu.length];
        body[0] = (byte) address;
        System.arraycopy(pdu, 0, body, 1, pdu.length);
        return body;
    }

    String meaning() {
        return "address " + address + ": " + request.meaning();
    }
}
