package org.boardwright.driver.temp12;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Terminal;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.temp12.Temp12Facts;

/** The /TEMP12's named signals: where they are wired, and their live values. */
record Temp12Signals(Temp12Layout layout) {
    List<Terminal> terminals() {
        return Stream.concat(
                        layout.pins().stream()
                                .map(pin -> new Terminal(
                                        pin.getName(), Temp12Layout.channel(pin), type(pin.getMode()), detail(pin))),
                        layout.diffs().stream()
                                .map(diff -> new Terminal(
                                        diff.getName(),
                                        Temp12Layout.channel(diff),
                                        "difference " + Temp12Layout.difference(diff.getNumber()),
                                        Temp12Layout.limits(diff))))
                .toList();
    }

    /** The ends are sorted, so the factor tells a rising scale from a falling one. */
    String scale(Signal signal) {
        Pin sensor = layout.sensorOf(signal);
        return Temp12Facts.isAnalog(sensor.getMode())
                ? Temp12Facts.scaledRange(sensor) + " " + Temp12Facts.unit(sensor) + ", factor "
                        + Literals.number(Temp12Facts.factor(sensor))
                : "";
    }

    List<Gauge> gauges() {
        return signals().map(this::gauge).toList();
    }

    /** A difference is no better than its two sensors. */
    Map<String, Sample> samples(Temp12Reply reply, List<Pin> perhapsReset) {
        return signals()
                .collect(Collectors.toMap(
                        Signal::getName,
                        signal -> Collections.disjoint(
                                        perhapsReset,
                                        signal instanceof Diff diff ? layout.pair(diff.getNumber()) : List.of(signal))
                                ? sample(signal, reply.of(signal))
                                : SensorResets.SUSPECT));
    }

    /** The pins that the module has in use although the file leaves them out. */
    Map<Gauge, Sample> unnamed(Temp12Reply reply) {
        Map<Gauge, Sample> samples = new LinkedHashMap<>();
        for (PinId pin : PinId.VALUES) {
            if (layout.pins().stream().anyMatch(named -> named.getPin() == pin)) {
                continue;
            }
            if (reply.pin(pin) instanceof Cell.Digital digital) {
                samples.put(Gauge.state(pin.getLiteral()), new Sample.State(digital.on()));
            } else if (reply.pin(pin) instanceof Cell.Analog number) {
                samples.put(Gauge.analog(pin.getLiteral(), number.unit()), new Sample.Measured(number.value()));
            }
        }
        return samples;
    }

    private Stream<Signal> signals() {
        return Stream.concat(layout.pins().stream(), layout.diffs().stream());
    }

    private Gauge gauge(Signal signal) {
        Pin sensor = layout.sensorOf(signal);
        if (!Temp12Facts.isAnalog(sensor.getMode())) {
            return sensor.getMode() == PinMode.OUTPUT ? Gauge.output(signal.getName()) : Gauge.state(signal.getName());
        }
        List<Gauge.Mark> marks = Stream.of(Level.LOW, Level.HIGH)
                .flatMap(
                        level -> Temp12Facts.limit(signal, level)
                                .map(limit -> new Gauge.Mark(level.getLiteral() + " limit", limit))
                                .stream())
                .toList();
        return new Gauge(signal.getName(), Temp12Facts.unit(sensor), Gauge.Kind.ANALOG, marks);
    }

    /** A cell of another kind or unit than the file's is kept as text: as a number it would mislead. */
    private Sample sample(Signal signal, Cell cell) {
        Pin sensor = layout.sensorOf(signal);
        boolean analog = Temp12Facts.isAnalog(sensor.getMode());
        if (!analog && cell instanceof Cell.Digital digital) {
            return new Sample.State(digital.on());
        }
        if (analog && cell instanceof Cell.Analog number && CellText.isUnit(Temp12Facts.unit(sensor), number.unit())) {
            return layout.isValueOf(signal, number)
                    ? new Sample.Measured(number.value())
                    : new Sample.Missing("probe fault");
        }
        return new Sample.Missing(cell instanceof Cell.Unused ? "no value" : "reads " + Literals.quoted(cell.text()));
    }

    private static String type(PinMode mode) {
        return switch (mode) {
            case DS18B20 -> "DS18B20";
            case ADC -> "ADC input";
            case INPUT -> "digital input";
            case OUTPUT -> "digital output";
            case ALARM -> "alarm output";
        };
    }

    private String detail(Pin pin) {
        return switch (pin.getMode()) {
            case INPUT -> "";
            case OUTPUT -> Outputs.detail(pin);
            case ALARM ->
                "when " + layout.sourceOf(pin).getName() + " is "
                        + pin.getAlarm().getLevel().getLiteral();
            case DS18B20, ADC ->
                Temp12Facts.scaledRange(pin) + " " + Temp12Facts.unit(pin)
                        + (Temp12Layout.limits(pin).isEmpty() ? "" : "; " + Temp12Layout.limits(pin));
        };
    }
}
