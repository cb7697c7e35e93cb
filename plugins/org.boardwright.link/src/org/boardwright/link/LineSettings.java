package org.boardwright.link;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * How a port is opened. Every board uses eight data bits and one stop bit.
 *
 * @param echo the adapter returns each byte that it sends
 * @param extraWait added to every computed wait
 */
public record LineSettings(
        String port, int baud, Parity parity, boolean rtsDirection, boolean echo, Duration extraWait) {
    public enum Parity {
        NONE,
        EVEN,
        ODD
    }

    public static LineSettings plain(String port, int baud) {
        return new LineSettings(port, baud, Parity.NONE, false, false, Duration.ZERO);
    }

    public Duration wireTime(int bytes) {
        long bits = bytes * (parity == Parity.NONE ? 10L : 11L);
        return Duration.ofNanos(bits * TimeUnit.SECONDS.toNanos(1) / baud);
    }
}
