package org.boardwright.modbus;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.boardwright.core.driver.BadReply;
import org.boardwright.core.driver.Frames;

/** Modbus ASCII: a colon; the address, the PDU and an LRC as hexadecimal pairs; a carriage return and a line feed. */
record AsciiTransaction(Call call) implements Transaction {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final String END = "\r\n";

    @Override
    public byte[] request() {
        byte[] body = call.body();
        return (":" + HEX.formatHex(body) + HEX.toHexDigits((byte) -sum(body)) + END)
                .getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public int length(byte[] start) {
        if (start.length > 0 && start[0] != ':') {
            return NO_START;
        }
        int digits = digitsAfter(start, 0);
        byte[] body = values(start, 0, digits);
        int pdu = call.answerLength(body);
        int length = frameLength(pdu);
        // The digits may stop only where the bytes so far end, or at the frame's own end.
        boolean fits = 1 + digits >= Math.min(start.length, length - END.length()) && start.length <= length;
        return pdu > 0 && fits ? length : NO_START;
    }

    @Override
    public int expectedLength() {
        return frameLength(call.request().answerLength());
    }

    @Override
    public Answer decode(byte[] frame) throws BadReply {
        if (frameAt(frame, 0) != frame.length) {
            throw BadReply.damaged(endsAt(frame, frame.length - END.length()) ? "a wrong LRC" : "a wrong line end");
        }
        byte[] body = values(frame, 0, digitsAfter(frame, 0));
        return call.request().answer(Arrays.copyOfRange(body, 1, body.length - 1));
    }

    @Override
    public Frames frames() {
        return AsciiTransaction::frameAt;
    }

    static int frameAt(byte[] bytes, int at) {
        if (bytes[at] != ':') {
            return 0;
        }
        int digits = digitsAfter(bytes, at);
        int length = 1 + digits + END.length();
        boolean valid = digits % 2 == 0
                && length >= frameLength(1)
                && endsAt(bytes, at + 1 + digits)
                && sum(values(bytes, at, digits)) == 0;
        return valid ? length : 0;
    }

    private static int frameLength(int pdu) {
        return 1 + 2 * (1 + pdu + 1) + END.length();
    }

    private static boolean endsAt(byte[] bytes, int at) {
        return at + 1 < bytes.length && bytes[at] == '\r' && bytes[at + 1] == '\n';
    }

    private static int digitsAfter(byte[] bytes, int colon) {
        int count = 0;
        while (colon + 1 + count < bytes.length && HexFormat.isHexDigit(bytes[colon + 1 + count])) {
            count++;
        }
        return count;
    }

    private static byte[] values(byte[] bytes, int colon, int digits) {
        return digits < 2
                ? new byte[0]
                : HEX.parseHex(new String(bytes, colon + 1, digits - digits % 2, StandardCharsets.US_ASCII));
    }

    private static byte sum(byte[] values) {
        byte sum = 0;
        for (byte value : values) {
            sum += value;
        }
        return sum;
    }
}
