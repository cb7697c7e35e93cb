package org.boardwright.link;

import java.time.Duration;
import java.util.Optional;

/**
 * How quickly a port has answered lately.
 *
 * @param roundTrip the median time from a write to the first byte after it, the board's own time included
 * @param timer the adapter's latency timer: as Linux shows it, or else as the beat on which bytes arrive
 * @param slow whether that timer holds replies back
 */
public record Latency(String port, Duration roundTrip, Optional<Duration> timer, boolean slow) {
    /** For Linux and for Windows, since the adapter travels with its plant. */
    private static final String REMEDY = "Set its latency timer to 1 ms. On Linux: echo 1 | sudo tee"
            + " /sys/class/tty/%s/device/latency_timer (it lasts until the adapter is unplugged). On Windows: Device Manager, Ports, the adapter's Properties,"
            + " Port Settings, Advanced, Latency Timer; then plug it in again.";

    /** What was measured and how to mend it, in whole sentences; nothing if the adapter is quick. */
    public Optional<String> advice() {
        return timer.filter(any -> slow)
                .map(held -> "The adapter on " + port + " holds each reply back for up to " + held.toMillis()
                        + " ms, and a round trip takes "
                        + roundTrip.plusNanos(500_000).toMillis() + " ms. "
                        + REMEDY.formatted(SystemTerminal.nameOf(port)));
    }
}
