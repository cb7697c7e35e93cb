package org.boardwright.benchmark;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Wire;

/**
 * A line behind a USB adapter that hands over what it has received on a fixed beat. It keeps its own time, which only
 * the bytes, the beat and the driver's waits move on.
 */
final class BeatWire implements Wire {
    static final Duration BEAT = Duration.ofMillis(16);

    private record Arrival(byte value, long due) {}

    private final Device device;
    private final long byteTime;
    private final Deque<Arrival> incoming = new ArrayDeque<>();
    private long now;
    private long lineFree;
    private long lastHeard = Long.MIN_VALUE / 2;

    BeatWire(Device device, LineSettings settings) {
        this.device = device;
        this.byteTime = settings.wireTime(1).toNanos();
    }

    /** The first beat that is not before this time. */
    static long nextBeat(long nanos) {
        return (nanos + BEAT.toNanos() - 1) / BEAT.toNanos() * BEAT.toNanos();
    }

    Duration elapsed() {
        return Duration.ofNanos(now);
    }

    @Override
    public void write(byte[] bytes) {
        for (byte value : bytes) {
            lineFree = Math.max(lineFree, now) + byteTime;
            for (byte answer : device.receive(Byte.toUnsignedInt(value))) {
                lineFree += byteTime;
                incoming.add(new Arrival(answer, nextBeat(lineFree)));
            }
        }
    }

    @Override
    public int read(byte[] into, int offset, int most, Duration wait) {
        long next = incoming.isEmpty() ? Long.MAX_VALUE : incoming.peek().due();
        now = Math.max(now, Math.min(next, now + wait.toNanos()));
        int count = 0;
        while (count < most && !incoming.isEmpty() && incoming.peek().due() <= now) {
            into[offset + count++] = incoming.remove().value();
            lastHeard = now;
        }
        return count;
    }

    @Override
    public void pause(Duration time) {
        now += time.toNanos();
    }

    @Override
    public void keepGap(Duration gap) {
        now = Math.max(now, lastHeard + gap.toNanos());
    }

    @Override
    public void close() {
        incoming.clear();
    }
}
