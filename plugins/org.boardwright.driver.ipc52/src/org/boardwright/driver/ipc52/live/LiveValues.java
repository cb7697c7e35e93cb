package org.boardwright.driver.ipc52.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.SignalNames;
import org.boardwright.driver.ipc52.protocol.RunCard;
import org.boardwright.driver.ipc52.protocol.RunCommand;
import org.boardwright.driver.ipc52.protocol.SetUpCard;
import org.boardwright.driver.ipc52.protocol.SetUpCommand;
import org.boardwright.driver.ipc52.protocol.Signed;
import org.boardwright.driver.ipc52.settings.CardFile;
import org.boardwright.driver.ipc52.settings.CardState;
import org.boardwright.driver.ipc52.settings.Codes;
import org.boardwright.driver.ipc52.settings.Field;
import org.boardwright.driver.ipc52.settings.Field.Kind;
import org.boardwright.driver.ipc52.settings.Terminals;
import org.boardwright.link.LinkException;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.SwitchedSignal;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;

/** A card's signals, and how each mode reads them. */
public record LiveValues(CardFile file) {
    private static final String MINIMUM = ".min";
    private static final String MAXIMUM = ".max";
    private static final Map<RunCommand, String> EXTREME_NAMES =
            Map.of(RunCommand.READ_MINIMUM, MINIMUM, RunCommand.READ_MAXIMUM, MAXIMUM);
    private static final Sample NEEDS_RUN_MODE = new Sample.Missing("needs RUN mode");

    /** User outputs cannot be read, so they are signals only while they are held. */
    public List<Gauge> gauges(boolean holdsOutputs) {
        List<Gauge> gauges = new ArrayList<>();
        for (Channel channel : file.acquired()) {
            Meter meter = Meter.of(channel, file);
            gauges.addAll(List.of(
                    meter.gauge("", marks(channel)), meter.gauge(MINIMUM, List.of()), meter.gauge(MAXIMUM, List.of())));
        }
        gauges.add(Gauge.analog(coldJunction(), Meter.symbol(file.unit())));
        pbInputs().values().forEach(line -> gauges.add(Gauge.state(line.getName())));
        if (holdsOutputs) {
            switchable().values().forEach(name -> gauges.add(Gauge.output(name)));
        }
        return gauges;
    }

    /** The named outputs of each bank in which the file sets at least one. */
    public Map<Field, String> switchable() {
        Map<Field, String> outputs = new LinkedHashMap<>();
        for (Kind bank : List.of(Kind.OUTPUT, Kind.PB)) {
            Map<Integer, SwitchedSignal> lines = file.lines(bank);
            if (lines.values().stream().anyMatch(SwitchedSignal::isSetState)) {
                lines.forEach((line, signal) -> outputs.put(bank.at(line), signal.getName()));
            }
        }
        return outputs;
    }

    /** The configuration is read each time, because a number means nothing in another unit or with another probe. */
    public Map<String, Sample> read(RunCard card, CardState configuration, Extremes extremes) throws LinkException {
        int[] channels = card.ask(RunCommand.READ_CHANNELS);
        Map<String, Sample> samples = common(configuration, channels, card.ask(RunCommand.READ_COLD_JUNCTION));
        Map<Integer, Integer> values = new TreeMap<>();
        file.acquired().stream()
                .filter(channel -> obstacle(channel, configuration).isEmpty())
                .forEach(
                        channel -> values.put(channel.getNumber(), Signed.measured(channels, 3 * channel.getNumber())));
        extremes.update(card, configuration, values);
        TemperatureScale unit = unit(configuration);
        for (Channel channel : file.acquired()) {
            EXTREME_NAMES.forEach((command, suffix) -> samples.put(
                    channel.getName() + suffix, obstacle(channel, configuration).orElseGet(() -> Meter.of(channel, file)
                            .sample(extremes.get(command, channel.getNumber()), unit))));
        }

        if (!pbInputs().isEmpty()) {
            int bits = card.ask(RunCommand.READ_PB_LINES)[0];
            pbInputs()
                    .forEach(
                            (line, signal) -> samples.put(signal.getName(), new Sample.State((bits >> line & 1) == 1)));
        }
        return samples;
    }

