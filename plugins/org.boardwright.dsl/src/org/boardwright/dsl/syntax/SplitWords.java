package org.boardwright.dsl.syntax;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.values.BadValue;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Numbers;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.dsl.values.Strings;
import org.boardwright.dsl.values.TradeWords;
import org.eclipse.emf.ecore.EEnum;

/**
 * Explains several words that their writer meant as one: {@code RS-485}, {@code set point}, {@code 19 200}. The parser
 * stops in the middle of such a phrase, or after it, where the word at fault is no longer in sight.
 */
final class SplitWords {
    private static final int MOST_WORDS = 5;
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[\\p{Zs}'\u2019]\\d{3}){1,9}(?:[.,]\\d+)?(?![\\d.,])");
    private static final Pattern GLUED = Pattern.compile("[\\p{L}\\p{N}_-]+");
    private static final Pattern UNIT = Pattern.compile("[°º˚] ?[CFcf]\\b|[°º˚\u2103\u2109%]|\\p{L}+\\b");

    private static final Pattern LINE_FORMAT =
            Pattern.compile("(?i)(?:\\b(?:parity|line|framing|format|mode)\\h+|(?<joint>[-,/]\\h*)|\\b)"
                    + "(?<data>[78])[-,/ ]?(?<parity>[NEO])[-,/ ]?(?<stop>[12])\\b");

    private final String text;
    private final List<Word> words;

    SplitWords(String text, List<Word> words) {
        this.text = text;
        this.words = words;
    }

    /** The phrase that made the attempt stop. */
    Optional<Mistake> in(Attempt attempt) {
        return Optional.ofNullable(attempt.choices().floorEntry(attempt.stop()))
                .flatMap(choice -> choice(choice.getKey(), choice.getValue(), attempt))
                .or(() -> range(attempt))
                .or(() -> keyword(attempt.stop(), attempt.keywords()))
                .or(() -> attempt.wantsName() ? name(attempt.stop()) : Optional.empty())
                .or(() -> number(attempt));
    }

    /** One of the keywords, written in parts from this word on. */
    Optional<Mistake> keyword(int first, Collection<String> keywords) {
        return phrase(first, keywords).map(phrase -> {
            String meant = Spelling.respelt(phrase, keywords).orElseThrow();
            String message = Spelling.quote(phrase) + " is written " + Spelling.quote(meant);
            return over(first, phrase, ProblemCode.UNKNOWN_KEYWORD, message, List.of(meant));
        });
    }

    /** A unit after a number that takes none. There is no fix: the number may have another meaning without it. */
    Optional<Mistake> needlessUnit(int index) {

        return match(UNIT, index)
                .filter(unit -> words.get(index - 1).is("NUMBER"))
                .filter(unit ->
                        !words.get(index).isLetters() || Choices.findUnit(unit).isPresent())
                .map(unit -> new Mistake(
                        ProblemCode.WRONG_UNIT,
                        "this number is written without a unit; convert it if necessary, and remove "
                                + Spelling.quote(unit),
                        words.get(index).offset(),
                        unit.length(),
                        List.of()));
    }

    private Optional<Mistake> choice(int index, EEnum type, Attempt attempt) {
        List<String> choices = Choices.words(type);
        Word word = words.get(index);
        Optional<String> phrase = phrase(index, choices).or(() -> match(TradeWords.PHRASE, index)
                .filter(typed -> !isOneOf(word, choices) && choices.stream().anyMatch(TradeWords::hasOtherNames)));
        if (phrase.isEmpty()
                && (index == attempt.stop() && !word.is("NUMBER") || word.startsLine() || isOneOf(word, choices))) {
            return Optional.empty();
        }
        if (phrase.isEmpty()
                && index < attempt.stop()
                && index == attempt.start() + 3
                && isOneOf(words.get(index + 1), choices)) {
            String name = text.substring(words.get(index - 1).offset(), word.end());
            String meant = words.get(index - 1).text() + "_" + word.text();
            return Optional.of(
                    over(index - 1, name, ProblemCode.SYNTAX, "a name is one word; write " + meant, List.of(meant)));
        }
        // A number may belong to the choice's alternative, as after vref.
        return phrase.or(() -> match(GLUED, index)
                        .filter(glued -> index < attempt.stop()
                                || glued.length() > word.text().length()))
                .filter(typed -> !word.is("NUMBER") || index == attempt.stop())
                .map(typed -> {
                    BadValue bad = Choices.unknown(type, typed);
                    return over(index, typed, bad.code(), String.valueOf(bad.getMessage()), bad.alternatives());
                });
    }

    /** A range in the place of a channel or a line. */
    private Optional<Mistake> range(Attempt attempt) {
        int first = attempt.stop() - (words.get(attempt.stop() - 1).is("to") ? 2 : 1);
        return match(Numbers.RANGE, first)
                .filter(range ->
                        first == attempt.start() + 1 && !attempt.keywords().contains("to"))
                .map(range -> over(first, range, ProblemCode.BAD_NUMBER, Numbers.notARange(range), List.of()));
    }

    /** Data bits, parity and stop bits in the usual short form, such as 8N1. */
    Optional<Mistake> lineFormat(int first, int stop, BlockSyntax block) {
        int at = words.get(stop).offset();
        int end = words.get(Math.min(stop + MOST_WORDS, words.size() - 1)).end();
        Matcher format =
                LINE_FORMAT.matcher(text).region(words.get(first).offset(), end).useTransparentBounds(true);
        if (!block.statementKeywords().contains("parity")
                || !format.find()
                || at < format.start()
                || at >= format.end()) {
            return Optional.empty();
        }
        String parity = Map.of("N", "none", "E", "even", "O", "odd")
                .get(format.group("parity").toUpperCase(Locale.ROOT));
        String meant = (format.group("data").equals("8") ? "" : "data_bits 7 ") + "parity " + parity
                + (format.group("stop").equals("1") ? "" : " stop_bits 2");
        return Optional.of(new Mistake(
                ProblemCode.SYNTAX,
                Spelling.quote(text.substring(format.start("data"), format.end())) + " is written '" + meant + "'",
                format.start(),
                format.group().length(),
                List.of(QuickFix.of(
                        "Change to '" + meant + "'",
                        format.start(),
                        format.group().length(),
                        (format.group("joint") == null ? "" : " ") + meant))));
    }

    private Optional<Mistake> name(int index) {
        Word word = words.get(index);
        if (word.is("STRING")) {
            String meant = Strings.value(word.text()).replace(' ', '_');
            return Optional.of(over(
                    index,
                    word.text(),
                    ProblemCode.SYNTAX,
                    "a name is one word without quotes; use letters, digits and '_'",
                    meant.matches("\\p{L}[\\p{L}\\d_]*") ? List.of(meant) : List.of()));
        }
        return match(GLUED, index)
                .filter(name -> word.is("NUMBER") && name.length() > word.text().length())
                .map(name -> over(
                        index,
                        name,
                        ProblemCode.SYNTAX,
                        "a name cannot start with a digit; put a letter first",
                        List.of()));
    }

    /** The number starts one or two words before the stop: in {@code 85O °C} the letter passes for a unit. */
    private Optional<Mistake> number(Attempt attempt) {
        for (int index = attempt.stop() - 1; index > attempt.start() && index >= attempt.stop() - 2; index--) {
            Word word = words.get(index);
            if (word.is("NUMBER")) {
                int first = index;
                return match(GROUPED, index)
                        .map(grouped -> {
                            String plain = grouped.replaceAll("[^-+\\d.,]", "");
                            String message = grouped + " has a thousands separator; write " + plain;
                            return over(first, grouped, ProblemCode.BAD_NUMBER, message, List.of(plain));
                        })
                        .or(() -> garbledNumber(first));
            }
        }
        return Optional.empty();
    }

    /** Letters among the digits, or a letter that looks like one. */
    private Optional<Mistake> garbledNumber(int index) {
        return match(GLUED, index)
                .filter(glued -> glued.length() > words.get(index).text().length())
                .filter(glued -> glued.matches("-?\\d+(\\p{L}\\d+|[OoIl]+\\d*)"))
                .map(glued -> over(index, glued, ProblemCode.BAD_NUMBER, Numbers.notANumber(glued), List.of()));
    }

    /** The longest run of two or more words on one line that spells a candidate. */
    private Optional<String> phrase(int first, Collection<String> candidates) {
        Optional<String> found = Optional.empty();
        for (int last = first + 1;
                last < Math.min(first + MOST_WORDS, words.size())
                        && !words.get(last).startsLine();
                last++) {
            String phrase =
                    text.substring(words.get(first).offset(), words.get(last).end());
            boolean isWords = words.get(first).isLetters()
                    && (words.get(last).isLetters() || words.get(last).is("NUMBER"));
            if (isWords && Spelling.respelt(phrase, candidates).isPresent()) {
                found = Optional.of(phrase);
            }
        }
        return found;
    }

    private Optional<String> match(Pattern pattern, int index) {
        Matcher matcher = pattern.matcher(text).region(words.get(index).offset(), text.length());
        return matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
    }

    private Mistake over(int first, String phrase, ProblemCode code, String message, List<String> alternatives) {
        return Mistake.misspelt(code, message, words.get(first).offset(), phrase.length(), alternatives);
    }

    private static boolean isOneOf(Word word, List<String> choices) {
        return choices.stream().anyMatch(word.text()::equalsIgnoreCase);
    }
}
