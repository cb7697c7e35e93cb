package org.boardwright.dsl.ide.complete;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.dsl.ide.syntax.Lexeme.Kind;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.Lines;

/**
 * The word being typed, which may be empty, and the words around it.
 *
 * @param typed the part of the word before the caret
 */
record Caret(
        int start,
        int end,
        String typed,
        boolean startsLine,
        List<Lexeme> before,
        List<Lexeme> after,
        Boundaries boundaries) {
    /** Empty in a comment. */
    static Optional<Caret> at(ParsedFile file, int offset) {
        String text = file.source().text();
        Lines lines = file.lines();
        List<Lexeme> all = Lexeme.scan(text);
        if (all.stream().anyMatch(lexeme -> lexeme.kind() == Kind.COMMENT && encloses(lexeme, offset, lines))) {
            return Optional.empty();
        }
        List<Lexeme> code =
                all.stream().filter(lexeme -> lexeme.kind() != Kind.COMMENT).toList();
        List<Lexeme> word = word(code, offset);
        int start = word.isEmpty() ? offset : word.get(0).offset();
        int end = word.isEmpty() ? offset : word.get(word.size() - 1).end();
        List<Lexeme> before =
                code.stream().filter(lexeme -> lexeme.end() <= start).toList();
        List<Lexeme> after =
                code.stream().filter(lexeme -> lexeme.offset() >= end).toList();
        boolean startsLine =
                before.isEmpty() || lines.line(before.get(before.size() - 1).offset()) < lines.line(start);
        return Optional.of(
                new Caret(start, end, text.substring(start, offset), startsLine, before, after, new Boundaries(code)));
    }

    /** The words behind the caret, up to a brace, a new block or one that the test accepts. */
    List<Lexeme> restUntil(Predicate<Lexeme> stop) {
        return after.stream()
                .takeWhile(lexeme -> !isBoundary(lexeme) && (boundaries.isInList(lexeme) || !stop.test(lexeme)))
                .toList();
    }

    boolean isBoundary(Lexeme lexeme) {
        return boundaries.has(lexeme);
    }

    /** Whether the caret is between the braces of choices, faults or steps. */
    boolean isInList() {
        return !before.isEmpty()
                && boundaries.isInList(before.get(before.size() - 1))
                && !before.get(before.size() - 1).is("}");
    }

    private static boolean encloses(Lexeme comment, int offset, Lines lines) {
        if (offset <= comment.offset()) {
            return false;
        }
        if (comment.text().startsWith("/*")) {
            return offset < comment.end() || !comment.text().substring(2).endsWith("*/");
        }
        return lines.line(offset) == lines.line(comment.offset());
    }

    /** One lexeme, two for a degree sign with its letter, or a point with as much of its index as is typed. */
    private static List<Lexeme> word(List<Lexeme> code, int offset) {
        for (int index = 0; index < code.size(); index++) {
            Lexeme lexeme = code.get(index);
            boolean degrees = lexeme.kind() == Kind.DEGREE
                    && index + 1 < code.size()
                    && code.get(index + 1).kind() == Kind.WORD
                    && code.get(index + 1).offset() == lexeme.end();
            List<Lexeme> word = code.subList(index, index + (degrees ? 2 : 1 + indexLength(code, index + 1)));
            // Before the first word of a line, the user is about to write a new statement.
            boolean reached = lexeme.offset() < offset || lexeme.offset() == offset && !lexeme.startsLine();
            if (lexeme.kind() != Kind.SIGN
                    && reached
                    && offset <= word.get(word.size() - 1).end()) {
                return word;
            }
        }
        return List.of();
    }

    private static int indexLength(List<Lexeme> code, int from) {
        if (from >= code.size() || !code.get(from).is("[")) {
            return 0;
        }
        int end = from + 1;
        end += end < code.size()
                        && code.get(end).kind() == Kind.NUMBER
                        && code.get(end).offset() == code.get(from).end()
                ? 1
                : 0;
        return end + (end < code.size() && code.get(end).is("]") ? 1 : 0) - from;
    }
}
