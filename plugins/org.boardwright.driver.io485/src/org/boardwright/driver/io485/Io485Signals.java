package org.boardwright.driver.io485;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.SignalNames;
import org.boardwright.core.driver.Terminal;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.Scales;
import org.boardwright.model.elements.AnalogInput;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.AnalogRange;
import org.boardwright.model.elements.Counter;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.Encoder;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.PulseInput;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.TemperatureInput;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.io485.Io485Facts;

/** The IO485's named signals: where they are wired, and their live values. */
record Io485Signals(Configuration board) {
    private static final Sample PROBE_FAULT = new Sample.Missing("probe fault");

    /** 3.6 mA, below which a 4 to 20 mA loop counts as broken. */
    private static final int BROKEN_LOOP_COUNTS = Io485Facts.INPUT_FULL_SCALE * 36 / 200;

    static <T extends Numbered> List<T> numbered(Configuration board, Class<T> kind) {
        return board.all(kind).stream()
                .sorted(Comparator.comparing(Numbered::getNumber))
                .toList();
    }

    static Sample temperature(OptionalInt tenths) {
        return tenths.isPresent() ? new Sample.Measured(BigDecimal.valueOf(tenths.getAsInt(), 1)) : PROBE_FAULT;
    }

    List<Terminal> terminals() {
        List<Terminal> terminals = new ArrayList<>();
        for (DigitalInput input : numbered(board, DigitalInput.class)) {
            terminals.add(new Terminal(
                    input.getName(), "input " + input.getNumber(), "digital input", pulseUse(input.getNumber())));
        }
        for (Relay relay : numbered(board, Relay.class)) {
            terminals.add(new Terminal(relay.getName(), "relay " + relay.getNumber(), "relay", Outputs.detail(relay)));
        }
        for (AnalogInput input : numbered(board, AnalogInput.class)) {
            String type = Io485Facts.inputSpan(input.getRange()) + " " + Io485Facts.inputUnit(input.getRange());
            terminals.add(
                    new Terminal(input.getName(), "analog input " + input.getNumber(), type, Scales.stated(input)));
        }
        for (TemperatureInput probe : numbered(board, TemperatureInput.class)) {
            String offset = Optional.ofNullable(probe.getOffset())
                    .map(stated -> "offset " + Literals.quantity(stated))
                    .orElse("");
            terminals.add(new Terminal(probe.getName(), "temperature " + probe.getNumber(), "PTC probe", offset));
        }
        for (AnalogOutput output : numbered(board, AnalogOutput.class)) {
            String volts = Optional.ofNullable(output.getVoltage())
                    .map(Literals::quantity)
                    .orElse("");
            terminals.add(new Terminal(
                    output.getName(),
                    "analog output " + output.getNumber(),
                    Io485Facts.OUTPUT_VOLTS + " V output",
                    volts));
        }
        return terminals;
    }

    List<Gauge> gauges(boolean holdsOutputs) {
        List<Gauge> gauges = new ArrayList<>();
        numbered(board, DigitalInput.class).forEach(input -> gauges.add(Gauge.state(input.getName())));
        numbered(board, Relay.class).forEach(relay -> gauges.add(Gauge.output(relay.getName())));
        numbered(board, AnalogInput.class).forEach(input -> gauges.add(Gauge.analog(input.getName(), unit(input))));
        numbered(board, TemperatureInput.class)
                .forEach(probe -> gauges.add(Gauge.analog(probe.getName(), Unit.CELSIUS.getLiteral())));
        if (holdsOutputs && new Io485Outputs(board).holdNeedsZ()) {
            numbered(board, AnalogOutput.class)
                    .forEach(output -> gauges.add(Gauge.analog(output.getName(), Unit.VOLT.getLiteral())));
            board.find(PulseInput.class)
                    .ifPresent(pulses -> gauges.add(Gauge.analog(countName(pulses), Unit.COUNTS.getLiteral())));
        }
        return gauges;
    }

