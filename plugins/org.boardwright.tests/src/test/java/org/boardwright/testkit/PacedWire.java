package org.boardwright.testkit;

import java.time.Duration;
import java.util.Arrays;
import org.boardwright.link.LineSettings;
import org.boardwright.link.LinkException;
import org.boardwright.link.Wire;

/** The device's end of a pseudo-terminal, slowed to a real line's speed. Its timetable is absolute, so it never drifts. */
public final class PacedWire implements Wire {
    /** A UART hands over what it has received when its buffer holds this much, or the line goes quiet. */
    private static final int UART_BUFFER = 8;

    private final Wire wire;
    private final LineSettings line;
    private long lineFree = System.nanoTime();
    private boolean prompted;

    public PacedWire(Wire wire, LineSettings line) {
        this.wire = wire;
        this.line = line;
    }

    @Override
    public int read(byte[] into, int offset, int most, Duration wait) throws LinkException {
        int count = wire.read(into, offset, most, wait);
        prompted = count > 0;
        if (prompted) {
            lineFree = System.nanoTime();
            occupy(count);
        }
        return count;
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        if (!prompted) {
            lineFree = System.nanoTime();
        }
        for (int from = 0; from < bytes.length; from += UART_BUFFER) {
            byte[] piece = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + UART_BUFFER));
            occupy(piece.length);
            wire.write(piece);
        }
    }

    @Override
    public void close() {
        wire.close();
    }

    private void occupy(int bytes) {
        lineFree += line.wireTime(bytes).toNanos();
        wire.pause(Duration.ofNanos(lineFree - System.nanoTime()));
    }
}
