package org.boardwright.dsl.syntax;

import java.util.Collection;
import java.util.List;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;

/** A problem in a text, before it is given a file and a line. */
public record Mistake(ProblemCode code, String message, int offset, int length, List<QuickFix> fixes) {
    static Mistake at(Word word, String message) {
        return new Mistake(
                ProblemCode.SYNTAX, message, word.offset(), word.text().length(), List.of());
    }

    /** With a fix for each word that may have been meant in its place. */
    public static Mistake misspelt(
            ProblemCode code, String message, int offset, int length, Collection<String> alternatives) {
        return new Mistake(
                code,
                message,
                offset,
                length,
                alternatives.stream()
                        .map(word -> QuickFix.changeTo(word, offset, length))
                        .toList());
    }
}
