package org.boardwright.driver.ipc52.simulator;

import java.util.List;
import java.util.stream.IntStream;

/** What the simulated probes measure: a slow wave round a set-point, or round a value that suits the probe. */
final class Inputs {
    private static final int AMBIENT = 752;

    private final CardMemory memory;
    private final int[] least = new int[24];
    private final int[] most = new int[24];
    private final boolean[] tracked = new boolean[24];
    private int moment;

    Inputs(CardMemory memory) {
        this.memory = memory;
    }

    /** Time moves with each reading of all channels, so that a run can be repeated. */
    IntStream all() {
        moment++;
        return IntStream.concat(IntStream.range(0, 24).flatMap(this::present), IntStream.of(memory.activation));
    }

    IntStream present(int channel) {
        return sent(channel, track(channel));
    }

    IntStream minimum(int channel) {
        track(channel);
        return sent(channel, least[channel]);
    }

    IntStream maximum(int channel) {
        track(channel);
        return sent(channel, most[channel]);
    }

    void resetExtremes(int channel) {
        tracked[channel] = false;
    }

    IntStream coldJunction() {
        return highLowSign(inCardsUnit(AMBIENT + memory.coldJunctionOffset));
    }

    void setColdJunction(int reference) {
        memory.coldJunctionOffset = reference - AMBIENT;
    }

    /** Newest first, always in °F. */
    IntStream log(int channel) {
        return IntStream.range(0, memory.logLength).flatMap(age -> highLowSign(value(channel, -age)));
    }

    private int track(int channel) {
        int value = value(channel, moment);
        least[channel] = tracked[channel] ? Math.min(least[channel], value) : value;
        most[channel] = tracked[channel] ? Math.max(most[channel], value) : value;
        tracked[channel] = true;
        return value;
    }

    private int value(int channel, int at) {
        if (!memory.isActive(channel)) {
            return 0;
        }
        int usual =
                switch (memory.types[channel]) {
                    case 1, 10 -> 1490;
                    case 9, 6 -> 3920;
                    case 2, 3, 4, 5 -> 7520;
                    case 8 -> 4900;
                    default -> 21_000;
                };
        int centre = IntStream.range(0, 8)
                .filter(line ->
                        memory.pbFunction >= 3 && memory.follows[line] == channel && memory.setpoints[line] != 0)
                .map(line -> memory.setpoints[line])
                .findFirst()
                .orElse(usual);
        double wave = Math.sin(at / 7.0 + channel + memory.name) + 0.3 * Math.sin(at / 2.3 + 2 * channel);
        return Math.max(
                -0xFFFF, Math.min(0xFFFF, centre + (int) Math.round(wave * usual / 100) + memory.adjustments[channel]));
    }

    private IntStream sent(int channel, int value) {
        boolean temperature = List.of(1, 2, 3, 4, 5, 6, 9, 10).contains(memory.types[channel]);
        return highLowSign(temperature && memory.isActive(channel) ? inCardsUnit(value) : value);
    }

    private int inCardsUnit(int fahrenheit) {
        return memory.fahrenheit ? fahrenheit : (int) Math.round((fahrenheit - 320) / 1.8);
    }

    private static IntStream highLowSign(int value) {
        return IntStream.of(Math.abs(value) / 256, Math.abs(value) % 256, value < 0 ? 1 : 0);
    }
}
