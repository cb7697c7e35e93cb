package org.boardwright.tables.iolist;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.StatementKey;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.elements.Signal;
import org.boardwright.tables.Cells;

/** A row of like terminals, such as a board's relays or its C pins, as the specs of its signal statements give it. */
final class TerminalKind {
    /** How lists spell the language's keywords. Any other keyword stands only for itself. */
    private static final Map<String, Pattern> SPELLINGS = Map.of(
            "channel", Pattern.compile("ch|chan|ai|in|input|kanal|canale?|voie"),
            "input", Pattern.compile("i|di|(digital)?in(put)?|" + SignalType.Shared.INPUT),
            "output", Pattern.compile("do|(user)?out(put)?|" + SignalType.Shared.OUTPUT),
            "relay",
                    Pattern.compile(
                            "r|rel|do|(digital)?out(put)?|" + SignalType.Shared.OUTPUT + "|" + SignalType.Shared.RELAY),
            "analog_in", Pattern.compile("ai|ain|analog(ue)?in(put)?|" + SignalType.Shared.ANALOG_INPUT),
            "analog_out", Pattern.compile("ao|aout|analog(ue)?out(put)?|" + SignalType.Shared.ANALOG_OUTPUT),
            "temperature", Pattern.compile("t|temp(eratur[ea]?)?"),
            "pb", Pattern.compile("pbline"),
            "opto", Pattern.compile("optocoupler"));

    private final BoardType board;
    private final String keyword;
    private final String letters;
    private final List<String> places = new ArrayList<>();
    private final Map<String, StatementSpec> specsByType = new LinkedHashMap<>();
    private final Map<String, List<String>> typesByPlace = new HashMap<>();
    private final Map<SignalType, Optional<String>> wordsByType = new EnumMap<>(SignalType.class);

    /** @param letters what each place has before its number, as the C in {@code pin C4} */
    TerminalKind(BoardType board, String keyword, String letters) {
        this.board = board;
        this.keyword = keyword;
        this.letters = letters;
    }

    /** For a device's inputs or its outputs. Each is known by its name alone. */
    static TerminalKind ofPoints(BoardType device) {
        return new TerminalKind(device, "", "");
    }

    boolean isOfPoints() {
        return keyword.isEmpty();
    }

    /** A list cannot choose a point's probe or range, so there its type only says which way the signal goes. */
    SignalType meaningOf(SignalType listed) {
        if (!isOfPoints()) {
            return listed;
        }
        return switch (listed) {
            case UNSTATED, OFF -> listed;
            case OUTPUT, ANALOG_OUT -> SignalType.OUTPUT;
            case DIGITAL, RELAY, ALARM, VOLTAGE, VOLTAGE_10, CURRENT, CURRENT_4_20 -> SignalType.UNSTATED;
            default -> SignalType.INPUT;
        };
    }

    void add(StatementSpec spec, String place, Configuration emptyBoard) {
        if (!typesByPlace.containsKey(place)) {
            places.add(place);
        }
        for (String word : SignalValues.typesAt(board, spec, place, emptyBoard)) {
            specsByType.putIfAbsent(word, spec);
            typesByPlace.computeIfAbsent(place, absent -> new ArrayList<>()).add(word);
        }
    }

    /** In the board's own order. The one place of a terminal without a number is empty. */
    List<String> places() {
        return places;
    }

    /** Whether a cell with this word before its number means this kind. A bare number does if the type tells the kind. */
    boolean isMeantBy(String word, SignalType type) {
        if (word.isEmpty()) {
            return type == SignalType.UNSTATED
                    ? keyword.equals("channel")
                    : wordFor(type).isPresent();
        }
        if (!letters.isEmpty()) {
            return Stream.of("", keyword, keyword.substring(0, 1))
                    .anyMatch(start -> word.equalsIgnoreCase(start + letters));
        }
        Pattern spellings = SPELLINGS.get(keyword);
        return word.equals(Cells.key(keyword))
                || spellings != null && spellings.matcher(word).matches();
    }

    /** The range of the numbers, if they count up without a gap. Other numbers are codes, in which each digit counts. */
    Optional<Range> counted() {
        if (places.get(0).isEmpty()) {
            return Optional.empty();
        }
        int first = Integer.parseInt(places.get(0).substring(letters.length()));
        boolean counts = IntStream.range(0, places.size())
                .allMatch(index -> places.get(index).equals(letters + (first + index)));
        return counts ? Optional.of(Range.of(first, first + places.size() - 1L)) : Optional.empty();
    }

    /** It may be one that the board lacks. */
    Terminal numbered(String digits) {
        return new Terminal(this, letters + digits);
    }

    /** A place such as {@code i05} says by its letter that it is an input, and so stands alone. */
    String name(String place) {
        return !letters.isEmpty() && keyword.startsWith(letters) ? place : (keyword + " " + place).strip();
    }

    /** The language's word for a listed type on such a terminal. */
    Optional<String> wordFor(SignalType type) {
        return wordsByType.computeIfAbsent(type, absent -> type.words().stream()
                .filter(specsByType::containsKey)
                .filter(word -> type.volts().isEmpty()
                        || type.volts().equals(span(word).map(span -> span.max().intValue())))
                .findFirst());
    }

    /** Beside a terminal that names its kind, a looser type will do. */
    Optional<String> looseWordFor(SignalType type) {
        return wordFor(type).or(() -> onlyType()
                .filter(word -> word.equals(SignalType.ANALOG_OUT.id())
                        && (type == SignalType.OUTPUT || type == SignalType.VOLTAGE)));
    }

    /** Whether a vague type, such as "digital" or "AI", allows for the type with this word. */
    boolean isCoveredBy(SignalType vague, String word) {
        if (vague != SignalType.ANALOG_IN && vague != SignalType.DIGITAL) {
            return false;
        }
        boolean isAnalog = span(word).isPresent();
        return vague == SignalType.ANALOG_IN
                ? isAnalog && !word.equals(SignalType.ANALOG_OUT.id())
                : !isAnalog && !word.equals(SignalType.OFF.id()) && !word.equals(SignalType.DIFF.id());
    }

    /** Empty where the terminal leaves open what is wired to it. */
    Optional<String> onlyType() {
        return specsByType.size() == 1 ? specsByType.keySet().stream().findFirst() : Optional.empty();
    }

    Set<String> types() {
        return specsByType.keySet();
    }

    /** What can be wired to one of these terminals, for messages. */
    String typeWords(String place) {
        return Spelling.either(typesByPlace.getOrDefault(place, List.of()).stream()
                .map(word -> span(word)
                        .filter(span -> word.equals(SignalType.VOLTAGE.id()))
                        .map(span -> word + " (" + (span.min().signum() < 0 ? "±" + Literals.number(span.max()) : span)
                                + " V)")
                        .orElse(word))
                .toList());
    }

    /** A signal of one of this kind's types, which says nothing else yet. */
    Signal blank(String place, String type) {
        StatementSpec spec = Objects.requireNonNull(specsByType.get(type));
        Signal signal = (Signal) spec.blank(place);
        SignalValues.setType(spec, signal, type);
        return signal;
    }

    StatementKey key(String place) {
        return StatementKey.of(specsByType.values().iterator().next().blank(place));
    }

    private Optional<Range> span(String type) {
        return board.spanOf(blank(places.get(0), type));
    }
}
