package org.boardwright.dsl.values;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Unit;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;

/** Reads the words that stand for a choice or a unit, in any letter case. Failures are {@link BadValue}. */
public final class Choices {
    private static final Map<String, Unit> UNITS = new LinkedHashMap<>();
    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("Probe", "a probe type"),
            Map.entry("LineType", "a line type"),
            Map.entry("ParityKind", "a parity"),
            Map.entry("FramingKind", "a framing"),
            Map.entry("ConverterKind", "a converter"),
            Map.entry("TemperatureScale", "a temperature unit"),
            Map.entry("OutputFunction", "a function of the output lines"),
            Map.entry("PbFunction", "a function of the PB lines"),
            Map.entry("PinId", "a pin"),
            Map.entry("PinMode", "a pin mode"),
            Map.entry("ReferenceSource", "a reference"),
            Map.entry("CountMode", "a counter mode"),
            Map.entry("AnalogRange", "an input range"),
            Map.entry("NumberingKind", "a numbering"),
            Map.entry("RegisterTable", "a table"),
            Map.entry("NumberType", "a type"),
            Map.entry("PointRole", "a role"),
            Map.entry("Unit", "a unit"));

    static {
        spell(Unit.CELSIUS, "°c", "c", "degc", "celsius");
        spell(Unit.FAHRENHEIT, "°f", "f", "degf", "fahrenheit");
        spell(Unit.COUNTS, "counts", "count");
        spell(Unit.SECOND, "s", "sec", "second", "seconds");
        spell(Unit.MILLISECOND, "ms", "msec");
        spell(Unit.METRE, "m", "metre", "metres", "meter", "meters");
        spell(Unit.VOLT, "v", "volt", "volts");
        spell(Unit.OHM, "ohm", "ohms", "ω");
    }

    private Choices() {}

    public static Unit unit(String text) {
        return findUnit(text)
                .orElseThrow(
                        () -> new BadValue(ProblemCode.WRONG_UNIT, Spelling.quote(text) + " is not a unit", List.of()));
    }

    public static Optional<Unit> findUnit(String text) {
        // NFKC takes the one-character signs for °C, °F and ohm apart.
        String word = Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC);
        return Optional.ofNullable(UNITS.get(word.replace(" ", "").toLowerCase(Locale.ROOT)));
    }

    /** The units that a word may be a slip for. None for what may be another unit, such as mA, kohm or bar. */
    public static List<Unit> unitsMeantBy(String text) {
        String word = Names.fold(text);
        if (word.matches("[°º˚]|deg(rees?)?")) {
            return List.of(Unit.CELSIUS, Unit.FAHRENHEIT);
        }
        List<String> alike = UNITS.keySet().stream()
                .filter(spelling -> spelling.length() > 2 && word.length() > 2 && spelling.charAt(0) == word.charAt(0))
                .toList();
        return Spelling.closest(word, alike).map(UNITS::get).stream().toList();
    }

    static Enumerator choice(EEnum type, String text) {
        for (EEnumLiteral literal : type.getELiterals()) {
            if (literal.getLiteral().equalsIgnoreCase(text)) {
                return literal.getInstance();
            }
        }
        throw unknown(type, text);
    }

    /** The start of several choices, such as tc_j, gets those as its remedy. */
    public static BadValue unknown(EEnum type, String text) {
        List<String> begun = words(type).stream()
                .filter(word -> word.startsWith(Names.fold(text) + "_"))
                .toList();
        List<String> named = TradeWords.meantBy(text, words(type));
        List<String> words = !named.isEmpty() ? named : begun.isEmpty() ? words(type) : begun;
        Optional<String> guess = named.size() == 1
                ? Optional.of(named.get(0))
                : Spelling.respelt(text, words).or(() -> Spelling.clearlyMeant(text, words));
        return new BadValue(
                ProblemCode.UNKNOWN_VALUE,
                Spelling.quote(text) + " is not " + TITLES.getOrDefault(type.getName(), "a choice here")
                        + Spelling.guessOr(guess, "use " + Spelling.either(words)),
                guess.map(List::of).orElse(words.size() <= 5 ? words : List.of()));
    }

    /** What to call a missing value of this type. */
    public static String title(EEnum type) {
        List<String> words = words(type);
        return words.size() <= 5 ? Spelling.either(words) : TITLES.getOrDefault(type.getName(), "a choice");
    }

    public static List<String> words(EEnum type) {
        return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }

    private static void spell(Unit unit, String... spellings) {
        for (String spelling : spellings) {
            UNITS.put(spelling, unit);
        }
    }
}
