package org.boardwright.link;

import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;

/** An open line as drivers use it: waits follow from the speed, and an adapter's echo is dropped. Not thread-safe. */
public final class Link implements AutoCloseable {
    /** USB adapters and device servers hand bytes over in pieces, and a busy computer adds to that. */
    private static final Duration DELIVERY = Duration.ofMillis(100);

    private static final int LONGEST_BABBLE = 4096;
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private final Wire wire;
    private final LineSettings settings;
    private final Trace trace;
    private int bytesLeaving;
    private boolean used;

    public Link(Wire wire, LineSettings settings, Trace trace) {
        this.wire = wire;
        this.settings = settings;
        this.trace = trace;
    }

    public LineSettings settings() {
        return settings;
    }

    /** Whether nothing was sent since the port was opened, which resets some boards. */
    public boolean isFresh() {
        return !used;
    }

    public void send(byte[] bytes, String meaning) throws LinkException {
        trace(Trace.Kind.SENT, bytes, meaning);
        write(bytes);
    }

    /** Sends without tracing, for a driver that traces a whole handshake as one line. */
    public void write(byte[] bytes) throws LinkException {
        used = true;
        wire.write(bytes);
        bytesLeaving += bytes.length;
        if (settings.echo()) {
            read(bytes.length, Duration.ZERO);
        }
    }

    /** Reads until {@code count} bytes are there; the result is shorter when time runs out. The caller traces it. */
    public byte[] read(int count, Duration answerTime) throws LinkException {
        byte[] buffer = new byte[count];
        int length = 0;
        Duration wait = patience(bytesLeaving + 1).plus(answerTime);
        bytesLeaving = 0;
        while (length < count) {
            int arrived = wire.read(buffer, length, count - length, wait);
            if (arrived == 0) {
                break;
            }
            length += arrived;
            wait = patience(count - length);
        }
        return Arrays.copyOf(buffer, length);
    }

    /** Drops and returns what has arrived unasked, without waiting. */
    public byte[] drain() throws LinkException {
        return discard(Duration.ZERO, "not asked for");
    }

    /** Drops and returns all that arrives until the line is quiet, or has babbled for too long. */
    public byte[] awaitSilence() throws LinkException {
        return discard(patience(4), "late or stray");
    }

    public void pause(Duration time) {
        wire.pause(time);
    }

    public void trace(Trace.Kind kind, byte[] bytes, String meaning) {
        if (trace != Trace.NONE) {
            trace.add(new Trace.Event(settings.port(), kind, HEX.formatHex(bytes), meaning));
        }
    }

    @Override
    public void close() {
        wire.close();
    }

    private byte[] discard(Duration wait, String meaning) throws LinkException {
        byte[] buffer = new byte[LONGEST_BABBLE];
        int length = 0;
        int arrived;
        do {
            arrived = wire.read(buffer, length, buffer.length - length, wait);
            length += arrived;
        } while (arrived > 0 && length < buffer.length);
        byte[] dropped = Arrays.copyOf(buffer, length);
        if (length > 0) {
            trace(Trace.Kind.DROPPED, dropped, meaning);
        }
        return dropped;
    }

    private Duration patience(int bytes) {
        return settings.wireTime(bytes).plus(DELIVERY).plus(settings.extraWait());
    }
}
