package org.boardwright.core.driver;

import java.util.stream.IntStream;

/** Moving inputs for simulators. Time is counted in readings, so that every run gives the same values. */
public final class Drift {
    private static final int SHORTEST_PERIOD = 90;
    private static final int PERIOD_PER_INPUT = 17;

    private static final int STILL_READINGS = 4;

    private int readings;

    public void advance() {
        readings++;
    }

    /** Swings slowly between the two ends; each input has its own period and phase. */
    public double between(double low, double high, int input) {
        double angle = 2 * Math.PI * readings / (SHORTEST_PERIOD + PERIOD_PER_INPUT * input) + input;
        return low + (high - low) * (1 + StrictMath.sin(angle)) / 2;
    }

    /** A contact that changes now and then. All keep still for a few readings, as real ones do between two requests. */
    public boolean isOn(int input) {
        return (readings - readings % STILL_READINGS + 7 * input) / (11 + 3 * (input % 8)) % 2 == 1;
    }

    /** Several contacts, the first as bit 0. */
    public int bits(int firstInput, int count) {
        return IntStream.range(0, count)
                .map(bit -> isOn(firstInput + bit) ? 1 << bit : 0)
                .sum();
    }
}
