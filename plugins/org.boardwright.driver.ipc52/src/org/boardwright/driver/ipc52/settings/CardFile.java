package org.boardwright.driver.ipc52.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.boardwright.core.driver.SignalNames;
import org.boardwright.driver.ipc52.settings.Field.Kind;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.LoggerRate;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.OutputLines;
import org.boardwright.model.elements.PbLine;
import org.boardwright.model.elements.PbLines;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Ramp;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.SwitchedSignal;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.TemperatureUnit;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.UserOutput;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.ipc52.Temperatures;
import org.eclipse.jdt.annotation.Nullable;

/** What a file asks of a card. */
public final class CardFile {
    private final BoardConfig board;
    private final TemperatureScale unit;
    private final Map<Integer, Channel> channels = new TreeMap<>();
    private final CardState wanted = new CardState();
    private final Set<Field> implied = new HashSet<>();
    private final Map<Integer, Integer> followed = new HashMap<>();
    private int indifferentChannels;

    public CardFile(BoardConfig board) {
        this.board = board;
        Configuration card = board.stated();
        unit = Ipc52Facts.unit(card);
        card.all(Channel.class).forEach(channel -> channels.put(channel.getNumber(), channel));
        wanted.with(Kind.ADDRESS.only(), board.address());
        int active = Ipc52Facts.CHANNELS.wholeNumbers().map(this::addChannel).sum();
        sorted(card, Thermostat.class).forEach(this::addLine);
        card.find(Ramp.class).ifPresent(ramp -> wanted.with(Kind.RAMP.only(), ramp.getValue()));
        add(
                Kind.OUTPUT_LINES.only(),
                Codes.OUTPUT_FUNCTIONS.indexOf(Ipc52Facts.outputFunction(card)),
                card.find(OutputLines.class).isPresent());
        add(
                Kind.PB_LINES.only(),
                Codes.PB_FUNCTIONS.indexOf(Ipc52Facts.pbFunction(card)),
                card.find(PbLines.class).isPresent());
        wanted.with(Kind.ACTIVATION.only(), active);
        add(
                Kind.UNIT.only(),
                Codes.UNITS.indexOf(unit()),
                card.find(TemperatureUnit.class).isPresent());
        card.measure(LoggerRate.class)
                .ifPresent(
                        seconds -> wanted.with(Kind.LOGGER.only(), Ipc52Facts.loggerConstant(seconds.intValueExact())));
        Stream.of(Kind.OUTPUT, Kind.PB).forEach(bank -> lines(bank).forEach((line, signal) -> {
            if (signal.isSetState()) {
                wanted.with(bank.at(line), signal.getState() == Switch.ON ? 1 : 0);
            }
        }));
    }

    public BoardConfig board() {
        return board;
    }

    public CardState wanted() {
        return wanted;
    }

    public boolean implies(Field field) {
        return implied.contains(field);
    }

    public TemperatureScale unit() {
        return unit;
    }

    public boolean isThermostat() {
        return Ipc52Facts.isThermostat(Ipc52Facts.pbFunction(board.stated()));
    }

    /** The channel that the file gives a thermostat line, in use or not. */
    public Optional<Integer> followedBy(int line) {
        return Optional.ofNullable(followed.get(line));
    }

    /** Whether the file says that nothing is wired to this thermostat line. */
    public boolean isUnused(int line) {
        return board.stated()
                .find(Thermostat.class, line)
                .filter(Thermostat::isUnused)
                .isPresent();
    }

    /** By their numbers. */
    public Collection<Channel> channels() {
        return channels.values();
    }

    public Optional<Channel> channel(int number) {
        return Optional.ofNullable(channels.get(number));
    }

    /** A name also for a channel that the file leaves out. */
    public String nameOf(int number) {
        return SignalNames.of(channel(number), board.stated(), "channel_" + number);
    }

    /** The channels that the card measures. */
    public List<Channel> acquired() {
        return channels().stream()
                .filter(channel -> wanted.isActive(channel.getNumber()))
                .toList();
    }

    /** The named user outputs or PB lines, by their numbers. */
    public Map<Integer, SwitchedSignal> lines(Kind bank) {
        Map<Integer, SwitchedSignal> lines = new TreeMap<>();
        if (bank == Kind.OUTPUT) {
            board.stated().all(UserOutput.class).forEach(line -> lines.put(line.getNumber(), line));
        } else {
            board.stated().all(PbLine.class).forEach(line -> lines.put(line.getNumber(), line));
        }
        return lines;
    }

    /**
     * A card's number as it is compared with the file. A channel that is stated as off measures nothing whatever its
     * activation bit says, which is how an import describes a card that has that bit set.
     */
    public int comparable(Field field, int number) {
        return field.kind() == Kind.ACTIVATION ? number & ~indifferentChannels : number;
    }

    /** Returns the channel's activation bit. */
    private int addChannel(int number) {
        Optional<Channel> channel = channel(number);
        Optional<Quantity> adjust = channel.map(Channel::getAdjust);
        Probe probe = channel.map(Channel::getProbe).orElse(Probe.OFF);
        add(Kind.TYPE.at(number), ProbeFacts.of(probe).code(), channel.isPresent());
        add(
                Kind.ADJUST.at(number),
                adjust.map(value -> Temperatures.DIFFERENCE.stored(value).intValueExact())
                        .orElse(0),
                adjust.isPresent());
        int bit = channel.filter(stated -> !stated.isIdle()).isPresent() ? 1 << number : 0;
        indifferentChannels |= probe == Probe.OFF ? bit : 0;
        return probe == Probe.OFF ? 0 : bit;
    }

    private void addLine(Thermostat line) {
        int number = line.getNumber();
        Optional.ofNullable(line.getChannelNumber())
                .or(() -> Ipc52Facts.followedBy(line, board.stated()).map(Channel::getNumber))
                .ifPresent(channel -> followed.put(number, channel));
        // The card takes a line's channel only as a thermostat.
        followedBy(number)
                .filter(channel -> isThermostat())
                .ifPresent(channel -> wanted.with(Kind.FOLLOWS.at(number), channel));
        addValue(Kind.SETPOINT.at(number), Temperatures.ABSOLUTE, line.getSetpoint());
        addValue(Kind.HYSTERESIS.at(number), Temperatures.DIFFERENCE, line.getHysteresis());
        addValue(Kind.LIMIT.at(number), Temperatures.ABSOLUTE, line.getLimit());
    }

    private void addValue(Field field, Temperatures scale, @Nullable Quantity value) {
        if (value != null) {
            wanted.with(field, scale.stored(value).intValueExact());
        }
    }

    private void add(Field field, int number, boolean stated) {
        wanted.with(field, number);
        if (!stated) {
            implied.add(field);
        }
    }

    private static <T extends Numbered> List<T> sorted(Configuration card, Class<T> kind) {
        return card.all(kind).stream()
                .sorted(Comparator.comparing(Numbered::getNumber))
                .toList();
    }
}
