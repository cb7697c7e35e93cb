package org.boardwright.link;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** An open line as drivers use it: waits follow from the speed, and an adapter's echo is dropped. Not thread-safe. */
public final class Link implements AutoCloseable {
    private static final int LONGEST_BABBLE = 4096;

    private final Wire port;
    private Wire wire;
    private LineSettings settings;
    private final Trace trace;
    private final Disturbances disturbances;
    private final byte[] babble = new byte[LONGEST_BABBLE];
    private int bytesLeaving;
    private long bytesSent;
    private long sentWhenOpened;

    public Link(Wire wire, LineSettings settings, Trace trace) {
        this.port = wire;
        this.wire = withoutEcho(wire, settings, trace);
        this.settings = settings;
        this.trace = trace;
        this.disturbances = new Disturbances(settings.port());
    }

    public LineSettings settings() {
        return settings;
    }

    /** Changes speed and parity, for a board that is not yet at its bus's. The caller changes them back. */
    public void retune(LineSettings other) throws LinkException {
        if (other.equals(settings)) {
            return;
        }
        if (!port.retune(other)) {
            port.retune(settings);
            throw new LinkException(settings.port() + " cannot be set to " + other.speed());
        }
        settings = other;
        wire = withoutEcho(port, other, trace);
    }

    public Disturbances disturbances() {
        return disturbances;
    }

    /** Whether nothing was sent since the port was opened, which resets some boards. */
    public boolean isFresh() {
        return bytesSent == sentWhenOpened;
    }

    /** Makes a lost connection again before it is needed. The server then opens its port anew. */
    public void reconnect() throws LinkException {
        if (wire.reconnect()) {
            sentWhenOpened = bytesSent;
        }
    }

    /** How quickly the port has answered lately. */
    public Optional<Latency> latency() {
        return wire.latency();
    }

    /** Lets a job that shares the line see whether another has spoken since. */
    public long bytesSent() {
        return bytesSent;
    }

    public void send(byte[] bytes, String meaning) throws LinkException {
        trace(Trace.Kind.SENT, bytes, meaning);
        write(bytes);
    }

    /** Sends without tracing, for a driver that traces a whole handshake as one line. */
    public void write(byte[] bytes) throws LinkException {
        bytesSent += bytes.length;
        wire.write(bytes);
        // Once the echo is back, the bytes have left.
        bytesLeaving += settings.echo() ? 0 : bytes.length;
    }

    /** Reads until {@code count} bytes are there; the result is shorter when time runs out. The caller traces it. */
    public byte[] read(int count, Duration answerTime) throws LinkException {
        return read(count, count, answerTime);
    }

    /**
     * Reads the start of a reply that may be longer. A server or a radio link hands a reply over only when it is whole,
     * so the wait for the first byte covers the wire time of {@code whole} bytes.
     */
    public byte[] read(int count, int whole, Duration answerTime) throws LinkException {
        byte[] buffer = new byte[count];
        int length = 0;
        Duration wait = settings.patience(bytesLeaving + whole).plus(answerTime);
        bytesLeaving = 0;
        while (length < count) {
            int arrived = wire.read(buffer, length, count - length, wait);
            if (arrived == 0) {
                break;
            }
            length += arrived;
            wait = settings.patience(whole - length);
        }
        return Arrays.copyOf(buffer, length);
    }

    /** Drops and returns what has arrived unasked, without waiting. */
    public byte[] drain() throws LinkException {
        return discard(Duration.ZERO, "not asked for");
    }

    /** Drops and returns all that arrives until the line is quiet, or has babbled for too long. */
    public byte[] awaitSilence() throws LinkException {
        return discard(settings.patience(4), "late or stray");
    }

    /** What about the port or its adapter may explain a board's silence, with the remedy. */
    public Optional<String> caveat() {
        return disturbances.otherMaster().or(wire::caveat).or(this::otherHolders);
    }

    /** Keeps a gap between two frames. The time spent on other work since the last byte counts towards it. */
    public void keepGap(Duration gap) {
        wire.keepGap(gap);
    }

    public void pause(Duration time) {
        wire.pause(time);
    }

    /** Lets a driver spare the work of wording what nobody reads. */
    public boolean isTraced() {
        return trace != Trace.NONE;
    }

    public void trace(Trace.Kind kind, byte[] bytes, String meaning) {
        if (isTraced()) {
            trace.add(Trace.Event.of(settings.port(), kind, bytes, meaning));
        }
    }

    @Override
    public void close() {
        wire.close();
    }

    private static Wire withoutEcho(Wire port, LineSettings settings, Trace trace) {
        return settings.echo() ? new EchoingAdapter(port, settings, trace) : port;
    }

    /** A program that opened the port after us, without a lock, takes some of the replies. */
    private Optional<String> otherHolders() {
        return Optional.of(String.join(" and ", Ports.holders(settings.port())))
                .filter(holders -> !holders.isEmpty())
                .map(holders -> "the port is open in " + holders + " too; close that");
    }

    private byte[] discard(Duration wait, String meaning) throws LinkException {
        int length = 0;
        int arrived;
        do {
            arrived = wire.read(babble, length, babble.length - length, wait);
            length += arrived;
        } while (arrived > 0 && length < babble.length);
        byte[] dropped = Arrays.copyOf(babble, length);
        if (length > 0) {
            trace(Trace.Kind.DROPPED, dropped, meaning);
        }
        return dropped;
    }
}
