package org.boardwright.driver.ipc52.protocol;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The manual's checksum can mean the sum of the nibbles or of the whole values. A card's answers tell which it uses. */
final class ChecksumRule {
    private enum Kind {
        NIBBLES,
        VALUES
    }

    private Optional<Kind> decided = Optional.empty();
    private Optional<Kind> suspected = Optional.empty();

    /** Whether the request's checksum depends on what is not known yet. */
    boolean isOpenFor(int[] parameters) {
        return decided.isEmpty() && sum(Kind.NIBBLES, parameters) != sum(Kind.VALUES, parameters);
    }

    int ofRequest(int code, int[] parameters) {
        return code + sum(decided.orElse(Kind.NIBBLES), parameters) & 0xFF;
    }

    boolean accepts(int[] answer, int stated) {
        if (decided.isPresent()) {
            return sum(decided.get(), answer) == stated;
        }
        List<Kind> fitting = Stream.of(Kind.values())
                .filter(kind -> sum(kind, answer) == stated)
                .toList();
        if (fitting.size() != 1) {
            return !fitting.isEmpty();
        }
        Optional<Kind> vote = Optional.of(fitting.get(0));
        // Where one flipped bit could turn one sum into the other, a second answer must agree.
        int gap = sum(Kind.VALUES, answer) - sum(Kind.NIBBLES, answer);
        boolean close = Integer.bitCount(gap & 0xFF) == 1 || Integer.bitCount(-gap & 0xFF) == 1;
        if (!close || vote.equals(suspected)) {
            decided = vote;
        }
        suspected = vote;
        return decided.isPresent();
    }

    private static int sum(Kind kind, int[] values) {
        return IntStream.of(values)
                        .map(value -> kind == Kind.VALUES ? value : (value >> 4) + (value & 0x0F))
                        .sum()
                & 0xFF;
    }
}
