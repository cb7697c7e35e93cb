package org.boardwright.ui.site.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Tool;
import org.boardwright.model.Literals;

/** A signal's latest values, oldest first. Once it is full, each new value takes the place of the oldest. */
public final class Curve {
    private final String name;
    private final Gauge gauge;
    private final long[] times;
    private final double[] values;
    private final byte[] decimals;
    private final String[] faults;
    private int first;
    private int size;

    public Curve(String name, Gauge gauge, int capacity) {
        this.name = name;
        this.gauge = gauge;
        times = new long[capacity];
        values = new double[capacity];
        decimals = new byte[capacity];
        faults = new String[capacity];
    }

    public static Curve of(Tool.Series series) {
        Curve curve = new Curve(
                series.gauge().signal(),
                series.gauge(),
                Math.max(1, series.times().size()));
        for (int index = 0; index < series.times().size(); index++) {
            curve.add(series.times().get(index), series.samples().get(index));
        }
        return curve;
    }

    /** A missing value is a gap; a run of them takes the room of one. */
    public void add(Instant time, Sample sample) {
        double value = Double.NaN;
        if (sample instanceof Sample.Measured measured) {
            value = measured.value().doubleValue();
        } else if (sample instanceof Sample.State state) {
            value = state.on() ? 1 : 0;
        } else if (size > 0 && isGap(size - 1)) {
            return;
        }
        int slot = (first + size) % times.length;
        times[slot] = time.toEpochMilli();
        values[slot] = value;
        decimals[slot] = (byte)
                (sample instanceof Sample.Measured measured ? measured.value().scale() : 0);
        faults[slot] = sample instanceof Sample.Missing ? sample.text() : "";
        if (size == times.length) {
            first = (first + 1) % times.length;
        } else {
            size++;
        }
    }

    /** For another thread to read while this one grows. */
    public Curve copy() {
        Curve copy = new Curve(name, gauge, Math.max(1, size));
        IntStream.range(0, size).forEach(index -> copy.add(Instant.ofEpochMilli(time(index)), sample(index)));
        return copy;
    }

    public Gauge gauge() {
        return gauge;
    }

    /** As it was added. */
    public Sample sample(int index) {
        int slot = (first + index) % times.length;
        if (isGap(index)) {
            return new Sample.Missing(faults[slot]);
        }
        return isAnalog()
                ? new Sample.Measured(BigDecimal.valueOf(values[slot]).setScale(decimals[slot], RoundingMode.HALF_UP))
                : new Sample.State(values[slot] > 0);
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    /** In milliseconds since the epoch. */
    public long time(int index) {
        return times[(first + index) % times.length];
    }

    public double value(int index) {
        return values[(first + index) % times.length];
    }

    public boolean isGap(int index) {
        return Double.isNaN(value(index));
    }

    boolean isAnalog() {
        return gauge.kind() == Gauge.Kind.ANALOG;
    }

    String unit() {
        return gauge.unit();
    }

    List<Gauge.Mark> marks() {
        return gauge.marks();
    }

    /** The value that held at that time, in words. */
    String textAt(long time) {
        OptionalInt found =
                IntStream.range(0, size).filter(index -> time(index) <= time).max();
        if (found.isEmpty() || isGap(found.getAsInt())) {
            return "no value";
        }
        double value = value(found.getAsInt());
        return isAnalog()
                ? (Literals.number(BigDecimal.valueOf(value)) + " " + unit()).strip()
                : Literals.onOff(value > 0);
    }
}
