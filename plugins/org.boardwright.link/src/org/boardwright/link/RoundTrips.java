package org.boardwright.link;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Times the latest exchanges on a wire, at no cost to them. All times are nanoseconds on one clock. */
final class RoundTrips {
    /** An FTDI adapter's latency timer, as it leaves the factory. */
    static final Duration BEAT = Duration.ofMillis(16);

    private static final int KEPT = 16;
    /** By chance, one arrival in five is this near to the beat, and 12 of 16 about once in a million. */
    private static final long TOLERANCE = TimeUnit.MICROSECONDS.toNanos(1500);

    private static final int ENOUGH_ON_BEAT = 12;
    /** A read that returns sooner found its bytes waiting, and does not tell when they came. */
    private static final long SHORTEST_WAIT = TimeUnit.MICROSECONDS.toNanos(300);
    /** Over longer pauses, the adapter's clock and ours drift apart. */
    private static final long LONGEST_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);

    private final Deque<Long> trips = new ArrayDeque<>();
    private final Deque<Long> intervals = new ArrayDeque<>();
    private boolean unanswered;
    private long lastSent;
    private long lastArrival;

    void sent(long now) {
        unanswered = true;
        lastSent = now;
    }

    /** A read that began at {@code start} has brought bytes. */
    void received(long start, long now) {
        if (unanswered) {
            keep(trips, now - lastSent);
            unanswered = false;
        }
        if (now - start >= SHORTEST_WAIT) {
            long interval = now - lastArrival;
            if (interval > 0 && interval < LONGEST_INTERVAL) {
                keep(intervals, interval);
            }
            lastArrival = now;
        }
    }

    /** The median time from a write to the first byte after it. */
    Optional<Duration> usual() {
        return trips.stream().sorted().skip(trips.size() / 2).findFirst().map(Duration::ofNanos);
    }

    /** A slow board answers late, but only an adapter's timer makes all bytes come on one beat. */
    boolean keepsBeat() {
        int onBeat = 0;
        for (long interval : intervals) {
            if (interval > TOLERANCE && (interval + TOLERANCE) % BEAT.toNanos() <= 2 * TOLERANCE) {
                onBeat++;
            }
        }
        return onBeat >= ENOUGH_ON_BEAT;
    }

    private static void keep(Deque<Long> latest, long time) {
        if (latest.size() == KEPT) {
            latest.removeFirst();
        }
        latest.addLast(time);
    }
}
