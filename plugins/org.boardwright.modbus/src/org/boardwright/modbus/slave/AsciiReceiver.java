package org.boardwright.modbus.slave;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.boardwright.link.Device;

/** A slave's end of a Modbus ASCII line. A colon begins a frame wherever it stands. */
final class AsciiReceiver implements Device {
    private static final int LONGEST_FRAME = 513;
    private static final Pattern FRAME = Pattern.compile(":(?:\\p{XDigit}{2}){3,}+\r\n");

    private final Slave slave;
    private final StringBuilder request = new StringBuilder();

    AsciiReceiver(Slave slave) {
        this.slave = slave;
    }

    @Override
    public byte[] receive(int value) {
        if (value == ':' || request.length() == LONGEST_FRAME) {
            request.setLength(0);
        }
        request.append((char) value);
        return value == '\n' && FRAME.matcher(request).matches() ? answer() : Slave.NOTHING;
    }

    private byte[] answer() {
        byte[] values = new byte[(request.length() - 3) / 2];
        int sum = 0;
        for (int index = 0; index < values.length; index++) {
            values[index] = (byte) Integer.parseInt(request, 1 + 2 * index, 3 + 2 * index, 16);
            sum += values[index];
        }
        byte[] body = (sum & 0xFF) == 0 ? slave.answer(Arrays.copyOf(values, values.length - 1)) : Slave.NOTHING;
        if (body.length == 0) {
            return body;
        }
        StringBuilder reply = new StringBuilder(":");
        int lrc = 0;
        for (byte value : body) {
            reply.append(pair(value));
            lrc -= value;
        }
        return reply.append(pair(lrc)).append("\r\n").toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static String pair(int value) {
        return Integer.toHexString(0x100 | value & 0xFF).substring(1).toUpperCase(Locale.ROOT);
    }
}
