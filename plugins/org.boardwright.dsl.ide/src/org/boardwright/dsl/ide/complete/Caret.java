package org.boardwright.dsl.ide.complete;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.dsl.ide.syntax.Lexeme.Kind;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.Lines;
import org.boardwright.model.boards.Catalogue;

/**
 * The word being typed, which may be empty, and the words around it.
 *
 * @param typed the part of the word before the caret
 */
record Caret(int start, int end, String typed, boolean startsLine, List<Lexeme> before, List<Lexeme> after) {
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
        return Optional.of(new Caret(start, end, text.substring(start, offset), startsLine, before, after));
    }

    /** The words behind the caret, up to a brace, a new block or one that the test accepts. */
    List<Lexeme> restUntil(Predicate<Lexeme> stop) {
        return after.stream()
                .takeWhile(lexeme -> !isBoundary(lexeme) && !stop.test(lexeme))
                .toList();
    }

    /** Line breaks carry no meaning, but in half-typed text they are the best sign of where a block begins. */
    static boolean isBoundary(Lexeme lexeme) {
        return lexeme.is("{")
                || lexeme.is("}")
                || lexeme.startsLine() && lexeme.kind() == Kind.KEYWORD && isBlockKeyword(lexeme);
    }

    static boolean isBlockKeyword(Lexeme lexeme) {
        return lexeme.is("bus")
                || lexeme.is("template")
                || Catalogue.BUILT_IN.byKeyword(lexeme.text()).isPresent();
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

    /** One lexeme, or two for a degree sign with its letter. */
    private static List<Lexeme> word(List<Lexeme> code, int offset) {
        for (int index = 0; index < code.size(); index++) {
            Lexeme lexeme = code.get(index);
            boolean degrees = lexeme.kind() == Kind.DEGREE
                    && index + 1 < code.size()
                    && code.get(index + 1).kind() == Kind.WORD
                    && code.get(index + 1).offset() == lexeme.end();
            List<Lexeme> word = code.subList(index, index + (degrees ? 2 : 1));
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
}
