package org.boardwright.link;

import java.time.Duration;
import java.util.Locale;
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

    /** USB adapters and device servers hand bytes over in pieces, and a busy computer adds to that. */
    private static final Duration DELIVERY = Duration.ofMillis(100);

    public static LineSettings plain(String port, int baud) {
        return new LineSettings(port, baud, Parity.NONE, false, false, Duration.ZERO);
    }

    public LineSettings at(int otherBaud, Parity otherParity) {
        return new LineSettings(port, otherBaud, otherParity, rtsDirection, echo, extraWait);
    }

    /** Such as "9600 baud, even parity". */
    public String speed() {
        return baud + " baud"
                + (parity == Parity.NONE ? "" : ", " + parity.name().toLowerCase(Locale.ROOT) + " parity");
    }

    /** How long to wait for so many bytes before taking the line for silent. */
    public Duration patience(int bytes) {
        return wireTime(bytes).plus(DELIVERY).plus(extraWait);
    }

    public Duration wireTime(int bytes) {
        long bits = bytes * (parity == Parity.NONE ? 10L : 11L);
        return Duration.ofNanos(bits * TimeUnit.SECONDS.toNanos(1) / baud);
    }
}
