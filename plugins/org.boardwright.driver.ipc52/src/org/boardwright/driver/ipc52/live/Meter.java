package org.boardwright.driver.ipc52.live;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Sample;
import org.boardwright.driver.ipc52.protocol.Signed;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.driver.ipc52.settings.Field;
import org.boardwright.model.Scales;
import org.boardwright.model.Temperatures;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipc52.ProbeFacts;

/** Turns one channel's numbers into engineering values. */
record Meter(String signal, Probe probe, Optional<Scale> scale, TemperatureScale unit, int adjustment) {
    static final Sample OUT_OF_RANGE = new Sample.Missing("probe fault");

    /** Below 3.6 mA a 4 to 20 mA loop is open or its transmitter reports a fault. */
    private static final BigDecimal LEAST_LIVE_ZERO = new BigDecimal("0.9");

    /** Rounding may carry a reading at the end of a range just beyond it. */
    private static final int SLACK = 2;

    static Meter of(Channel channel, CardFile file) {
        return new Meter(
                channel.getName(),
                channel.getProbe(),
                Optional.ofNullable(channel.getScale()),
                file.unit(),
                file.wanted().get(Field.Kind.ADJUST.at(channel.getNumber())));
    }

    Gauge gauge(String part, List<Gauge.Mark> marks) {
        ProbeFacts facts = ProbeFacts.of(probe);
        String symbol = facts.isTemperature()
                ? symbol(unit)
                : scale.map(stated -> Objects.requireNonNullElse(stated.getUnit(), ""))
                        .orElse(facts.unit());
        return new Gauge(signal + part, symbol, Gauge.Kind.ANALOG, marks);
    }

    /** The manual names no code for a broken probe, so a reading that the probe cannot give is taken for one. */
    Sample sample(int reading, TemperatureScale sentIn) {
        ProbeFacts facts = ProbeFacts.of(probe);
        int stored = facts.isTemperature() ? inFahrenheit(reading, sentIn) : reading;
        Unit rangeUnit = facts.isTemperature() ? Unit.CELSIUS : Unit.COUNTS;
        BigDecimal least = probe == Probe.CURRENT_420
                ? facts.range().min().multiply(LEAST_LIVE_ZERO)
                : facts.range().min();
        int margin = Math.abs(adjustment) + SLACK;
        boolean possible = Signed.isValid(reading)
                && stored >= Temperatures.ABSOLUTE.stored(least, rangeUnit).intValue() - margin
                && stored
                        <= Temperatures.ABSOLUTE
                                        .stored(facts.range().max(), rangeUnit)
                                        .intValue()
                                + margin;
        return possible ? new Sample.Measured(value(reading, sentIn)) : OUT_OF_RANGE;
    }

    BigDecimal value(int reading, TemperatureScale sentIn) {
        ProbeFacts facts = ProbeFacts.of(probe);
        return facts.isTemperature()
                ? temperature(reading, sentIn, unit)
                : Scales.apply(
                        facts.range(),
                        scale.map(Scale::getFrom).orElse(facts.span().min()),
                        scale.map(Scale::getTo).orElse(facts.span().max()),
                        reading);
    }

    static BigDecimal temperature(int tenths, TemperatureScale sentIn, TemperatureScale wanted) {
        if (sentIn == wanted) {
            return BigDecimal.valueOf(tenths, 1);
        }
        return wanted == TemperatureScale.CELSIUS
                ? Temperatures.ABSOLUTE.celsius(tenths)
                : Temperatures.fahrenheit(inFahrenheit(tenths, sentIn));
    }

    static String symbol(TemperatureScale unit) {
        return (unit == TemperatureScale.CELSIUS ? Unit.CELSIUS : Unit.FAHRENHEIT).getLiteral();
    }

    private static int inFahrenheit(int tenths, TemperatureScale sentIn) {
        return sentIn == TemperatureScale.FAHRENHEIT
                ? tenths
                : Temperatures.ABSOLUTE
                        .stored(BigDecimal.valueOf(tenths, 1), Unit.CELSIUS)
                        .intValue();
    }
}
