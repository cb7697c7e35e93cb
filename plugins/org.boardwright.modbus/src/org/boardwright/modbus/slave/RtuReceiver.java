package org.boardwright.modbus.slave;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;
import org.boardwright.link.Device;

/** A slave's end of a Modbus RTU line. */
final class RtuReceiver implements Device {
    private static final int LONGEST_FRAME = 256;

    private final Slave slave;
    private final Duration frameGap;
    private final ByteArrayOutputStream request = new ByteArrayOutputStream();
    private Duration silence = Duration.ZERO;

    RtuReceiver(Slave slave, Duration frameGap) {
        this.slave = slave;
        this.frameGap = frameGap;
    }

    /** A frame whose length is known is answered at once, so that no caller has to time the gap that ends it. */
    @Override
    public byte[] receive(int value) {
        silence = Duration.ZERO;
        request.write(value);
        byte[] frame = request.toByteArray();
        int function = frame.length < 2 ? 0 : frame[1];
        boolean complete = function >= 1 && function <= 6 && frame.length == 8
                || (function == 15 || function == 16) && frame.length > 6 && frame.length == 9 + (frame[6] & 0xFF);
        return complete || frame.length == LONGEST_FRAME ? endFrame() : Slave.NOTHING;
    }

    @Override
    public byte[] elapse(Duration quiet) {
        silence = silence.plus(quiet);
        return silence.compareTo(frameGap) >= 0 ? endFrame() : Slave.NOTHING;
    }

    private byte[] endFrame() {
        byte[] frame = request.toByteArray();
        request.reset();
        // A frame that ends in its own CRC has the CRC 0.
        if (frame.length < 4 || crc(frame) != 0) {
            return Slave.NOTHING;
        }
        byte[] body = slave.answer(Arrays.copyOf(frame, frame.length - 2));
        if (body.length == 0) {
            return body;
        }
        int crc = crc(body);
        byte[] reply = Arrays.copyOf(body, body.length + 2);
        reply[body.length] = (byte) crc;
        reply[body.length + 1] = (byte) (crc >> 8);
        return reply;
    }

    private static int crc(byte[] bytes) {
        int crc = 0xFFFF;
        for (byte value : bytes) {
            crc ^= value & 0xFF;
            for (int shift = 0; shift < 8; shift++) {
                crc = (crc & 1) == 1 ? crc >> 1 ^ 0xA001 : crc >> 1;
            }
        }
        return crc;
    }
}
