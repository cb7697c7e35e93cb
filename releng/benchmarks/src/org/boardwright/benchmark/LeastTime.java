package org.boardwright.benchmark;

import java.time.Duration;
import org.boardwright.link.LineSettings;

/** The least time for a job on a {@link BeatWire}, added up from the manual's exchanges. */
final class LeastTime {
    private final LineSettings line;
    private long nanos;

    LeastTime(int baud) {
        line = LineSettings.plain("", baud);
    }

    Duration time() {
        return Duration.ofNanos(nanos);
    }

    /** So many round trips, each with this many bytes in both directions together. */
    LeastTime trips(int count, int bytes) {
        for (int trip = 0; trip < count; trip++) {
            nanos = BeatWire.nextBeat(nanos + line.wireTime(bytes).toNanos());
        }
        return this;
    }

    /** So many IPC 52 commands. Each byte waits for its echo, and the answer follows the last echo. */
    LeastTime echoed(int count, int sent, int answered) {
        return trips(count * (sent - 1), 2).trips(count, 2 + answered);
    }

    /** A request that must go unanswered. No manual says when silence is certain, so this is Boardwright's time-out. */
    LeastTime silence(int bytes, Duration answerTime) {
        nanos += line.patience(bytes + 1).plus(answerTime).toNanos();
        return this;
    }
}
