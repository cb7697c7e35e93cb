package org.boardwright.driver.modbus;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.modbus.Answer;
import org.boardwright.model.device.Description;
import org.boardwright.model.device.DeviceBoard;
import org.boardwright.model.device.DevicePoint;
import org.boardwright.model.device.PointValue;

/** What a device answered for some of its points. */
final class Snapshot {
    private final Description description;
    private final Map<Span, List<Integer>> values = new HashMap<>();
    private final Map<Span, Answer> refusals = new HashMap<>();

    Snapshot(Description description) {
        this.description = description;
    }

    void put(Span span, List<Integer> read) {
        values.put(span, read);
    }

    void refuse(Span span, Answer refusal) {
        refusals.put(span, refusal);
    }

    /** Fills in what this one was not asked for. */
    Snapshot completedBy(Snapshot other) {
        other.values.forEach(values::putIfAbsent);
        other.refusals.forEach(refusals::putIfAbsent);
        return this;
    }

    boolean agreesWith(Snapshot other) {
        return values.equals(other.values);
    }

    boolean has(Span span) {
        return values.containsKey(span);
    }

    boolean wasAskedFor(DevicePoint point) {
        return values.containsKey(Span.of(point)) || refusals.containsKey(Span.of(point));
    }

    Optional<int[]> registers(DevicePoint point) {
        return Optional.ofNullable(point.writeOnly() ? null : values.get(Span.of(point)))
                .map(read -> read.stream().mapToInt(Integer::intValue).toArray());
    }

    Optional<BigInteger> raw(DevicePoint point) {
        return registers(point).map(point.encoding()::raw);
    }

    /** The point's number of decimals, as the device has it. */
    Optional<Integer> places(DevicePoint point) {
        return description
                .decimalsOf(point)
                .map(source -> raw(source)
                        .flatMap(raw -> DeviceBoard.places(raw).stream().boxed().findAny()))
                .orElse(Optional.of(0));
    }

    Optional<PointValue> value(DevicePoint point) {
        return raw(point).flatMap(raw -> places(point).map(places -> point.value(raw, places)));
    }

    /** For a readable point that was asked for, and has no {@link #value}. */
    String whyNot(DevicePoint point) {
        if (raw(point).isEmpty()) {
            return "the device refuses to read '" + point.name() + "' at " + Span.of(point) + " with "
                    + refusals.get(Span.of(point)).meaning();
        }
        DevicePoint source = description.decimalsOf(point).orElseThrow();
        return raw(source)
                .map(raw -> "'" + source.name() + "' holds " + raw + ", which is not a valid number of decimals")
                .orElseGet(() -> source.writeOnly() ? "'" + source.name() + "' cannot be read" : whyNot(source));
    }
}
