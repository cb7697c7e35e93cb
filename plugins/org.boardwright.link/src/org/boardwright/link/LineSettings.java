package org.boardwright.link;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.boardwright.model.ServerAddress;

/**
 * How a port is opened.
 *
 * @param echo the adapter returns each byte that it sends
 * @param extraWait added to every computed wait
 * @param framing {@link Framing#TCP} on a {@code modbus-tcp://} port, and on no other, whatever is passed
 */
public record LineSettings(
        String port,
        int baud,
        Parity parity,
        boolean rtsDirection,
        boolean echo,
        Duration extraWait,
        int dataBits,
        int stopBits,
        Framing framing) {
    public enum Parity {
        NONE,
        EVEN,
        ODD
    }

    /** How Modbus messages are put on the line. Other protocols take no notice of it. */
    public enum Framing {
        RTU,
        ASCII,
        TCP
    }

    /** USB adapters and device servers hand bytes over in pieces, and a busy computer adds to that. */
    private static final Duration DELIVERY = Duration.ofMillis(100);

    public LineSettings {
        if (ServerAddress.Scheme.MODBUS_TCP.isOf(port)) {
            framing = Framing.TCP;
            // The gateway turns its line round, and keeps any echo to itself.
            rtsDirection = false;
            echo = false;
        } else if (framing == Framing.TCP) {
            framing = Framing.RTU;
        }
    }

    /** With eight data bits, one stop bit and RTU framing. */
    public LineSettings(String port, int baud, Parity parity, boolean rtsDirection, boolean echo, Duration extraWait) {
        this(port, baud, parity, rtsDirection, echo, extraWait, 8, 1, Framing.RTU);
    }

    public static LineSettings plain(String port, int baud) {
        return new LineSettings(port, baud, Parity.NONE, false, false, Duration.ZERO);
    }

    public LineSettings at(int otherBaud, Parity otherParity) {
        return new LineSettings(
                port, otherBaud, otherParity, rtsDirection, echo, extraWait, dataBits, stopBits, framing);
    }

    public LineSettings withBits(int data, int stop) {
        return new LineSettings(port, baud, parity, rtsDirection, echo, extraWait, data, stop, framing);
    }

    public LineSettings framed(Framing other) {
        return new LineSettings(port, baud, parity, rtsDirection, echo, extraWait, dataBits, stopBits, other);
    }

    public LineSettings withEcho(boolean on) {
        return new LineSettings(port, baud, parity, rtsDirection, on, extraWait, dataBits, stopBits, framing);
    }

    /** Such as "9600 baud, even parity, 2 stop bits". What is usual is left out. */
    public String speed() {
        return baud + " baud"
                + (dataBits == 8 ? "" : ", " + dataBits + " data bits")
                + (parity == Parity.NONE ? "" : ", " + parity.name().toLowerCase(Locale.ROOT) + " parity")
                + (stopBits == 1 ? "" : ", " + stopBits + " stop bits");
    }

    /** How long to wait for so many bytes before taking the line for silent. */
    public Duration patience(int bytes) {
        return wireTime(bytes).plus(DELIVERY).plus(extraWait);
    }

    public Duration wireTime(int bytes) {
        long bits = bytes * (1L + dataBits + (parity == Parity.NONE ? 0 : 1) + stopBits);
        return Duration.ofNanos(bits * TimeUnit.SECONDS.toNanos(1) / baud);
    }
}
