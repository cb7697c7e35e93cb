package org.boardwright.dsl.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A token where it stands in a text. A degree sign and its letter are one word.
 *
 * @param part empty for the keywords that open a statement and for braces
 * @param leading the part's keyword, not its value
 */
record Word(String text, int start, Optional<Part> part, boolean leading) {
    int end() {
        return start + text.length();
    }

    boolean isSameAs(Word other) {
        boolean keyword = leading || part.isEmpty();
        return part.equals(other.part)
                && leading == other.leading
                && (keyword ? text.equalsIgnoreCase(other.text) : text.equals(other.text));
    }

    /** What goes between two words: the point of {@code board.signal} and the brackets of an index stand close. */
    static String gap(String before, String after) {
        return Set.of(".", "[").contains(before) || Set.of(".", "[", "]").contains(after) ? "" : " ";
    }

    static String join(List<Word> words) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index).text;
            text.append(index == 0 ? "" : gap(words.get(index - 1).text, word)).append(word);
        }
        return text.toString();
    }
}
