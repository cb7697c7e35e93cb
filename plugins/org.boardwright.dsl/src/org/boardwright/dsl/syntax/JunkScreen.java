package org.boardwright.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.boardwright.dsl.Language;
import org.boardwright.dsl.source.SourceFile;

/**
 * Refuses a large text that is, or turns into, something other than the language: millions of stray words would take
 * minutes and gigabytes to parse. It reads piece by piece, and stops at the first piece that is mostly unreadable.
 * It also refuses a text that cannot fit into memory.
 */
final class JunkScreen {
    private static final int LONGEST_UNSCREENED = 1024 * 1024;
    /** Far more than any block has, but for a device. Nothing after a block that is cut in two is screened. */
    private static final int PIECE_WORDS = 20_000;

    private static final int MOST_UNREADABLE_WORDS = PIECE_WORDS / 4;

    private static final Set<String> OPEN_A_LIST = Set.of("choices", "faults", "before", "after");
    /** A parsed word takes about 300 bytes. Finding out by trying would take Java minutes of collecting garbage. */
    private static final int LEAST_BYTES_A_WORD = 250;

    private JunkScreen() {}

    /** Empty for a text that is worth parsing, though it may have mistakes. */
    static Optional<Mistake> firstMistake(SourceFile source) {
        return PointScreen.firstMistake(source).or(() -> firstJunk(source));
    }

    private static Optional<Mistake> firstJunk(SourceFile source) {
        if (source.text().length() <= LONGEST_UNSCREENED) {
            return Optional.empty();
        }
        Supplier<Word> scanner = Language.get(RepairingParser.class).scanner(source.text());
        List<Mistake> mistakes = new ArrayList<>();
        long words = 0;
        List<Word> piece;
        do {
            piece = piece(scanner);
            words += piece.size();
            if (words * LEAST_BYTES_A_WORD > Runtime.getRuntime().maxMemory()) {
                return Optional.of(Parse.tooLargeForMemory());
            }
            Repairs repairs = new Repairs();
            mistakes.addAll(new Recovery(source, piece, repairs).mistakes());
            if (piece.stream().filter(word -> repairs.hides(word.offset())).count() > MOST_UNREADABLE_WORDS) {
                return SyntaxMessages.conflict(source.text()).or(() -> Optional.of(mistakes.get(0)));
            }
        } while (piece.size() > PIECE_WORDS && endsBlock(piece.subList(0, piece.size() - 1)));
        return Optional.empty();
    }

    /** Ends with a block where it can, so that the next piece starts with one. */
    private static List<Word> piece(Supplier<Word> scanner) {
        List<Word> words = new ArrayList<>();
        Word word;
        do {
            word = scanner.get();
            words.add(word);
        } while (!word.is(Word.END)
                && (words.size() < PIECE_WORDS || words.size() < 2 * PIECE_WORDS && !endsBlock(words)));
        if (!word.is(Word.END)) {
            words.add(Word.end(word.end()));
        }
        return words;
    }

    /** The braces of a device's choices, faults and steps end no block. */
    private static boolean endsBlock(List<Word> words) {
        int last = words.size() - 1;
        if (!words.get(last).is("}")) {
            return false;
        }
        int brace = last - 1;
        while (brace > 0 && !words.get(brace).is("{") && !words.get(brace).is("}")) {
            brace--;
        }
        return !words.get(brace).is("{")
                || brace == 0
                || !OPEN_A_LIST.contains(words.get(brace - 1).kind());
    }
}
