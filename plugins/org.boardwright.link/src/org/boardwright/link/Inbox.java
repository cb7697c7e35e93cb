package org.boardwright.link;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** What has arrived on a connection and was not read yet. While it is full, the sender has to wait. */
final class Inbox {
    private static final int CAPACITY = 8192;
    private static final int PIECE = 1024;
    private static final int OPENING = 512;

    private final ByteBuffer waiting = ByteBuffer.allocate(CAPACITY);
    private final ByteBuffer opening = ByteBuffer.allocate(OPENING);
    private boolean ended;

    /** Returns once the connection has ended. */
    void fillFrom(TcpWire.Source source) {
        byte[] piece = new byte[PIECE];
        try {
            int count = source.read(piece);
            while (count >= 0 && put(piece, count)) {
                count = source.read(piece);
            }
        } catch (IOException broken) {
            // A reset ends a connection as a close does.
        } finally {
            end();
        }
    }

    /** As {@link Wire#read}; less than 0 once the connection has ended and all is read. */
    synchronized int take(byte[] into, int offset, int most, Duration wait) {
        await(this::hasBytes, wait);
        if (ended && !hasBytes()) {
            return -1;
        }
        int count = Math.min(most, waiting.position());
        waiting.flip().get(into, offset, count).compact();
        notifyAll();
        return count;
    }

    /** Waits until the condition holds, the connection ends or the time is over, and returns whether it holds. */
    synchronized boolean await(BooleanSupplier condition, Duration limit) {
        long end = System.nanoTime() + limit.toNanos();
        boolean interrupted = false;
        for (long left = limit.toNanos();
                left > 0 && !ended && !condition.getAsBoolean();
                left = end - System.nanoTime()) {
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException notInsideACommand) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return condition.getAsBoolean();
    }

    /** Makes {@link #await} look at its condition again. */
    synchronized void wake() {
        notifyAll();
    }

    synchronized boolean hasBytes() {
        return waiting.position() > 0;
    }

    /** The first bytes of the connection, read or not. */
    synchronized byte[] opening() {
        return Arrays.copyOf(opening.array(), opening.position());
    }

    synchronized boolean hasEnded() {
        return ended;
    }

    synchronized void end() {
        ended = true;
        notifyAll();
    }

    private synchronized boolean put(byte[] piece, int count) {
        while (!ended && waiting.remaining() < count) {
            await(() -> waiting.remaining() >= count, TcpWire.NETWORK_LIMIT);
        }
        if (!ended) {
            waiting.put(piece, 0, count);
            opening.put(piece, 0, Math.min(count, opening.remaining()));
            notifyAll();
        }
        return !ended;
    }
}
