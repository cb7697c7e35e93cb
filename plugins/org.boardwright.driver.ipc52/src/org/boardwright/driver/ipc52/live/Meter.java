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
import org.boardwright.model.Range;
import org.boardwright.model.Scales;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.ipc52.Temperatures;

/** Turns one channel's numbers into engineering values. */
record Meter(String signal, Probe probe, Optional<Scale> scale, TemperatureScale unit, int adjustment) {
    static final Sample PROBE_FAULT = new Sample.Missing("probe fault");

    private static final Sample OVER_RANGE = new Sample.Missing("over range");

    /** Below 3.6 mA a 4 to 20 mA loop is open or its transmitter reports a fault. */
    private static final double LEAST_LIVE_ZERO = 0.9;
    /** How far beyond each end a reading is still a number, as a part of the whole range. For 20 mA that is 20.5 mA. */
    private static final double MARGIN = 0.025;
    /** The manual gives the voltage input both as ±2 V and as ±2.5 V. */
    private static final double VOLTAGE_MARGIN = 0.125;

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

    /** The manual names no code for a broken probe: it will show as a reading far beyond the range. */
    Sample sample(int reading, TemperatureScale sentIn) {
        ProbeFacts facts = ProbeFacts.of(probe);
        int unadjusted = (facts.isTemperature() ? inFahrenheit(reading, sentIn) : reading) - adjustment;
        if (!Signed.isValid(reading)
                || probe == Probe.CURRENT_420
                        && unadjusted < facts.range().min().doubleValue() * LEAST_LIVE_ZERO - 1) {
            return PROBE_FAULT;
        }
        // The card knows one current range, from 0 mA.
        Range range =
                ProbeFacts.of(ProbeFacts.byCode(facts.code()).orElseThrow()).range();
        Unit rangeUnit = facts.isTemperature() ? Unit.CELSIUS : Unit.COUNTS;
        int least = Temperatures.ABSOLUTE.stored(range.min(), rangeUnit).intValue();
        int most = Temperatures.ABSOLUTE.stored(range.max(), rangeUnit).intValue();
        double margin = Math.ceil((most - least) * (probe == Probe.VOLTAGE ? VOLTAGE_MARGIN : MARGIN));
        return unadjusted >= least - margin && unadjusted <= most + margin
                ? new Sample.Measured(value(reading, sentIn))
                : OVER_RANGE;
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
