package org.boardwright.core.scan;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.boardwright.link.LineSettings;
import org.boardwright.link.LinkException;
import org.boardwright.link.Wire;

/** Notices an adapter that returns what it sends. A board may do so too, but only at its own speed. */
final class EchoWatch implements Wire {
    private final Wire wire;
    private OptionalInt firstSent = OptionalInt.empty();
    private boolean judged;
    private int speedsTried;
    private int speedsEchoed;

    EchoWatch(Wire wire) {
        this.wire = wire;
    }

    /** Whether, at every speed so far, the first byte sent was the first to arrive. */
    boolean echoesEverywhere() {
        return speedsTried > 0 && speedsEchoed == speedsTried;
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        if (firstSent.isEmpty() && bytes.length > 0) {
            firstSent = OptionalInt.of(bytes[0]);
            speedsTried++;
        }
        wire.write(bytes);
    }

    @Override
    public int read(byte[] into, int offset, int most, Duration wait) throws LinkException {
        int count = wire.read(into, offset, most, wait);
        if (count > 0 && firstSent.isPresent() && !judged) {
            judged = true;
            speedsEchoed += into[offset] == firstSent.getAsInt() ? 1 : 0;
        }
        return count;
    }

    @Override
    public boolean retune(LineSettings other) throws LinkException {
        firstSent = OptionalInt.empty();
        judged = false;
        return wire.retune(other);
    }

    @Override
    public void pause(Duration time) {
        wire.pause(time);
    }

    @Override
    public Optional<String> caveat() {
        return wire.caveat();
    }

    @Override
    public void close() {
        wire.close();
    }
}
