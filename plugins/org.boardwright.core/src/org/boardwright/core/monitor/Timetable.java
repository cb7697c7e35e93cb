package org.boardwright.core.monitor;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Polls the boards of one bus in turn. Silent ones get a small share of the line, so they do not hold up the rest. */
final class Timetable {
    /** After a vain poll, the boards that answer have the line for this many times as long. */
    private static final int RIGHT_OF_WAY = 4;

    private static final long LONGEST_RIGHT_OF_WAY = Duration.ofSeconds(10).toNanos();
    private static final long LONGEST_NAP = Duration.ofMillis(50).toNanos();

    /** What a timetable needs of the monitor that runs it. */
    interface Owner {
        boolean isOver();

        /** A panel's first frame waits for the first values of what it shows. */
        boolean isReady(Turn turn);

        void report(Turn turn);
    }

    private final List<Turn> turns = new ArrayList<>();
    private final Deque<Turn> silent = new ArrayDeque<>();
    private long retryFrom = System.nanoTime();
    private volatile long roundTime;

    void add(Turn turn) {
        turns.add(turn);
    }

    /** How long it takes to poll every board that answers. */
    Duration roundTime() {
        return Duration.ofNanos(roundTime);
    }

    void run(Owner owner) {
        while (!owner.isOver()) {
            List<Turn> answered = new ArrayList<>();
            for (Turn turn : turns) {
                boolean polled = serve(turn, owner);
                if (polled && turn.isSilent()) {
                    // Several boards may have gone at once: between their time-outs, serve those known to be there.
                    answered.removeIf(earlier -> serve(earlier, owner) && earlier.isSilent());
                } else if (polled) {
                    answered.add(turn);
                }
            }
            roundTime = turns.stream()
                    .filter(turn -> !turn.isSilent())
                    .mapToLong(Turn::cost)
                    .sum();
            LockSupport.parkNanos(turns.stream()
                    .filter(owner::isReady)
                    .mapToLong(Turn::timeLeft)
                    .reduce(LONGEST_NAP, Math::min));
        }
    }

    /** Returns whether the board was polled. */
    private boolean serve(Turn turn, Owner owner) {
        if (turn.timeLeft() > 0 || !owner.isReady(turn) || owner.isOver()) {
            return false;
        }
        boolean polled = !turn.isSilent() || mayRetry(turn);
        if (polled) {
            turn.poll();
            silent.remove(turn);
            if (turn.isSilent()) {
                silent.add(turn);
                retryFrom = System.nanoTime() + Math.min(turn.cost() * RIGHT_OF_WAY, LONGEST_RIGHT_OF_WAY);
            }
        } else {
            turn.pass();
        }
        if (turn.isReportDue()) {
            turn.reported();
            owner.report(turn);
        }
        return polled;
    }

    private boolean mayRetry(Turn turn) {
        Optional<Turn> longestWaiting = silent.stream()
                .filter(waiting -> waiting == turn || !waiting.isFinished())
                .findFirst();
        return silent.size() == turns.size()
                || retryFrom - System.nanoTime() <= 0 && longestWaiting.equals(Optional.of(turn));
    }
}
