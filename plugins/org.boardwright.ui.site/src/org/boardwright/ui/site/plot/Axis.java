package org.boardwright.ui.site.plot;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.boardwright.ui.site.kit.LocalTimes;

/** A range of values with round ticks. */
public record Axis(double low, double high, List<Tick> ticks) {
    /** Any fewer can leave a single number on the axis, which gives no scale. */
    private static final int FEWEST_STEPS = 4;

    private static final long SECOND = 1000;
    private static final long DAY = 86_400;
    private static final long[] TIME_STEPS = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200, DAY
    };

    public record Tick(double value, String label) {}

    static final Axis STATES = new Axis(-0.25, 1.25, List.of(new Tick(0, "off"), new Tick(1, "on")));

    /** It covers both values with a little to spare, in about that many steps of 1, 2 or 5 times a power of ten. */
    public static Axis ofValues(double least, double most, int steps) {
        double spare = most > least ? (most - least) / 12 : 1;
        double rough = (most - least + 2 * spare) / Math.max(FEWEST_STEPS, steps);
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)).stripTrailingZeros())
                .filter(candidate -> candidate.doubleValue() >= rough * 0.8)
                .findFirst()
                .orElseThrow();
        double low = least - spare;
        double high = most + spare;
        return new Axis(
                low,
                high,
                LongStream.rangeClosed((long) Math.ceil(low / step.doubleValue()), (long)
                                Math.floor(high / step.doubleValue()))
                        .mapToObj(index -> step.multiply(BigDecimal.valueOf(index)))
                        .map(value -> new Tick(
                                value.doubleValue(),
                                value.setScale(Math.max(0, step.scale())).toPlainString()))
                        .toList());
    }

    /** Times are milliseconds since the epoch; the ticks are round in this machine's time zone. */
    static Axis ofTimes(long from, long to, int steps) {
        long rough = (to - from) / SECOND / Math.max(1, steps);
        long seconds = LongStream.of(TIME_STEPS)
                .filter(step -> step > rough)
                .findFirst()
                .orElse((rough / DAY + 1) * DAY);
        String pattern = seconds < 60 ? "HH:mm:ss" : to - from < DAY * SECOND ? "HH:mm" : "MM-dd HH:mm";
        long step = seconds * SECOND;
        long offset = ZoneId.systemDefault()
                        .getRules()
                        .getOffset(Instant.ofEpochMilli(to))
                        .getTotalSeconds()
                * SECOND;
        return new Axis(
                from,
                to,
                LongStream.iterate(from + Math.floorMod(-from - offset, step), time -> time <= to, time -> time + step)
                        .mapToObj(time -> new Tick(time, LocalTimes.format(pattern, Instant.ofEpochMilli(time))))
                        .toList());
    }

    /** From 0 at the low end to 1 at the high one. */
    double share(double value) {
        return (value - low) / (high - low);
    }
}
