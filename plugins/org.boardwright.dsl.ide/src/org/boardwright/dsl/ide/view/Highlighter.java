package org.boardwright.dsl.ide.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.ide.view.Highlight.Style;
import org.boardwright.dsl.linking.ParsedFile;

/** Finds the highlights of a text, in order. */
public final class Highlighter {
    private Highlighter() {}

    /** A statement that does not parse keeps its lexical highlights. */
    public static List<Highlight> of(ParsedFile file) {
        List<Word> words = Word.allOf(file.model());
        List<Highlight> highlights = new ArrayList<>();
        int next = 0;
        for (Lexeme lexeme : Lexeme.scan(file.source().text())) {
            while (next < words.size() && words.get(next).end() <= lexeme.offset()) {
                next++;
            }
            boolean parsed = next < words.size()
                    && words.get(next).offset() <= lexeme.offset()
                    && lexeme.kind() != Lexeme.Kind.COMMENT;
            (parsed ? style(words.get(next)) : style(lexeme))
                    .ifPresent(style -> highlights.add(
                            new Highlight(lexeme.offset(), lexeme.text().length(), style)));
        }
        return highlights;
    }

    private static Optional<Style> style(Lexeme lexeme) {
        return switch (lexeme.kind()) {
            case KEYWORD -> Optional.of(Style.KEYWORD);
            case COMMENT -> Optional.of(Style.COMMENT);
            case STRING -> Optional.of(Style.STRING);
            case NUMBER -> Optional.of(Style.NUMBER);
            case WORD, DEGREE, SIGN -> Optional.empty();
        };
    }

    private static Optional<Style> style(Word word) {
        return switch (word.role()) {
            case KEYWORD -> Optional.of(Style.KEYWORD);
            case STRING -> Optional.of(Style.STRING);
            case NUMBER -> Optional.of(Style.NUMBER);
            case UNIT -> Optional.of(Style.UNIT);
            case CHOICE -> Optional.of(Style.CHOICE);
            case BLOCK_NAME -> Optional.of(Style.BLOCK_NAME);
            case SIGNAL_NAME, POINT_NAME -> Optional.of(Style.SIGNAL_NAME);
            case SIGN -> Optional.empty();
        };
    }
}
