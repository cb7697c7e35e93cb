package org.boardwright.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.values.Numbers;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Literals;
import org.boardwright.model.Names;
import org.boardwright.model.elements.RegisterTable;

/** Explains what people bring from a vendor's manual into a description or a {@code set}. */
final class DeviceSlips {
    private static final Set<String> POINT_KINDS = Set.of("reading", "setting", "output");
    private static final Set<String> ENDS_A_VALUE =
            Set.of("set", "signal", "address", "device", "}", "STRING", Word.UNCLOSED);
    private static final String NUMBER = "-?\\d+(?:\\.\\d+)?";
    private static final Pattern SPAN = Pattern.compile(
            "(" + NUMBER + ")(?: ?(?:\\.{2,3}|[-~\u2013\u2026]) ?| (?=-?\\d))(" + NUMBER + ")(?![\\w.,])");
    private static final Pattern INDEXED =
            Pattern.compile("([\\p{L}\\d_]+)(?:\\((\\d+)\\)|\\.(\\d+)\\b|\\[(\\d+)(?![\\w\\]]))");

    private final String text;
    private final List<Word> words;

    DeviceSlips(String text, List<Word> words) {
        this.text = text;
        this.words = words;
    }

    static boolean definesAPoint(Word keyword) {
        return POINT_KINDS.contains(keyword.kind());
    }

    /** The slip that made the attempt stop, if it is one of these. */
    Optional<Mistake> in(Attempt attempt, BlockSyntax block) {
        Word keyword = words.get(attempt.start());
        if (block.keyword().equals("device") && definesAPoint(keyword)) {
            return span(attempt)
                    .or(() -> code(attempt))
                    .or(() -> optionAsType(attempt))
                    .or(() -> unnamed(attempt));
        }
        return keyword.is("set") || keyword.is("signal") ? index(attempt) : Optional.empty();
    }

    /** A value or a unit of several words, such as {@code 4-20 mA} or {@code m/s}. */
    Optional<Mistake> unquotedValue(Attempt attempt) {
        if (!words.get(attempt.start()).is("set")) {
            return Optional.empty();
        }
        int first = attempt.start() + (words.get(attempt.start() + 2).is("[") ? 5 : 2);
        int end = first;
        while (!ENDS_A_VALUE.contains(words.get(end).kind())
                && (end == first || !words.get(end).startsLine())) {
            end++;
        }
        if (end <= attempt.stop()
                || words.get(end).is("STRING")
                || words.get(end - 1).text().matches("[;,]")) {
            return Optional.empty();
        }
        boolean isUnit = words.get(first).is("NUMBER")
                && !words.get(first + 1).is("NUMBER")
                && words.get(first).end() < words.get(first + 1).offset();
        return Optional.of(
                isUnit
                        ? unquoted(first + 1, end - 1, "a unit that is not one word")
                        : unquoted(first, end - 1, "a value that is not one word or number"));
    }

    private Optional<Mistake> index(Attempt attempt) {
        int name = attempt.start() + 1;
        if (attempt.stop() != name + 1) {
            return Optional.empty();
        }
        Optional<Mistake> respelt = match(INDEXED, name).map(found -> {
            String index = Objects.requireNonNullElse(
                    found.group(2), found.group(3) != null ? found.group(3) : found.group(4));
            String meant = found.group(1) + "[" + index + "]";
            return slip(name, found.end(), "an index stands in square brackets; write " + meant, meant);
        });
        return respelt.isEmpty() && words.get(name + 1).is("[")
                ? Optional.of(Mistake.at(
                        words.get(name + 1),
                        "an index is one number in square brackets, such as "
                                + words.get(name).text() + "[1]"))
                : respelt;
    }

