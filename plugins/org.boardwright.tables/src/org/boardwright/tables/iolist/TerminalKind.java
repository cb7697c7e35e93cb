package org.boardwright.tables.iolist;

import static org.boardwright.tables.iolist.SignalType.ADC;
import static org.boardwright.tables.iolist.SignalType.ALARM;
import static org.boardwright.tables.iolist.SignalType.ANALOG_IN;
import static org.boardwright.tables.iolist.SignalType.ANALOG_OUT;
import static org.boardwright.tables.iolist.SignalType.CURRENT;
import static org.boardwright.tables.iolist.SignalType.CURRENT_4_20;
import static org.boardwright.tables.iolist.SignalType.DIFF;
import static org.boardwright.tables.iolist.SignalType.DS18B20;
import static org.boardwright.tables.iolist.SignalType.INPUT;
import static org.boardwright.tables.iolist.SignalType.OFF;
import static org.boardwright.tables.iolist.SignalType.OUTPUT;
import static org.boardwright.tables.iolist.SignalType.RELAY;
import static org.boardwright.tables.iolist.SignalType.TEMPERATURE;
import static org.boardwright.tables.iolist.SignalType.VOLTAGE;
import static org.boardwright.tables.iolist.SignalType.VOLTAGE_10;
import static org.boardwright.tables.iolist.SignalType.VOLTAGE_2;
import static org.boardwright.tables.iolist.SignalType.VOLTAGE_5;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.Range;
import org.boardwright.model.io485.Io485Facts;
import org.boardwright.model.io485.Io485Type;
import org.boardwright.model.ip01.Ip01Facts;
import org.boardwright.model.ip01.Ip01Type;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.Ipc52Type;
import org.boardwright.model.ipi.IpiPoint;
import org.boardwright.model.ipi.IpiType;
import org.boardwright.model.temp12.Temp12Facts;
import org.boardwright.model.temp12.Temp12Type;

/** The kinds of terminal: how lists spell them, how they are numbered, and which types they take. */
enum TerminalKind {
    CHANNEL(
            Ipc52Type.TYPE,
            "channel ",
            "ch|chan|channel|ai|in|input|kanal|canale?|voie",
            Ipc52Facts.CHANNELS,
            with(EnumSet.range(OFF, VOLTAGE_2), CURRENT, CURRENT_4_20)),
    USER_OUTPUT(
            Ipc52Type.TYPE,
            "output ",
            "do|(user)?out(put)?|" + SignalType.Shared.OUTPUT,
            Ipc52Facts.LINES,
            EnumSet.of(OUTPUT)),
    PB_LINE(Ipc52Type.TYPE, "pb ", "pb(line)?", Ipc52Facts.LINES, EnumSet.of(INPUT, OUTPUT)),
    B_PIN(
            Temp12Type.TYPE,
            "pin B",
            "(pin|p)?b",
            Range.of(0, 5),
            EnumSet.of(DS18B20, TEMPERATURE, INPUT, OUTPUT, ALARM)),
    C_PIN(
            Temp12Type.TYPE,
            "pin C",
            "(pin|p)?c",
            Range.of(0, 5),
            EnumSet.of(DS18B20, TEMPERATURE, ADC, ANALOG_IN, VOLTAGE, VOLTAGE_5, INPUT, OUTPUT, ALARM)),
    DIFFERENCE(Temp12Type.TYPE, "diff ", "diff", Temp12Facts.DIFFS, EnumSet.of(DIFF)),
    DIGITAL_INPUT(
            Io485Type.TYPE,
            "input ",
            "i|di|(digital)?in(put)?|" + SignalType.Shared.INPUT,
            Io485Facts.DIGITAL,
            EnumSet.of(INPUT)),
    RELAY_OUTPUT(
            Io485Type.TYPE,
            "relay ",
            "r|rel|relay|do|(digital)?out(put)?|" + SignalType.Shared.OUTPUT + "|" + SignalType.Shared.RELAY,
            Io485Facts.DIGITAL,
            EnumSet.of(RELAY, OUTPUT)),
    ANALOG_INPUT(
            Io485Type.TYPE,
            "analog_in ",
            "ai|ain|analog(ue)?in(put)?|" + SignalType.Shared.ANALOG_INPUT,
            Io485Facts.ANALOG,
            EnumSet.of(VOLTAGE, VOLTAGE_10, CURRENT, CURRENT_4_20)),
    TEMPERATURE_INPUT(
            Io485Type.TYPE, "temperature ", "t|temp(eratur[ea]?)?", Io485Facts.ANALOG, EnumSet.of(TEMPERATURE)),
    ANALOG_OUTPUT(
            Io485Type.TYPE,
            "analog_out ",
            "ao|aout|analog(ue)?out(put)?|" + SignalType.Shared.ANALOG_OUTPUT,
            Io485Facts.ANALOG,
            EnumSet.of(ANALOG_OUT, VOLTAGE_10)),
    INPUT_POINT(IpiType.TYPE, "i", "(input)?i", Range.of(0, 99), EnumSet.of(INPUT)),
    OUTPUT_POINT(IpiType.TYPE, "o", "(output)?o", Range.of(0, 99), EnumSet.of(OUTPUT, RELAY)),
    PANEL_INPUT(
            Ip01Type.TYPE, "input ", "i|di|in(put)?|" + SignalType.Shared.INPUT, Ip01Facts.INPUTS, EnumSet.of(INPUT)),
    OPTO(Ip01Type.TYPE, "opto", "opto(coupler)?", Range.of(0, 0), EnumSet.of(INPUT, OUTPUT));

    private final BoardType family;
    private final String prefix;
    private final Pattern spellings;
    private final Range numbers;
    private final Set<SignalType> types;

    TerminalKind(BoardType family, String prefix, String spellings, Range numbers, Set<SignalType> types) {
        this.family = family;
        this.prefix = prefix;
        this.spellings = Pattern.compile(spellings);
        this.numbers = numbers;
        this.types = types;
    }

    static List<TerminalKind> of(BoardType family) {
        return Stream.of(values()).filter(kind -> kind.family == family).toList();
    }

    boolean isSpelt(String key) {
        return spellings.matcher(key).matches();
    }

    boolean isPoint() {
        return family == IpiType.TYPE;
    }

    Range numbers() {
        return numbers;
    }

    boolean takes(SignalType type) {
        return types.contains(type);
    }

    /** Beside a terminal that names its kind, a looser type will do. */
    boolean fits(SignalType type) {
        return takes(type) || this == ANALOG_OUTPUT && (type == OUTPUT || type == VOLTAGE);
    }

    /** Whether the terminal alone leaves open what is wired to it. */
    boolean needsType() {
        return EnumSet.of(CHANNEL, PB_LINE, B_PIN, C_PIN, ANALOG_INPUT, OPTO).contains(this);
    }

    String typeWords() {
        return Spelling.either(types.stream()
                .filter(type -> type != SignalType.TC_J)
                .map(this::word)
                .distinct()
                .toList());
    }

    private String word(SignalType type) {
        return this == CHANNEL && type.id().equals(VOLTAGE.id()) ? "voltage (±2 V)" : type.id();
    }

    String text(int number) {
        return this == OPTO ? prefix : prefix + (isPoint() && number < 10 ? "0" : "") + number;
    }

    String example() {
        return text(isPoint() ? 10 * IpiPoint.BASE_UNIT : numbers.min().intValue());
    }

    private static Set<SignalType> with(Set<SignalType> types, SignalType... more) {
        types.addAll(List.of(more));
        return types;
    }
}
