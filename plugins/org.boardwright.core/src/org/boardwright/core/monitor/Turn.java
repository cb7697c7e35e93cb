package org.boardwright.core.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A board's place in its bus's timetable. Times are those of {@link System#nanoTime}. */
final class Turn {
    /** A port that is missing fails at once, and must not be tried in a tight loop. */
    private static final long SHORTEST_RETRY = Duration.ofMillis(200).toNanos();

    /** A poll, and when it was made. */
    record Seen(Poll poll, long time) {}

    private final Watch watch;
    private final long interval;
    private final long longestGap;
    private long reportsLeft;
    private long reportDue = System.nanoTime();
    private long cost;
    private volatile Optional<Seen> last = Optional.empty();

    /** @param longestGap the board is polled at least this often, whether or not a report is due */
    Turn(Watch watch, long reports, Duration interval, Duration longestGap) {
        this.watch = watch;
        this.reportsLeft = reports;
        this.interval = interval.toNanos();
        this.longestGap = longestGap.toNanos();
    }

    Watch watch() {
        return watch;
    }

    Optional<Seen> last() {
        return last;
    }

    boolean isFinished() {
        return reportsLeft == 0;
    }

    boolean isSilent() {
        return last.flatMap(seen -> seen.poll().failure()).isPresent();
    }

    /** How long the last poll took. */
    long cost() {
        return cost;
    }

    long timeLeft() {
        long now = System.nanoTime();
        long untilPoll = last.map(
                        seen -> (isSilent() ? Math.max(longestGap, SHORTEST_RETRY) : longestGap) - (now - seen.time()))
                .orElse(0L);
        return isFinished() ? untilPoll : Math.min(untilPoll, reportDue - now);
    }

    void poll() {
        long start = System.nanoTime();
        Poll poll = watch.poll();
        long end = System.nanoTime();
        cost = end - start;
        last = Optional.of(new Seen(poll, end));
    }

    /** A silent board that had to give way is reported as still silent. */
    void pass() {
        last = last.map(seen -> new Seen(seen.poll().at(Instant.now()), System.nanoTime()));
    }

    boolean isReportDue() {
        return !isFinished() && reportDue - System.nanoTime() <= 0;
    }

    /** Keeps the beat, but never hurries to make up for lost time. */
    void reported() {
        reportsLeft--;
        long now = System.nanoTime();
        reportDue += isSilent() ? Math.max(interval, SHORTEST_RETRY) : interval;
        if (reportDue - now < 0) {
            reportDue = now;
        }
    }
}