    /** Such as {@code range 0-100} or {@code bits 0..3}. */
    Optional<Mistake> span(Attempt attempt) {
        for (int at = attempt.stop() - 1; at > attempt.start() + 1 && at >= attempt.stop() - 2; at--) {
            if (Set.of("range", "bits", "scale").contains(words.get(at).kind())) {
                int first = at + 1;
                boolean isScale = words.get(at).is("scale");
                return match(SPAN, first)
                        .filter(found ->
                                !isScale || Numbers.RANGE.matcher(found.group()).matches())
                        .map(found -> {
                            String meant = found.group(1) + " to " + found.group(2);
                            return slip(first, found.end(), "the two ends are joined by 'to'; write " + meant, meant);
                        });
            }
        }
        return Optional.empty();
    }

    /** An entry of {@code choices} or {@code faults}. */
    private Optional<Mistake> code(Attempt attempt) {
        int stop = attempt.stop();
        if (words.get(stop - 1).is("=") && words.get(stop - 2).is("NUMBER") && isName(words.get(stop))) {
            String meant = words.get(stop).text() + " = " + words.get(stop - 2).text();
            return Optional.of(slip(stop - 2, words.get(stop).end(), "the name comes first; write " + meant, meant));
        }
        if (!attempt.keywords().equals(Set.of("="))) {
            return Optional.empty();
        }
        if (words.get(stop).text().equals(":")) {
            return Optional.of(slip(stop, words.get(stop).end(), "a name and its raw value are joined by '='", "="));
        }
        int equals = stop;
        while (!words.get(equals).startsLine()
                && !Set.of("=", "}", "STRING").contains(words.get(equals).kind())) {
            equals++;
        }
        // In "a 1 b = 2" the first '=' was forgotten.
        boolean lacksEquals = words.get(stop).is("NUMBER")
                && equals == stop + 2
                && words.get(stop - 1).end() < words.get(stop).offset();
        return equals > stop
                        && words.get(equals).is("=")
                        && !words.get(stop - 1).is("STRING")
                        && !lacksEquals
                ? Optional.of(unquoted(stop - 1, equals - 1, "a name that is not one word or number"))
                : Optional.empty();
    }

    /** A misspelt option right after the address passes for the type. */
    private Optional<Mistake> optionAsType(Attempt attempt) {
        int type = attempt.start() + 4;
        if (attempt.stop() != type + 1
                || !words.get(type).is("ID")
                || words.get(type).startsLine()) {
            return Optional.empty();
        }
        Word word = words.get(type);
        List<String> options = new ArrayList<>(attempt.keywords());
        options.add("text");
        return Spelling.closest(word.text(), options)
                .map(guess -> Mistake.misspelt(
                        ProblemCode.UNKNOWN_KEYWORD,
                        Spelling.quote(word.text()) + " is not an option of this statement"
                                + Spelling.guessOr(Optional.of(guess), ""),
                        word.offset(),
                        word.text().length(),
                        List.of(guess)));
    }

    private Optional<Mistake> unnamed(Attempt attempt) {
        Word name = words.get(attempt.start() + 1);
        return attempt.stop() == attempt.start() + 2
                        && words.get(attempt.stop()).is("NUMBER")
                        && RegisterTable.get(Names.fold(name.text())) != null
                ? Optional.of(Mistake.at(
                        name, "a name is missing before " + Spelling.quote(name.text()) + "; every point needs one"))
                : Optional.empty();
    }

    private Mistake unquoted(int first, int last, String what) {
        int end = words.get(last).end();
        String meant = Literals.quoted(text.substring(words.get(first).offset(), end));
        return slip(first, end, what + " needs double quotes around it", meant);
    }

    private Mistake slip(int first, int end, String message, String meant) {
        int offset = words.get(first).offset();
        return Mistake.misspelt(ProblemCode.SYNTAX, message, offset, end - offset, List.of(meant));
    }

    private Optional<Matcher> match(Pattern pattern, int index) {
        return Optional.of(pattern.matcher(text).region(words.get(index).offset(), text.length()))
                .filter(Matcher::lookingAt);
    }

    private static boolean isName(Word word) {
        return !word.startsLine() && (word.isLetters() || word.is("STRING"));
    }
}
