package org.boardwright.link;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** A transport for bytes. No operation blocks without a deadline. */
public interface Wire extends AutoCloseable {
    void write(byte[] bytes) throws LinkException;

    /** Returns as soon as there is a byte, with the number read; returns 0 once the wait is over. */
    int read(byte[] into, int offset, int most, Duration wait) throws LinkException;

    /** Lets time pass on the line. Wires in memory keep their own time, so drivers never sleep by themselves. */
    default void pause(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        for (long left = time.toNanos(); left > 0; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }

    /** Returns once this much time has passed since the last byte. A wire that cannot tell waits for all of it. */
    default void keepGap(Duration gap) {
        pause(gap);
    }

    /** Changes speed and parity without opening the port again, which resets some boards. False if it cannot. */
    default boolean retune(LineSettings other) throws LinkException {
        return true;
    }

    /** Makes a lost connection again, and returns whether there was one. A write does that too. */
    default boolean reconnect() throws LinkException {
        return false;
    }

    /** Empty until something has answered, and on a wire that keeps its own time. */
    default Optional<Latency> latency() {
        return Optional.empty();
    }

    /** What about this wire may explain a board's silence, with the remedy. */
    default Optional<String> caveat() {
        return Optional.empty();
    }

    @Override
    void close();
}