    /** The card measures a channel that the file leaves out or idle only until it is downloaded. */
    public Map<Gauge, Sample> unnamed(RunCard card, CardState configuration) throws LinkException {
        Map<Gauge, Sample> samples = new LinkedHashMap<>();
        Map<Integer, Probe> probes = new TreeMap<>();
        Ipc52Facts.CHANNELS
                .wholeNumbers()
                .filter(number ->
                        configuration.isActive(number) && !file.wanted().isActive(number))
                .forEach(number -> configuration
                        .probe(number)
                        .filter(probe -> probe != Probe.OFF)
                        .ifPresent(probe -> probes.put(number, probe)));
        if (!probes.isEmpty()) {
            int[] channels = card.ask(RunCommand.READ_CHANNELS);
            TemperatureScale sentIn = unit(configuration);
            probes.forEach((number, probe) -> {
                Meter meter = new Meter(Terminals.channelPlace(number), probe, Optional.empty(), file.unit(), 0);
                samples.put(meter.gauge("", List.of()), meter.sample(Signed.measured(channels, 3 * number), sentIn));
            });
        }
        if (Ipc52Facts.pbFunction(file.board().stated()) == PbFunction.INPUTS) {
            int bits = card.ask(RunCommand.READ_PB_LINES)[0];
            Ipc52Facts.LINES
                    .wholeNumbers()
                    .filter(line -> !pbInputs().containsKey(line))
                    .forEach(line -> samples.put(
                            Gauge.state(Ipc52Facts.LINES_CONNECTOR + " PB" + line),
                            new Sample.State((bits >> line & 1) == 1)));
        }
        return samples;
    }

    /** In SET-UP mode a thermocouple's value lacks the cold junction, and would be some 20 degrees too low. */
    public Map<String, Sample> read(SetUpCard card) throws LinkException {
        CardState configuration = CardState.ofConfiguration(card.ask(SetUpCommand.READ_CONFIGURATION));
        Map<String, Sample> samples =
                common(configuration, card.ask(SetUpCommand.READ_CHANNELS), card.ask(SetUpCommand.READ_COLD_JUNCTION));
        file.acquired().stream()
                .filter(channel -> ChannelGroup.of(channel.getNumber()) == ChannelGroup.THERMOCOUPLE
                        && ProbeFacts.of(channel.getProbe()).isTemperature())
                .forEach(channel -> samples.put(channel.getName(), NEEDS_RUN_MODE));
        gauges(true).forEach(gauge -> samples.putIfAbsent(gauge.signal(), NEEDS_RUN_MODE));
        return samples;
    }

    private Map<String, Sample> common(CardState configuration, int[] channels, int[] junction) throws BoardException {
        TemperatureScale unit = unit(configuration);
        Map<String, Sample> samples = new HashMap<>();
        for (Channel channel : file.acquired()) {
            samples.put(channel.getName(), obstacle(channel, configuration).orElseGet(() -> Meter.of(channel, file)
                    .sample(Signed.measured(channels, 3 * channel.getNumber()), unit)));
        }
        int tenths = Signed.measured(junction, 0);
        boolean possible = Ipc52Facts.LM35_CELSIUS.contains(Meter.temperature(tenths, unit, TemperatureScale.CELSIUS));
        samples.put(
                coldJunction(),
                possible ? new Sample.Measured(Meter.temperature(tenths, unit, file.unit())) : Meter.PROBE_FAULT);
        return samples;
    }

    private Optional<Sample> obstacle(Channel channel, CardState configuration) {
        if (configuration.contradicts(file.wanted(), Kind.TYPE.at(channel.getNumber()))) {
            return Optional.of(new Sample.Missing("another type on the card"));
        }
        return configuration.isActive(channel.getNumber())
                ? Optional.empty()
                : Optional.of(new Sample.Missing("not in acquisition"));
    }

    private List<Gauge.Mark> marks(Channel channel) {
        List<Gauge.Mark> marks = new ArrayList<>();
        for (Thermostat line : file.board().stated().all(Thermostat.class)) {
            if (!line.isUnused()
                    && file.wanted()
                            .valid(Kind.FOLLOWS.at(line.getNumber()))
                            .equals(Optional.of(channel.getNumber()))) {
                for (Kind kind : List.of(Kind.SETPOINT, Kind.LIMIT)) {
                    file.wanted()
                            .valid(kind.at(line.getNumber()))
                            .ifPresent(stored -> marks.add(new Gauge.Mark(
                                    kind == Kind.SETPOINT ? "set-point" : "limit",
                                    Meter.of(channel, file).value(stored, TemperatureScale.FAHRENHEIT))));
                }
            }
        }
        return marks;
    }

    private Map<Integer, SwitchedSignal> pbInputs() {
        return Ipc52Facts.pbFunction(file.board().stated()) == PbFunction.INPUTS ? file.lines(Kind.PB) : Map.of();
    }

    private String coldJunction() {
        return SignalNames.free(file.board().stated(), "cold_junction");
    }

    private static TemperatureScale unit(CardState configuration) throws BoardException {
        return configuration
                .valid(Kind.UNIT.only())
                .map(Codes.UNITS::get)
                .orElseThrow(() -> new BoardException(
                        "the card reports neither °C nor °F as its unit; download it, or check the cable"));
    }
}
