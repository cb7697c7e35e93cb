package org.boardwright.modbus.slave;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.boardwright.link.Device;

/** A server's end of a Modbus TCP connection. */
final class TcpReceiver implements Device {
    private static final int HEADER = 6;
    private static final int LONGEST_BODY = 254;

    /** After it, half a frame is taken for that of a client that has gone. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private final UnaryOperator<byte[]> responder;
    private final byte[] request = new byte[HEADER + LONGEST_BODY];
    private int length;
    private Duration silence = Duration.ZERO;

    /** The responder does what {@link Slave#answer} does. */
    TcpReceiver(UnaryOperator<byte[]> responder) {
        this.responder = responder;
    }

    @Override
    public byte[] receive(int value) {
        silence = Duration.ZERO;
        request[length++] = (byte) value;
        int claimed = request[5] & 0xFF;
        if (length == HEADER
                && ((request[2] | request[3] | request[4]) != 0 || claimed < 2 || claimed > LONGEST_BODY)) {
            System.arraycopy(request, 1, request, 0, --length);
        }
        if (length < HEADER + claimed) {
            return Slave.NOTHING;
        }
        byte[] body = responder.apply(Arrays.copyOfRange(request, HEADER, length));
        length = 0;
        if (body.length == 0) {
            return body;
        }
        byte[] reply = Arrays.copyOf(request, HEADER + body.length);
        reply[5] = (byte) body.length;
        System.arraycopy(body, 0, reply, HEADER, body.length);
        return reply;
    }

    @Override
    public byte[] elapse(Duration quiet) {
        silence = silence.plus(quiet);
        if (silence.compareTo(PATIENCE) >= 0) {
            length = 0;
        }
        return Slave.NOTHING;
    }
}