    Map<String, Sample> samples(Snapshot snapshot) {
        Map<String, Sample> samples = new HashMap<>();
        board.all(DigitalInput.class)
                .forEach(input -> samples.put(input.getName(), new Sample.State(snapshot.input(input.getNumber()))));
        board.all(Relay.class)
                .forEach(relay -> samples.put(relay.getName(), new Sample.State(snapshot.relay(relay.getNumber()))));
        board.all(AnalogInput.class)
                .forEach(input -> samples.put(
                        input.getName(), analog(input, snapshot.analog().get(input.getNumber() - 1))));
        board.all(TemperatureInput.class)
                .forEach(probe -> samples.put(
                        probe.getName(), temperature(snapshot.temperatures().get(probe.getNumber() - 1))));
        return samples;
    }

    /** The range of an analog input is chosen at the board, so it shows as a part of the whole. */
    Map<Gauge, Sample> unnamed(Snapshot snapshot) {
        Map<Gauge, Sample> samples = new LinkedHashMap<>();
        free(Io485Facts.DIGITAL, DigitalInput.class)
                .forEach(number ->
                        samples.put(Gauge.state("input " + number), new Sample.State(snapshot.input(number))));
        free(Io485Facts.ANALOG, AnalogInput.class)
                .forEach(number -> samples.put(
                        Gauge.analog("analog input " + number, "%"),
                        new Sample.Measured(BigDecimal.valueOf(
                                snapshot.analog().get(number - 1) * 100L / Io485Facts.INPUT_FULL_SCALE))));
        free(Io485Facts.ANALOG, TemperatureInput.class)
                .forEach(number -> samples.put(
                        Gauge.analog("temperature " + number, Unit.CELSIUS.getLiteral()),
                        temperature(snapshot.temperatures().get(number - 1))));
        return samples;
    }

    private IntStream free(Range numbers, Class<? extends Numbered> kind) {
        return numbers.wholeNumbers().filter(number -> board.find(kind, number).isEmpty());
    }

    /** The analog outputs cannot be read, so theirs is the value that the board has just acknowledged. */
    Map<String, Sample> samples(Counts counts) {
        Map<String, Sample> samples = new HashMap<>();
        for (AnalogOutput output : board.all(AnalogOutput.class)) {
            samples.put(
                    output.getName(),
                    new Sample.Measured(
                            new Io485Outputs(board).volts(output.getNumber()).orElse(BigDecimal.ZERO)));
        }
        board.find(PulseInput.class)
                .ifPresent(pulses -> samples.put(
                        countName(pulses),
                        new Sample.Measured(
                                BigDecimal.valueOf(pulses instanceof Encoder ? counts.encoder() : counts.counter()))));
        return samples;
    }

    private String countName(PulseInput pulses) {
        return SignalNames.free(board, pulses instanceof Encoder ? "encoder" : "counter");
    }

    private String pulseUse(int input) {
        if (board.find(Encoder.class).isPresent() && input <= 2) {
            return "encoder";
        }
        return board.find(Counter.class)
                .filter(counter -> input == 1)
                .map(counter -> "counter " + counter.getMode().getLiteral())
                .orElse("");
    }

    private static String unit(AnalogInput input) {
        Scale scale = input.getScale();
        return scale == null ? Io485Facts.inputUnit(input.getRange()) : Objects.requireNonNullElse(scale.getUnit(), "");
    }

    private static Sample analog(AnalogInput input, int counts) {
        if (input.getRange() == AnalogRange.CURRENT_420 && counts < BROKEN_LOOP_COUNTS) {
            return PROBE_FAULT;
        }
        Range span = Io485Facts.inputSpan(input.getRange());
        Scale scale = input.getScale();
        return new Sample.Measured(Scales.apply(
                Io485Facts.inputCounts(input.getRange()),
                scale == null ? span.min() : scale.getFrom(),
                scale == null ? span.max() : scale.getTo(),
                counts));
    }
}
