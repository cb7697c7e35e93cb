package org.boardwright.modbus;

import java.time.Duration;

/**
 * The slave that a master talks to.
 *
 * @param address 1 to 255; 0 would be a broadcast, which no slave answers and every slave obeys
 * @param answerTime the longest that it takes to begin an answer
 * @param gap the silence that it needs between requests, if that is more than the framing's own
 * @param grace waited beyond the answer time before silence counts, where that time is only a guess
 * @param silenceRemedy reads like "check its power, address and speed"
 */
public record Target(int address, Duration answerTime, Duration gap, Duration grace, String silenceRemedy) {
    private static final int HIGHEST_ADDRESS = 255;

    public Target {
        checked(address);
    }

    public Target(int address, Duration answerTime, Duration gap, String silenceRemedy) {
        this(address, answerTime, gap, Duration.ZERO, silenceRemedy);
    }

    static int checked(int address) {
        if (address < 1 || address > HIGHEST_ADDRESS) {
            throw new IllegalArgumentException("no slave has the address " + address + ", and 0 would be a broadcast");
        }
        return address;
    }
}
