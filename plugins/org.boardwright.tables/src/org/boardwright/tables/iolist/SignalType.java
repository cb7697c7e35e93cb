package org.boardwright.tables.iolist;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.tables.Cells;

/** What a list's type column can say, by the usual spellings as {@link Cells#key} gives them. */
enum SignalType {
    UNSTATED(""),
    OFF("off|unused|spare|free|notused|reserve|frei|riserva|liber[oa]|libre"),
    PT100(resistance("pt100")),
    PT100_WIDE(resistance("pt100wide(range)?")),
    PT1000(resistance("pt1000")),
    /** Either of the two curves. */
    TC_J(thermocouple("j")),
    TC_J_DIN(thermocouple("jdin|dinj|l")),
    TC_J_USA(thermocouple("j(usa|us|ansi|iec)")),
    TC_K(thermocouple("k|nicrni")),
    TC_S(thermocouple("s")),
    TC_T(thermocouple("t")),
    MV25("mv25|25mv"),
    MV50("mv50|50mv"),
    MV85("mv85|85mv"),
    VOLTAGE("voltage|volts?|v|spannung|tensione?"),
    VOLTAGE_2(voltsUpTo("2")),
    VOLTAGE_5(voltsUpTo("5")),
    VOLTAGE_10(voltsUpTo("10")),
    /** Only {@link ListedTypes} makes this one, of "AI" and "0-10 V". */
    VOLTAGE_10_IN("(?!)"),
    CURRENT("current|strom|corrente|courant|(current)?0(to)?20(ma)?(current)?"),
    CURRENT_4_20("(current)?4(ma)?(to)?20(ma)?(current|loop)?"),
    DS18B20("(ds)?18b20"),
    ADC("adc(input)?"),
    TEMPERATURE("(temp|temperatur[ea]?|ptc)(probe|input)?"),
    ANALOG_IN("ai|ain|analog(ue)?(in|input)?|" + SignalType.Shared.ANALOG_INPUT),
    ANALOG_OUT("ao|analog(ue)?(out|output)|" + SignalType.Shared.ANALOG_OUTPUT),
    INPUT("di|bi|(digital|binary|discrete|opto)?(in|input)|(dry|voltfree|potentialfree)?contact|"
            + SignalType.Shared.INPUT),
    OUTPUT("do|bo|(digital|binary|discrete|opto|user)?(out|output)|" + SignalType.Shared.OUTPUT),
    /** An input or an output, as the terminal says. */
    DIGITAL("digital[e]?|binary|binar|discrete|bool(ean)?|tor|(dc|ac)?(12|24|48|110|115|120|230)v?(dc|ac|v)"),
    RELAY("relay(output|contact)?|" + SignalType.Shared.RELAY),
    ALARM("alarm(output)?|all?arme"),
    DIFF("diff(erence)?");

    /** German, Italian and French for the words that name both a terminal and a type. */
    static final class Shared {
        static final String INPUT = "(digital)?eingang|ingresso(digitale)?|entree(tor|numerique)?";
        static final String OUTPUT = "(digital)?ausgang|uscita(digitale)?|sortie(tor|numerique)?";
        static final String ANALOG_INPUT = "analogeingang|ingressoanalogico|entreeanalogique";
        static final String ANALOG_OUTPUT = "analogausgang|uscitaanalogica|sortieanalogique";
        static final String RELAY = "relais|rele";

        private Shared() {}
    }

    static final List<String> IDS = Stream.of(values())
            .map(type -> type.name().toLowerCase(Locale.ROOT))
            .toList();

    private final Pattern spellings;

    SignalType(String spellings) {
        this.spellings = Pattern.compile(spellings);
    }

    static Optional<SignalType> spelt(String key) {
        return Stream.of(values())
                .filter(type -> type.spellings.matcher(key).matches())
                .findFirst();
    }

    static boolean meansNothing(String text) {
        return Cells.key(text).isEmpty()
                || OFF.spellings.matcher(Cells.key(text)).matches();
    }

    /** The language's word, where it has one. */
    String id() {
        return volts().isPresent() ? VOLTAGE.id() : name().toLowerCase(Locale.ROOT);
    }

    /** The language's types that this can stand for, the best first. */
    List<String> words() {
        List<SignalType> others =
                switch (this) {
                    case TC_J -> List.of(TC_J_DIN, TC_J_USA);
                    case VOLTAGE, VOLTAGE_2, VOLTAGE_5, ANALOG_IN -> List.of(ADC);
                    case VOLTAGE_10 -> List.of(ANALOG_OUT);
                    case TEMPERATURE -> List.of(DS18B20);
                    case OUTPUT -> List.of(RELAY);
                    case RELAY -> List.of(OUTPUT);
                    default -> List.of();
                };
        return Stream.concat(Stream.of(this), others.stream())
                .map(SignalType::id)
                .toList();
    }

    /** False for a type that leaves open what kind of terminal it needs. */
    boolean tellsKind() {
        return this != UNSTATED && this != OFF && this != DIGITAL && this != ANALOG_IN;
    }

    /** The top of the range that a terminal must have. */
    Optional<Integer> volts() {
        return switch (this) {
            case VOLTAGE_2 -> Optional.of(2);
            case VOLTAGE_5 -> Optional.of(5);
            case VOLTAGE_10, VOLTAGE_10_IN -> Optional.of(10);
            default -> Optional.empty();
        };
    }

    private static String resistance(String core) {
        return "(rtd)?" + core + "(ohm)?(rtd)?([234](wires?|leiter|fili|fils))?";
    }

    private static String thermocouple(String letter) {
        String word = "(tc|thermocouple|thermoelement|termocoppia)?";
        return word + "(type?|tipo)?(" + letter + ")(type)?" + word;
    }

    private static String voltsUpTo(String top) {
        return "(0(to)?)?" + top + "v(olts?|dc)?";
    }
}
