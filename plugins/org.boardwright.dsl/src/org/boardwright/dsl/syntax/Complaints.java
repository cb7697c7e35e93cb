package org.boardwright.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.dsl.project.ProblemCode;
import org.boardwright.dsl.project.QuickFix;
import org.boardwright.model.Literals;
import org.boardwright.model.boards.Family;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Probe;

/** Words the syntax errors of one text. */
final class Complaints {
    static final String QUOTED_TEXT = "text in double quotes";

    private static final Pattern CONFLICT_MARKER = Pattern.compile("(?m)^(<{7}|={7}|>{7}|\\|{7})(?!\\S)");
    private static final Pattern UNQUOTED =
            Pattern.compile("['\u2018\u2019\u201A]([^'\u2018\u2019\"\\r\\n]*)['\u2018\u2019]|([^\\s\"{}]+)");

    private final String text;
    private final List<Word> words;

    Complaints(String text, List<Word> words) {
        this.text = text;
        this.words = words;
    }

    static Optional<Mistake> conflict(String text) {
        Matcher marker = CONFLICT_MARKER.matcher(text);
        return marker.find()
                ? Optional.of(new Mistake(
                        ProblemCode.CONFLICT_MARKER,
                        "this is a Git conflict marker: a merge was left unfinished; keep one version of the marked lines and delete the markers",
                        marker.start(),
                        marker.group().length(),
                        List.of()))
                : Optional.empty();
    }

    /** A statement or a heading ends before all that it needs is there. */
    Mistake incomplete(int start, Attempt attempt) {
        Word last = words.get(attempt.stop() - 1);
        String choice = last.text().toLowerCase(Locale.ROOT);
        if (attempt.stop() == start + 3
                && !last.is("NUMBER")
                && (Probe.get(choice) != null || PinMode.get(choice) != null)) {
            return at(last, "a name is missing before " + Spelling.quote(last.text()) + "; every signal needs one");
        }
        return at(
                last,
                Spelling.quote(words.get(start).text()) + " is incomplete: " + attempt.expected() + " must follow "
                        + Spelling.quote(last.text()));
    }

    /** A word stands where something else is needed. */
    Mistake misfit(Attempt attempt) {
        Word word = words.get(attempt.stop());
        Optional<String> guess =
                word.isLetters() ? Spelling.closest(word.text(), attempt.keywords()) : Optional.empty();
        if (guess.isPresent()) {
            return unknown(word, "does not fit here", guess, "");
        }
        Matcher unquoted = UNQUOTED.matcher(text).region(word.offset(), text.length());
        if (attempt.expected().startsWith(QUOTED_TEXT)
                && !word.is(Word.UNCLOSED)
                && !isFiller(word)
                && unquoted.lookingAt()) {
            String quoted = Literals.quoted(
                    Objects.requireNonNullElse(unquoted.group(1), unquoted.group(2) == null ? "" : unquoted.group(2)));
            int length = unquoted.group().length();
            return new Mistake(
                    ProblemCode.SYNTAX,
                    "this text needs double quotes around it",
                    word.offset(),
                    length,
                    List.of(QuickFix.changeTo(quoted, word.offset(), length)));
        }
        return special(attempt.stop())
                .orElseGet(() -> at(
                        word,
                        "expected " + attempt.expected() + " after "
                                + Spelling.quote(words.get(attempt.stop() - 1).text()) + ", not "
                                + Spelling.quote(word.text())));
    }

