package org.boardwright.link;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Puts deadlines on system calls that have none. Arming costs no thread switch, so every call can afford it. */
final class Watchdog {
    private static final long ROUND_MILLIS = 250;
    private static final ScheduledExecutorService ROUNDS = Executors.newSingleThreadScheduledExecutor(Watchdog::thread);

    private final Future<?> rounds;
    private volatile long deadline;
    private volatile boolean armed;
    private volatile boolean tripped;
    private long seenOverdue;

    /** The rescue makes the overdue call return. */
    Watchdog(Runnable rescue) {
        rounds =
                ROUNDS.scheduleWithFixedDelay(() -> inspect(rescue), ROUND_MILLIS, ROUND_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Runs a call that nothing can interrupt on a thread of its own; the result fails once the limit is over. */
    static <T> CompletableFuture<T> within(Duration limit, Supplier<T> call) {
        return CompletableFuture.supplyAsync(call, task -> thread(task).start())
                .orTimeout(limit.toNanos(), TimeUnit.NANOSECONDS);
    }

    void arm(Duration limit) {
        deadline = System.nanoTime() + limit.toNanos();
        armed = true;
    }

    void disarm() {
        armed = false;
    }

    boolean hasTripped() {
        return tripped;
    }

    void stop() {
        rounds.cancel(false);
    }

    /** A call gets one more round: after Ctrl-Z or a laptop's sleep it is overdue without being stuck. */
    private void inspect(Runnable rescue) {
        long due = deadline;
        if (armed && !tripped && System.nanoTime() - due > 0) {
            if (seenOverdue == due) {
                tripped = true;
                thread(rescue).start();
            }
            seenOverdue = due;
        }
    }

    private static Thread thread(Runnable task) {
        Thread thread = new Thread(task, "port deadline");
        thread.setDaemon(true);
        return thread;
    }
}
