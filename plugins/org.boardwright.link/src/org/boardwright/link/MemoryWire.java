package org.boardwright.link;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** A wire to a device in this process. Waiting takes no real time. */
public final class MemoryWire implements Wire {
    private final Device device;
    private final Deque<Byte> incoming = new ArrayDeque<>();

    public MemoryWire(Device device) {
        this.device = device;
    }

    @Override
    public void write(byte[] bytes) {
        for (byte value : bytes) {
            arrive(device.receive(Byte.toUnsignedInt(value)));
        }
    }

    @Override
    public int read(byte[] into, int offset, int most, Duration wait) {
        if (incoming.isEmpty() && !wait.isZero()) {
            pause(wait);
        }
        int count = Math.min(most, incoming.size());
        for (int index = 0; index < count; index++) {
            into[offset + index] = incoming.remove();
        }
        return count;
    }

    @Override
    public void pause(Duration time) {
        arrive(device.elapse(time));
    }

    @Override
    public void close() {
        incoming.clear();
    }

    private void arrive(byte[] bytes) {
        for (byte value : bytes) {
            incoming.add(value);
        }
    }
}