    /** A word that neither goes on with the statement before it, which could take the options, nor starts one. */
    Mistake stray(int index, BlockSyntax block, Set<String> options, boolean continues) {
        Word word = words.get(index);
        Optional<Mistake> special = special(index);
        if (special.isPresent()) {
            return special.get();
        }

        if (!word.isLetters()) {
            return at(
                    word,
                    Spelling.quote(word.text())
                            + (continues
                                    ? " is left over after "
                                            + Spelling.quote(
                                                    words.get(index - 1).text())
                                            + "; remove it, or put the missing keyword before it"
                                    : " cannot start a statement; use " + Spelling.either(block.statementKeywords())));
        }
        if (block.statementKeywords().contains("counter") && (word.is("high_filter") || word.is("low_filter"))) {
            return new Mistake(
                    ProblemCode.FILTER_WITHOUT_COUNTER,
                    "a pulse filter belongs to the counter; put it after 'counter up', 'counter down' or 'counter hold'",
                    word.offset(),
                    word.text().length(),
                    List.of());
        }
        List<String> candidates = new ArrayList<>(block.statementKeywords());
        candidates.addAll(0, continues ? options : Set.of());
        Optional<String> guess = Spelling.closest(word.text(), candidates);
        if (continues) {
            return unknown(
                    word,
                    "is not an option of this statement",
                    guess,
                    options.isEmpty() ? "remove it" : "use " + Spelling.either(options));
        }
        return unknown(
                word,
                "is not a statement of " + block.keyword(),
                guess,
                "use " + Spelling.either(block.statementKeywords()));
    }

    Mistake outsideBlocks(int index, Map<String, BlockSyntax> blocks) {
        Word word = words.get(index);
        if (word.is("}")) {
            return new Mistake(
                    ProblemCode.SYNTAX,
                    "this '}' closes no block; remove it",
                    word.offset(),
                    1,
                    List.of(removal(word)));
        }
        if (blocks.values().stream().anyMatch(block -> block.starts(word))) {
            return at(
                    word,
                    Spelling.quote(word.text())
                            + " is outside any block; move it between the braces of its bus or board");
        }
        List<String> keywords = new ArrayList<>(blocks.keySet());
        if (index == 0 || !words.get(index - 1).is(BlockSyntax.TEMPLATE)) {
            keywords.add(BlockSyntax.TEMPLATE);
        } else {
            keywords.remove("bus");
        }
        return special(index)
                .orElseGet(() -> unknown(
                        word,
                        "is not a kind of block",
                        Spelling.closest(word.text(), keywords),
                        "use " + Spelling.either(keywords)));
    }

    Mistake templateWithoutFamily(int index) {
        List<String> families = Stream.of(Family.values()).map(Family::keyword).toList();
        return at(
                words.get(index),
                "a template is for one kind of board: " + Spelling.either(families) + " must follow 'template'");
    }

    Mistake unopened(int last) {
        Word word = words.get(last);
        return new Mistake(
                ProblemCode.SYNTAX,
                "'{' is missing after " + Spelling.quote(word.text()),
                word.offset(),
                word.text().length(),
                List.of(QuickFix.of("Add '{'", word.end(), 0, " {")));
    }

    Mistake unclosed(int brace, int last, String lineEnd) {
        int endOfLine = words.get(last).end();
        int next = words.get(last + 1).offset();
        while (endOfLine < next && "\r\n".indexOf(text.charAt(endOfLine)) < 0 && !text.startsWith("/*", endOfLine)) {
            endOfLine++;
        }
        Word word = words.get(brace);
        return new Mistake(
                ProblemCode.SYNTAX,
                "this block is never closed; add '}' after its last statement",
                word.offset(),
                1,
                List.of(QuickFix.of("Add '}'", endOfLine, 0, lineEnd + "}")));
    }

    /** Habits from other languages, and slips that deserve their own words. */
    private Optional<Mistake> special(int index) {
        Word word = words.get(index);
        if (word.is(Word.UNCLOSED)) {
            return Optional.of(at(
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
            return Optional.of(at(
                    word,
                    "a name or a choice cannot hold "
                            + Spelling.quote(word.text().substring(0, 1)) + "; use letters, digits and '_'"));
        }
        return Optional.empty();
    }

    private QuickFix removal(Word word) {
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

    private static Mistake unknown(Word word, String complaint, Optional<String> guess, String remedy) {
        return Mistake.misspelt(
                word.isLetters() ? ProblemCode.UNKNOWN_KEYWORD : ProblemCode.SYNTAX,
                Spelling.quote(word.text()) + " " + complaint + Spelling.guessOr(guess, remedy),
                word.offset(),
                word.text().length(),
                guess.stream().toList());
    }

    private static Mistake at(Word word, String message) {
        return new Mistake(
                ProblemCode.SYNTAX, message, word.offset(), word.text().length(), List.of());
    }
}
