package org.boardwright.dsl.syntax;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Literals;

/** Explains quotes and punctuation that people bring from other languages and from word processors. */
final class PunctuationSlips {
    private static final Pattern UNQUOTED =
            Pattern.compile("['\u2018\u2019\u201A]([^'\u2018\u2019\"\\r\\n]*)['\u2018\u2019]|([^\\s\"{}]+)");

    private final String text;
    private final List<Word> words;

    PunctuationSlips(String text, List<Word> words) {
        this.text = text;
        this.words = words;
    }

    /** Text is wanted where the attempt stops, and stands there without its double quotes. */
    Optional<Mistake> unquoted(Attempt attempt) {
        Word word = words.get(attempt.stop());
        Matcher unquoted = UNQUOTED.matcher(text).region(word.offset(), text.length());
        if (!attempt.wantsText() || word.is(Word.UNCLOSED) || isFiller(word) || !unquoted.lookingAt()) {
            return Optional.empty();
        }
        return Optional.of(Mistake.misspelt(
                ProblemCode.SYNTAX,
                "this text needs double quotes around it",
                word.offset(),
                unquoted.group().length(),
                List.of(Literals.quoted(Objects.requireNonNullElse(unquoted.group(1), unquoted.group())))));
    }

    /** Quoted text stands where the attempt stops, without a keyword that says what it is. */
    Optional<Mistake> bareText(Attempt attempt) {
        Word word = words.get(attempt.stop());
        List<String> keywords = Stream.of("description", "tag", "label", "unit")
                .filter(attempt.keywords()::contains)
                .toList();
        if (!word.is("STRING") || attempt.wantsName() || keywords.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Mistake(
                ProblemCode.SYNTAX,
                "this text needs a keyword that says what it is; put " + Spelling.either(keywords) + " before it",
                word.offset(),
                word.text().length(),
                keywords.stream()
                        .map(keyword -> QuickFix.of("Add '" + keyword + "'", word.offset(), 0, keyword + " "))
                        .toList()));
    }

    /** The word itself is a slip, wherever it stands. */
    Optional<Mistake> at(int index) {
        Word word = words.get(index);
        if (word.is(Word.UNCLOSED)) {
            return Optional.of(Mistake.at(
                    word,
                    word.text().startsWith("/*")
                            ? "this comment is never closed; end it with */"
                            : "this text has no closing quote on its line; add one"));
        }
        if (word.is("ANY_OTHER") && !Spelling.isVisible(word.text().charAt(0))) {
            return Optional.of(new Mistake(
                    ProblemCode.SYNTAX,
                    Spelling.quote(word.text())
                            + " is an invisible character, perhaps pasted in from a terminal or a document; delete it",
                    word.offset(),
                    1,
                    List.of(QuickFix.of("Delete it", word.offset(), 1, ""))));
        }
        if (isFiller(word)) {
            return Optional.of(new Mistake(
                    ProblemCode.SYNTAX,
                    Spelling.quote(word.text()) + " is not needed: words and values are separated by spaces",
                    word.offset(),
                    1,
                    List.of(removal(word))));
        }
        Word next = words.get(Math.min(index + 1, words.size() - 1));
        boolean joinsLast = index > 0 && words.get(index - 1).end() == word.offset();
        if (word.is(".") && !joinsLast && next.is("NUMBER") && next.offset() == word.end()) {
            return Optional.of(new Mistake(
                    ProblemCode.BAD_NUMBER,
                    "a number starts with a digit; put a 0 before the point",
                    word.offset(),
                    1,
                    List.of(QuickFix.of("Add the 0", word.offset(), 0, "0"))));
        }
        if (joinsLast && words.get(index - 1).isLetters() && (word.text().startsWith("-") || word.is("."))) {
            return Optional.of(Mistake.at(
                    word,
                    "a name cannot hold " + Spelling.quote(word.text().substring(0, 1))
                            + "; use letters, digits and '_'"));
        }
        return Optional.empty();
    }

    QuickFix removal(Word word) {
        boolean joinsWords = word.offset() > 0
                && word.end() < text.length()
                && !Character.isWhitespace(text.charAt(word.offset() - 1))
                && !Character.isWhitespace(text.charAt(word.end()));
        return QuickFix.of(
                "Remove " + Spelling.quote(word.text()),
                word.offset(),
                word.text().length(),
                joinsWords ? " " : "");
    }

    private static boolean isFiller(Word word) {
        return List.of("=", ":", ";", ",").contains(word.text());
    }
}
