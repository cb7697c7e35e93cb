package org.boardwright.link;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** Takes back the bytes that a two-wire adapter returns as it sends them, so that they are never read as a reply. */
final class EchoingAdapter implements Wire {
    private static final int MOST_STRAY_BYTES = 4;

    private final Wire wire;
    private final LineSettings settings;
    private final Trace trace;
    private boolean echoHeard = true;

    EchoingAdapter(Wire wire, LineSettings settings, Trace trace) {
        this.wire = wire;
        this.settings = settings;
        this.trace = trace;
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        wire.write(bytes);
        byte[] echo = new byte[bytes.length];
        int length = 0;
        int strays = 0;
        while (length < echo.length) {
            int count = wire.read(echo, length, length == 0 ? 1 : echo.length - length, settings.patience(echo.length));
            if (count == 0) {
                break;
            }
            // Turning the line round can put a 00 or an FF before the echo.
            if (length == 0 && echo[0] != bytes[0] && (echo[0] == 0 || echo[0] == -1) && strays++ < MOST_STRAY_BYTES) {
                dropped(Arrays.copyOf(echo, 1), "stray byte before the adapter's echo");
            } else {
                length += count;
            }
        }
        echoHeard = Arrays.equals(Arrays.copyOf(echo, length), bytes);
        if (!echoHeard) {
            dropped(Arrays.copyOf(echo, length), "in place of the adapter's echo");
        }
    }

    @Override
    public int read(byte[] into, int offset, int most, Duration wait) throws LinkException {
        return wire.read(into, offset, most, wait);
    }

    @Override
    public void pause(Duration time) {
        wire.pause(time);
    }

    @Override
    public boolean reconnect() throws LinkException {
        return wire.reconnect();
    }

    @Override
    public Optional<Latency> latency() {
        return wire.latency();
    }

    @Override
    public Optional<String> caveat() {
        return echoHeard
                ? wire.caveat()
                : Optional.of(
                        "the adapter did not return what was sent; if it never does, remove 'echo on' from the bus");
    }

    @Override
    public void close() {
        wire.close();
    }

    private void dropped(byte[] bytes, String meaning) {
        trace.add(Trace.Event.of(settings.port(), Trace.Kind.DROPPED, bytes, meaning));
    }
}
