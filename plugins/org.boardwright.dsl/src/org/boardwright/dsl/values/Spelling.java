package org.boardwright.dsl.values;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.boardwright.model.Names;

/** Finds what a misspelt word was meant to be, and words the choices. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 40;

    private Spelling() {}

    /** The nearest candidate, if it is near enough to be a slip. Letter case and underscores do not count. */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        return nearest(word, candidates).stream().findFirst();
    }

    /** For values that reach a board: tc_n is as near to tc_k as to tc_s, and no guess is better than a wrong one. */
    public static Optional<String> clearlyMeant(String word, Collection<String> candidates) {
        List<String> nearest = nearest(word, candidates);
        return nearest.size() == 1 ? Optional.of(nearest.get(0)) : Optional.empty();
    }

    /** The candidate that differs only in letter case, spaces and punctuation. */
    public static Optional<String> respelt(String phrase, Collection<String> candidates) {
        String typed = Names.fold(phrase).replaceAll("[\\p{Z}\\p{Pd}\\t./_]", "");
        return candidates.stream()
                .filter(candidate -> bare(candidate).equals(typed))
                .findFirst();
    }

    /** Such as "1, 2 or 3". */
    public static String either(Collection<?> choices) {
        List<String> words = choices.stream().map(String::valueOf).toList();
        int last = words.size() - 1;
        return last < 1 ? String.join("", words) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    /** A user's word for a message: in quotes, cut if long, with invisible characters by their number. */
    public static String quote(String word) {
        StringBuilder shown = new StringBuilder("'");
        word.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(character -> shown.append(
                        isVisible(character)
                                ? Character.toString(character)
                                : String.format(Locale.ROOT, "<U+%04X>", character)));
        return shown + (word.codePointCount(0, word.length()) > LONGEST_QUOTE ? "...'" : "'");
    }

    /** The end of a message: the guess if there is one, else the remedy. */
    public static String guessOr(Optional<String> guess, String remedy) {
        return "; " + guess.map(word -> "did you mean " + quote(word) + "?").orElse(remedy);
    }

    public static boolean isVisible(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }

    private static List<String> nearest(String word, Collection<String> candidates) {
        List<String> best = new ArrayList<>();
        if (word.length() > LONGEST_QUOTE) {
            return best;
        }
        String typed = bare(word);
        int most = Math.min(3, (typed.length() + 1) / 3);
        for (String candidate : candidates) {
            String meant = bare(candidate);
            int edits = Math.abs(meant.length() - typed.length()) <= most ? edits(typed, meant) : most + 1;
            if (edits < most) {
                most = edits;
                best.clear();
            }
            if (edits == most && !best.contains(candidate)) {
                best.add(candidate);
            }
        }
        return best;
    }

    private static String bare(String word) {
        return Names.fold(word).replace("_", "");
    }

    /** Insertions, deletions, changes and swaps of neighbours. */
    private static int edits(String one, String other) {
        int[][] cost = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[one.length()][other.length()];
    }
}
