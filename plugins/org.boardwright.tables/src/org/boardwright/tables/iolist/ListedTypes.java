package org.boardwright.tables.iolist;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.boardwright.tables.TableRow;

/** Reads a row's type, which may be a class of signal with a detail: "AI 4-20 mA", "DI 24VDC", or "DO" beside "relay". */
final class ListedTypes {
    private static final Set<SignalType> CLASSES = EnumSet.of(
            SignalType.ANALOG_IN, SignalType.ANALOG_OUT, SignalType.INPUT, SignalType.OUTPUT, SignalType.DIGITAL);
    private static final Set<SignalType> OUTPUT_VOLTAGES = EnumSet.of(SignalType.VOLTAGE, SignalType.VOLTAGE_10);
    /** Words on how a signal is wired, which change no setting. */
    private static final Pattern WIRING = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:[234][ -]?wires?|hart|loop[ -]?powered|active|passive|isolated|pnp|npn|sink(?:ing)?|sourc(?:e|ing)|n[./]?[oc])(?![\\p{L}\\d])");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;:/_()\\p{Pd}]+");
    private static final Pattern BIPOLAR_VOLTS = Pattern.compile("(?i)(±|\\+/?-|^-) ?\\d+ ?v");
    private static final int LONGEST = 80;

    private final Map<String, Optional<SignalType>> known = new HashMap<>();

    SignalType of(TableRow<ListRole> row) throws BadRow {
        String text = row.text(ListRole.TYPE);
        String ioType = row.text(ListRole.IO_TYPE);
        Optional<SignalType> detail = known.computeIfAbsent(text, ListedTypes::parse);
        SignalType ioClass = known.computeIfAbsent(ioType, ListedTypes::parse).orElseThrow(() -> unknown(ioType));
        if (ioClass == SignalType.UNSTATED) {
            return detail.orElseThrow(() -> unknown(text));
        }
        // Beside DI or DO, the other column may say anything, such as "limit switch".
        boolean isAnalog = ioClass == SignalType.ANALOG_IN || ioClass == SignalType.ANALOG_OUT;
        if (detail.isEmpty() && isAnalog) {
            throw unknown(text);
        }
        return combine(ioClass, detail.orElse(SignalType.UNSTATED))
                .orElseThrow(() -> new BadRow("no terminal is both " + Spelling.quote(ioType) + " and "
                        + Spelling.quote(text) + "; correct one of the two cells"));
    }

    static boolean isType(String cell) {
        return parse(cell)
                .filter(type -> type != SignalType.UNSTATED && type != SignalType.OFF)
                .isPresent();
    }

    /** Such as AI or DO, or a free terminal. */
    static boolean isClass(String cell) {
        return SignalType.spelt(Cells.key(cell))
                        .filter(type -> CLASSES.contains(type) || type == SignalType.OFF)
                        .isPresent()
                && cell.chars().noneMatch(Character::isDigit);
    }

    /** Spellings are compared without their signs, so "±10 V" must be kept from passing as "0-10 V". */
    private static Optional<SignalType> parse(String text) {
        return parseWords(text)
                .filter(type -> type == SignalType.VOLTAGE_2
                        || !BIPOLAR_VOLTS.matcher(text).find());
    }

    private static Optional<SignalType> parseWords(String text) {
        Optional<SignalType> whole = SignalType.spelt(Cells.key(text));
        if (whole.isPresent() || text.length() > LONGEST) {
            return whole;
        }
        String bare = WIRING.matcher(text).replaceAll(" ");
        whole = SignalType.spelt(Cells.key(bare)).filter(type -> type != SignalType.UNSTATED);
        for (Matcher gap = BETWEEN_WORDS.matcher(bare); whole.isEmpty() && gap.find(); ) {
            Optional<SignalType> first = SignalType.spelt(Cells.key(bare.substring(0, gap.start())));
            Optional<SignalType> second = SignalType.spelt(Cells.key(bare.substring(gap.end())));
            if (first.isPresent() && second.isPresent()) {
                whole = combine(first.get(), second.get()).or(() -> combine(second.get(), first.get()));
            }
        }
        return whole;
    }

    /** Empty if the first is no class, or the two contradict each other. */
    private static Optional<SignalType> combine(SignalType ioClass, SignalType detail) {
        if (!CLASSES.contains(ioClass)) {
            return Optional.of(ioClass)
                    .filter(type -> type == SignalType.OFF && !detail.tellsKind()
                            || type == SignalType.RELAY && detail == SignalType.DIGITAL);
        }
        if (detail == SignalType.UNSTATED || detail == ioClass) {
            return Optional.of(ioClass);
        }
        boolean isSwitched = detail == SignalType.RELAY || detail == SignalType.ALARM;
        boolean isAnalogInput = !isSwitched && !CLASSES.contains(detail) && detail != SignalType.DIFF;
        return Optional.ofNullable(
                switch (ioClass) {
                    case ANALOG_IN ->
                        detail == SignalType.VOLTAGE_10 ? SignalType.VOLTAGE_10_IN : isAnalogInput ? detail : null;
                    case ANALOG_OUT -> OUTPUT_VOLTAGES.contains(detail) ? ioClass : null;
                    case INPUT -> detail == SignalType.DIGITAL || detail == SignalType.RELAY ? ioClass : null;
                    case OUTPUT -> isSwitched ? detail : detail == SignalType.DIGITAL ? ioClass : null;
                    default -> isSwitched || detail == SignalType.INPUT || detail == SignalType.OUTPUT ? detail : null;
                });
    }

    private static BadRow unknown(String text) {
        return new BadRow(Spelling.quote(text) + " is not a known type"
                + Spelling.guessOr(
                        Spelling.clearlyMeant(
                                text,
                                Stream.of(SignalType.values())
                                        .map(SignalType::id)
                                        .toList()),
                        "write it like Pt100, type K, 4-20 mA, input or relay"));
    }
}
