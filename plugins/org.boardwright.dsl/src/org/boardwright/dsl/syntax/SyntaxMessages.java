package org.boardwright.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.BoardType;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.boards.Catalogue;

/** Words the syntax errors of one text. */
final class SyntaxMessages {
    private static final Pattern CONFLICT_MARKER = Pattern.compile("(?m)^(<{7}|={7}|>{7}|\\|{7})(?!\\S)");

    private final String text;
    private final List<Word> words;
    private final PunctuationSlips punctuation;
    private final SplitWords splitWords;
    private final DeviceSlips deviceSlips;

    SyntaxMessages(String text, List<Word> words) {
        this.text = text;
        this.words = words;
        punctuation = new PunctuationSlips(text, words);
        splitWords = new SplitWords(text, words);
        deviceSlips = new DeviceSlips(text, words);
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
        if (attempt.stop() == start + 3 && !last.is("NUMBER") && followsAName(choice)) {
            return unnamed(last, "signal");
        }
        if (attempt.keywords().equals(Set.of("."))) {
            return Mistake.at(last, "a row shows a signal of a board; write it like " + last.text() + ".SIGNAL");
        }
        return splitWords
                .in(attempt)
                .or(() -> deviceSlips.span(attempt))
                .orElseGet(() -> Mistake.at(
                        last,
                        Spelling.quote(words.get(start).text()) + " is incomplete: " + attempt.expected()
                                + " must follow " + Spelling.quote(last.text())));
    }

    /** Whether the word is a choice that some signal takes right after its name. */
    private static boolean followsAName(String word) {
        return Catalogue.BUILT_IN.types().stream()
                .flatMap(type -> type.spec().statements().stream())
                .filter(StatementSpec::isSignal)
                .flatMap(signal -> signal.values().stream().skip(1).limit(1))
                .filter(value -> value.kind() == ValueSpec.Kind.CHOICE)
                .anyMatch(value -> value.choices().stream()
                        .anyMatch(choice -> choice.word().equals(word)));
    }

    Mistake unnamed(Word next, String kind) {
        return Mistake.at(
                next, "a name is missing before " + Spelling.quote(next.text()) + "; every " + kind + " needs one");
    }

    /** A word stands where something else is needed. */
    Mistake misfit(Attempt attempt, BlockSyntax block) {
        return splitWords
                .keyword(attempt.start(), block.statementKeywords())
                .or(() -> deviceSlips.in(attempt, block))
                .or(() -> splitWords.lineFormat(attempt.start(), attempt.stop(), block))
                .or(() -> punctuation.bareText(attempt))
                .or(() -> splitWords.in(attempt))
                .or(() -> deviceSlips.span(attempt))
                .orElseGet(() -> misfit(attempt));
    }

    private Mistake misfit(Attempt attempt) {
        Word word = words.get(attempt.stop());
        Optional<String> guess =
                word.isLetters() ? Spelling.closest(word.text(), attempt.keywords()) : Optional.empty();
        if (guess.isPresent()) {
            return unknown(word, "does not fit here", guess, "");
        }
        return punctuation
                .unquoted(attempt)
                .or(() -> punctuation.at(attempt.stop()))
                .orElseGet(() -> Mistake.at(
                        word,
                        "expected " + attempt.expected() + " after "
                                + Spelling.quote(words.get(attempt.stop() - 1).text()) + ", not "
                                + Spelling.quote(word.text())));
    }

    /** A whole statement goes on with a word that is none of its options. */
    Mistake leftOver(Attempt attempt, BlockSyntax block) {
        int index = attempt.stop();
        boolean isOption =
                Spelling.closest(words.get(index).text(), attempt.keywords()).isPresent();
        return splitWords
                .keyword(attempt.start(), block.statementKeywords())
                .or(() -> deviceSlips.in(attempt, block))
                .or(() -> splitWords.lineFormat(attempt.start(), index, block))
                .or(() -> punctuation.bareText(attempt))
                .or(() -> splitWords.in(attempt))
                .or(() -> deviceSlips.unquotedValue(attempt))
                .or(() -> splitWords.keyword(index, block.statementKeywords()))
                .or(() -> isOption ? Optional.empty() : punctuation.unquoted(attempt))
                .or(() -> splitWords.needlessUnit(index))
                .or(() -> punctuation.at(index))
                .orElseGet(() -> stray(index, block, attempt.keywords(), true));
    }

    /** A word starts no statement. */
    Mistake stray(int index, BlockSyntax block) {
        return splitWords
                .keyword(index, block.statementKeywords())
                .or(() -> splitWords.lineFormat(index, index, block))
                .or(() -> punctuation.at(index))
                .orElseGet(() -> stray(index, block, Set.of(), false));
    }

    private Mistake stray(int index, BlockSyntax block, Set<String> options, boolean continues) {
        Word word = words.get(index);
        if (!word.isLetters()) {
            return Mistake.at(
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
                    List.of(punctuation.removal(word)));
        }
        if (blocks.values().stream().anyMatch(block -> block.starts(word))) {
            return Mistake.at(
                    word,
                    Spelling.quote(word.text())
                            + " is outside any block; move it between the braces of its bus or board");
        }
        List<String> keywords = new ArrayList<>(blocks.keySet());
        if (index == 0 || !words.get(index - 1).is(BlockSyntax.TEMPLATE)) {
            keywords.add(BlockSyntax.TEMPLATE);
        } else {
            keywords.removeIf(keyword -> !blocks.get(keyword).hasTemplates());
            if (word.isLetters()
                    && Set.of("{", "from").contains(words.get(index + 1).kind())) {
                return templateWithoutFamily(index - 1);
            }
        }
        return splitWords
                .keyword(index, keywords)
                .or(() -> punctuation.at(index))
                .orElseGet(() -> unknown(
                        word,
                        "is not a kind of block",
                        Spelling.closest(word.text(), keywords),
                        "use " + Spelling.either(keywords)));
    }

    Mistake templateWithoutFamily(int index) {
        List<String> families =
                Catalogue.FAMILIES.stream().map(BoardType::keyword).toList();
        return Mistake.at(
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

    /** @param isList for the braces inside a statement */
    Mistake unclosed(int brace, int last, String lineEnd, boolean isList) {
        int endOfLine = words.get(last).end();
        int next = words.get(last + 1).offset();
        while (endOfLine < next && "\r\n".indexOf(text.charAt(endOfLine)) < 0 && !text.startsWith("/*", endOfLine)) {
            endOfLine++;
        }
        Word word = words.get(brace);
        return new Mistake(
                ProblemCode.SYNTAX,
                "this " + (isList ? "list" : "block") + " is never closed; add '}' after its last "
                        + (isList ? "entry" : "statement"),
                word.offset(),
                1,
                List.of(QuickFix.of(
                        "Add '}'", isList ? words.get(last).end() : endOfLine, 0, (isList ? " " : lineEnd) + "}")));
    }

    private static Mistake unknown(Word word, String complaint, Optional<String> guess, String remedy) {
        return Mistake.misspelt(
                word.isLetters() ? ProblemCode.UNKNOWN_KEYWORD : ProblemCode.SYNTAX,
                Spelling.quote(word.text()) + " " + complaint + Spelling.guessOr(guess, remedy),
                word.offset(),
                word.text().length(),
                guess.stream().toList());
    }
}
