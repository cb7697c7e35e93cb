package org.boardwright.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.dsl.Language;
import org.boardwright.dsl.source.SourceFile;

/**
 * Refuses a large text that is, or turns into, something other than the language: millions of stray words would take
 * minutes and gigabytes to parse. It reads piece by piece, and stops at the first piece that is mostly unreadable.
 */
final class JunkScreen {
    private static final int LONGEST_UNSCREENED = 1024 * 1024;
    /** Far more than any block has. */
    private static final int PIECE_WORDS = 20_000;

    private static final int MOST_UNREADABLE_WORDS = PIECE_WORDS / 4;

    private JunkScreen() {}

    /** Empty for a text that is worth parsing, though it may have mistakes. */
    static Optional<Mistake> firstMistake(SourceFile source) {
        if (source.text().length() <= LONGEST_UNSCREENED) {
            return Optional.empty();
        }
        Supplier<Word> scanner = Language.get(RepairingParser.class).scanner(source.text());
        List<Mistake> mistakes = new ArrayList<>();
        List<Word> piece;
        do {
            piece = piece(scanner);
            Repairs repairs = new Repairs();
            mistakes.addAll(new Recovery(source, piece, repairs).mistakes());
            if (piece.stream().filter(word -> repairs.hides(word.offset())).count() > MOST_UNREADABLE_WORDS) {
                return SyntaxMessages.conflict(source.text()).or(() -> Optional.of(mistakes.get(0)));
            }
        } while (piece.size() > PIECE_WORDS && piece.get(piece.size() - 2).is("}"));
        return Optional.empty();
    }

    /** Ends with a block where it can, so that the next piece starts with one. */
    private static List<Word> piece(Supplier<Word> scanner) {
        List<Word> words = new ArrayList<>();
        Word word;
        do {
            word = scanner.get();
            words.add(word);
        } while (!word.is(Word.END) && words.size() < (word.is("}") ? PIECE_WORDS : 2 * PIECE_WORDS));
        if (!word.is(Word.END)) {
            words.add(Word.end(word.end()));
        }
        return words;
    }
}
