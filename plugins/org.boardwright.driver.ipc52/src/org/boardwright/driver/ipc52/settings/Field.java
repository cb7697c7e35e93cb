package org.boardwright.driver.ipc52.settings;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.Setting;
import org.boardwright.driver.ipc52.protocol.Signed;
import org.boardwright.model.StatementKey;
import org.boardwright.model.ipc52.ChannelGroup;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.Ipc52Type;
import org.boardwright.model.ipc52.ProbeFacts;
import org.eclipse.jdt.annotation.Nullable;

/** One number that a card holds: a kind, and the channel or line where there are several. */
public record Field(Kind kind, int index) {
    /** The mode in which something can be written. */
    public enum Mode {
        SET_UP,
        RUN,
        EITHER
    }

    /** In the order in which they are shown. */
    public enum Kind {
        ADDRESS("address", 1, Mode.SET_UP),
        TYPE("channel.#.type", Ipc52Facts.CHANNEL_COUNT, Mode.SET_UP),
        ADJUST("channel.#.adjust", Ipc52Facts.CHANNEL_COUNT, Mode.SET_UP),
        FOLLOWS("thermostat.#.channel", Ipc52Facts.LINE_COUNT, Mode.SET_UP),
        SETPOINT("thermostat.#.setpoint", Ipc52Facts.LINE_COUNT, Mode.EITHER),
        HYSTERESIS("thermostat.#.hysteresis", Ipc52Facts.LINE_COUNT, Mode.EITHER),
        LIMIT("thermostat.#.limit", Ipc52Facts.LINE_COUNT, Mode.SET_UP),
        RAMP("ramp", 1, Mode.SET_UP),
        OUTPUT_LINES("output_lines", 1, Mode.SET_UP),
        PB_LINES("pb_lines", 1, Mode.SET_UP),
        /** One bit for each channel. */
        ACTIVATION("activation", 1, Mode.RUN),
        UNIT("unit", 1, Mode.RUN),
        LOGGER("logger", 1, Mode.RUN),
        OUTPUT("output.#", Ipc52Facts.LINE_COUNT, Mode.RUN),
        PB("pb.#", Ipc52Facts.LINE_COUNT, Mode.RUN);

        private final String pattern;
        private final List<String> keys;
        private final Mode mode;

        Kind(String key, int count, Mode mode) {
            this.pattern = key;
            this.keys = IntStream.range(0, count)
                    .mapToObj(index -> key.replace("#", Integer.toString(index)))
                    .toList();
            this.mode = mode;
        }

        public Field at(int index) {
            return new Field(this, index);
        }

        /** For a kind that a card has once. */
        public Field only() {
            return at(0);
        }

        public Mode mode() {
            return mode;
        }

        public boolean isOutput() {
            return this == OUTPUT || this == PB;
        }
    }

    public static final List<Field> ALL = Stream.of(Kind.values())
            .flatMap(kind -> IntStream.range(0, kind.keys.size()).mapToObj(kind::at))
            .toList();

    private static final Map<String, Field> BY_KEY = ALL.stream().collect(Collectors.toMap(Field::key, field -> field));

    /** By the statement's class and the value's feature in the model. */
    private static final Map<String, Kind> BY_VALUE = Map.ofEntries(
            Map.entry("Address.value", Kind.ADDRESS),
            Map.entry("Channel.probe", Kind.TYPE),
            Map.entry("Channel.adjust", Kind.ADJUST),
            Map.entry("Channel.idle", Kind.ACTIVATION),
            Map.entry("Thermostat.channelName", Kind.FOLLOWS),
            Map.entry("Thermostat.setpoint", Kind.SETPOINT),
            Map.entry("Thermostat.hysteresis", Kind.HYSTERESIS),
            Map.entry("Thermostat.limit", Kind.LIMIT),
            Map.entry("Ramp.value", Kind.RAMP),
            Map.entry("OutputLines.value", Kind.OUTPUT_LINES),
            Map.entry("PbLines.value", Kind.PB_LINES),
            Map.entry("TemperatureUnit.value", Kind.UNIT),
            Map.entry("LoggerRate.value", Kind.LOGGER));

    public static Optional<String> keyOf(StatementKey statement, String value) {
        return Optional.ofNullable(BY_VALUE.get(statement.kind().getName() + "." + value))
                .map(kind -> kind.pattern.replace("#", statement.place()));
    }

    public static Field of(Setting setting) {
        return Objects.requireNonNull(BY_KEY.get(setting.key()), setting.key());
    }

    public String key() {
        return kind.keys.get(index);
    }

    /** A record's own methods go through method handles, which are slow in a short-lived process. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field field && kind == field.kind && index == field.index;
    }

    @Override
    public int hashCode() {
        return kind.ordinal() * Ipc52Facts.CHANNEL_COUNT + index;
    }

    /** Whether a command can write this number, and the language say it. An erased EEPROM holds others. */
    public boolean accepts(int value) {
        return switch (kind) {
            case ADDRESS -> Ipc52Type.TYPE.addresses().orElseThrow().contains(value);
            case TYPE ->
                ProbeFacts.byCode(value).filter(ChannelGroup.of(index)::takes).isPresent();
            case ADJUST, SETPOINT, HYSTERESIS, LIMIT -> Signed.isValid(value);
            case FOLLOWS -> Ipc52Facts.CHANNELS.contains(value);
            case RAMP -> Ipc52Facts.RAMP.contains(value);
            case PB_LINES -> value < Codes.PB_FUNCTIONS.size();
            case OUTPUT_LINES, UNIT, OUTPUT, PB -> value <= 1;
            case ACTIVATION, LOGGER -> true;
        };
    }
}
