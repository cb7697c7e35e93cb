package org.boardwright.core.loop;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.monitor.Poll;

/**
 * One terminal's recent values, and whether it has moved in this step of a loop check. A hand or a calibrator moves a value
 * within seconds, so a change counts only if it is large within a short time. That leaves out drift.
 */
final class Trail {
    private static final Duration WINDOW = Duration.ofSeconds(20);
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal PART_OF_RANGE = new BigDecimal("0.05");
    private static final int LEAST_DIGITS = 10;

    /** A terminal that moved in so many steps of other signals has a life of its own, like a flow meter's pulses. */
    private static final int RESTLESS = 2;

    private record Seen(Instant time, Poll.Live live) {}

    /** The values before and after a movement. */
    record Move(Poll.Live from, Poll.Live to) {}

    private final Optional<InputRange> range;
    private final Deque<Seen> recent = new ArrayDeque<>();
    private BigDecimal noise = BigDecimal.ZERO;
    private Optional<Move> move = Optional.empty();
    private Optional<Sample> rest = Optional.empty();
    private boolean underCheck;
    private int strayMoves;

    Trail(Optional<InputRange> range) {
        this.range = range;
    }

    /** Begins a step, from the last value. */
    void restart(boolean checked) {
        if (move.isPresent()) {
            // A probe that was warmed cools down in the next step, and a contact is let go.
            rest = move.map(last -> last.from().sample());
            strayMoves += underCheck ? 0 : 1;
        } else if (rest.isEmpty()) {
            noise = noise.max(spread());
        }
        while (recent.size() > 1) {
            recent.removeFirst();
        }
        move = Optional.empty();
        underCheck = checked;
    }

    void add(Instant time, Poll.Live live) {
        while (recent.size() > 1 && recent.getFirst().time().plus(WINDOW).isBefore(time)) {
            recent.removeFirst();
        }
        if (move.isPresent()) {
            move = move.map(known -> isFurther(live, known) ? new Move(known.from(), live) : known);
        } else {
            move = recent.stream()
                    .map(Seen::live)
                    .filter(earlier -> differs(earlier, live.sample()) && (underCheck || !returns(earlier, live)))
                    .findFirst()
                    .map(earlier -> new Move(earlier, live));
        }
        if (rest.filter(before -> !differs(live, before)).isPresent() && !(live.sample() instanceof Sample.Measured)) {
            rest = Optional.empty();
            recent.clear();
        }
        recent.add(new Seen(time, live));
    }

    Optional<Move> move() {
        return move.filter(any -> underCheck || strayMoves < RESTLESS);
    }

    private boolean differs(Poll.Live one, Sample other) {
        if (one.sample() instanceof Sample.Measured before && other instanceof Sample.Measured after) {
            return distance(before, after).compareTo(threshold(one.gauge().unit(), before.value())) >= 0;
        }
        // A current that is injected into an open loop turns a fault into a value.
        return !(one.sample() instanceof Sample.Missing && other instanceof Sample.Missing)
                && !one.sample().equals(other);
    }

    /** 2 °C, or 5 % of the range; where that is not known, 5 % of the value. */
    private BigDecimal threshold(String unit, BigDecimal value) {
        BigDecimal least = Amount.kelvinIn(unit)
                .map(TWO::multiply)
                .or(() -> range.map(InputRange::width).map(PART_OF_RANGE::multiply))
                .orElseGet(() -> value.abs()
                        .multiply(PART_OF_RANGE)
                        .max(value.ulp().multiply(BigDecimal.valueOf(LEAST_DIGITS))));
        return underCheck ? least.max(noise) : least.add(noise.multiply(TWO));
    }

    private boolean returns(Poll.Live earlier, Poll.Live now) {
        return rest.filter(home -> home instanceof Sample.Measured value
                                && earlier.sample() instanceof Sample.Measured before
                                && now.sample() instanceof Sample.Measured after
                        ? distance(value, after).compareTo(distance(value, before)) < 0
                        : !differs(now, home))
                .isPresent();
    }

    private static boolean isFurther(Poll.Live live, Move known) {
        return known.from().sample() instanceof Sample.Measured from
                && known.to().sample() instanceof Sample.Measured to
                && live.sample() instanceof Sample.Measured now
                && distance(from, now).compareTo(distance(from, to)) > 0;
    }

    private BigDecimal spread() {
        List<BigDecimal> values = recent.stream()
                .map(seen -> seen.live().sample())
                .filter(Sample.Measured.class::isInstance)
                .map(sample -> ((Sample.Measured) sample).value())
                .sorted(Comparator.naturalOrder())
                .toList();
        return values.isEmpty()
                ? BigDecimal.ZERO
                : values.get(values.size() - 1).subtract(values.get(0));
    }

    private static BigDecimal distance(Sample.Measured one, Sample.Measured other) {
        return one.value().subtract(other.value()).abs();
    }
}
