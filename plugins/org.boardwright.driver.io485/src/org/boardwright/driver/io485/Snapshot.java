package org.boardwright.driver.io485;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.boardwright.core.driver.ReplyFormat;
import org.boardwright.model.io485.Io485Facts;

/**
 * The reply to {@code r}.
 *
 * @param analog both inputs, in counts
 * @param temperatures both probes, in tenths of °C; empty for a probe fault
 * @param inputs input 1 is bit 0
 * @param relays relay 1 is bit 0
 */
record Snapshot(List<Integer> analog, List<OptionalInt> temperatures, int inputs, int relays)
        implements ReplyFormat.Reply {
    @Override
    public String meaning() {
        return "relays on: " + numbers(relays) + "; inputs on: " + numbers(inputs);
    }

    boolean input(int number) {
        return (inputs & bit(number)) != 0;
    }

    boolean relay(int number) {
        return (relays & bit(number)) != 0;
    }

    /** The relay byte with these relays, given by number, changed. */
    int relaysWith(Map<Integer, Boolean> states) {
        int mask = relays;
        for (Map.Entry<Integer, Boolean> state : states.entrySet()) {
            mask = state.getValue() ? mask | bit(state.getKey()) : mask & ~bit(state.getKey());
        }
        return mask;
    }

    /** Such as "1 3", or "none". */
    static String numbers(int mask) {
        String numbers = Io485Facts.DIGITAL
                .wholeNumbers()
                .filter(number -> (mask & bit(number)) != 0)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
        return numbers.isEmpty() ? "none" : numbers;
    }

    private static int bit(int number) {
        return 1 << (number - 1);
    }
}
