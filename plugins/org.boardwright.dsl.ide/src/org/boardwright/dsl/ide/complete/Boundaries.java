package org.boardwright.dsl.ide.complete;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.model.boards.Catalogue;

/**
 * Where blocks begin and end in text that may be half typed. Line breaks carry no meaning, but they are the best sign of
 * where a block begins. The braces of a list within a description bound no block.
 */
final class Boundaries {
    private static final Set<String> LIST_KEYWORDS = Set.of("choices", "faults", "before", "after");
    private static final Set<String> POINT_KEYWORDS = Set.of("reading", "setting", "output");

    private final Set<Lexeme> boundaries = new HashSet<>();
    private final Set<Lexeme> inLists = new HashSet<>();

    /** @param code without comments */
    Boundaries(List<Lexeme> code) {
        String block = "";
        boolean inBody = false;
        boolean inList = false;
        for (int index = 0; index < code.size(); index++) {
            Lexeme lexeme = code.get(index);
            String word = lexeme.text().toLowerCase(Locale.ROOT);
            boolean leads = lexeme.startsLine() && !is(code, index + 1, "=");
            boolean opensDevice = is(code, index + 2, "{") || is(code, index + 2, "description");
            if (leads
                    && isBlockKeyword(lexeme)
                    && !(word.equals("device") && inBody && block.equals("modbus") && !opensDevice)) {
                boundaries.add(lexeme);
                block = "";
                inBody = false;
                inList = false;
            }
            // A list that was left open ends at the next point.
            inList &= !(leads && POINT_KEYWORDS.contains(word));
            if (inList) {
                inLists.add(lexeme);
                inList = !word.equals("}");
            } else if (word.equals("{")
                    && inBody
                    && LIST_KEYWORDS.contains(code.get(index - 1).text().toLowerCase(Locale.ROOT))) {
                inLists.add(lexeme);
                inList = true;
            } else if (word.equals("{") || word.equals("}")) {
                boundaries.add(lexeme);
                inBody = word.equals("{");
                block = inBody ? block : "";
            } else if (block.isEmpty() && !word.equals("template")) {
                block = word;
            }
        }
    }

    static boolean isBlockKeyword(Lexeme lexeme) {
        return lexeme.kind() == Lexeme.Kind.KEYWORD
                && (Stream.of("bus", "template", "device", "site").anyMatch(lexeme::is)
                        || Catalogue.BUILT_IN.byKeyword(lexeme.text()).isPresent());
    }

    /** A block's brace, or the keyword that opens a block. */
    boolean has(Lexeme lexeme) {
        return boundaries.contains(lexeme);
    }

    /** The list's braces included. */
    boolean isInList(Lexeme lexeme) {
        return inLists.contains(lexeme);
    }

    private static boolean is(List<Lexeme> code, int index, String word) {
        return index < code.size() && code.get(index).is(word);
    }
}
