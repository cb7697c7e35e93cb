package org.boardwright.dsl.ide.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.dsl.ide.syntax.Lexeme;
import org.boardwright.dsl.ide.syntax.Word;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.model.elements.Block;

/**
 * A word or a comment of the present text, and how the formatter spells it.
 *
 * @param place for a comment, that of the next word
 */
record Piece(int offset, int end, String spelling, boolean comment, Place place) {
    /** Where a word stands in the file's structure. */
    enum Place {
        BLOCK_START,
        OPENING,
        STATEMENT_START,
        WITHIN,
        CLOSING,
        FILE_END
    }

    /** The file must be free of syntax errors. */
    static List<Piece> allOf(ParsedFile file) {
        Map<Integer, Place> starts = new HashMap<>();
        for (Block block : file.model().getBlocks()) {
            starts.put(Nodes.of(block).getOffset(), Place.BLOCK_START);
            block.getStatements()
                    .forEach(statement -> starts.put(Nodes.of(statement).getOffset(), Place.STATEMENT_START));
        }
        Map<Integer, Word> words = new HashMap<>();
        Word.allOf(file.model()).forEach(word -> words.put(word.offset(), word));

        String lineEnd = file.source().lineEnd();
        List<Piece> pieces = new ArrayList<>();
        List<Lexeme> comments = new ArrayList<>();
        int done = 0;
        for (Lexeme lexeme : Lexeme.scan(file.source().text())) {
            if (lexeme.kind() == Lexeme.Kind.COMMENT) {
                comments.add(lexeme);
            } else if (lexeme.offset() >= done) {
                Place place = lexeme.is("{")
                        ? Place.OPENING
                        : lexeme.is("}") ? Place.CLOSING : starts.getOrDefault(lexeme.offset(), Place.WITHIN);
                move(comments, place, lineEnd, pieces);
                Piece piece = Optional.ofNullable(words.get(lexeme.offset()))
                        .flatMap(word -> Spellings.usual(word)
                                .map(usual -> new Piece(word.offset(), word.end(), usual, false, place)))
                        .orElse(new Piece(lexeme.offset(), lexeme.end(), lexeme.text(), false, place));
                pieces.add(piece);
                done = piece.end;
            }
        }
        move(comments, Place.FILE_END, lineEnd, pieces);
        return pieces;
    }

    boolean isWordAt(Place wanted) {
        return !comment && place == wanted;
    }

    boolean endsLine() {
        return comment && !spelling.startsWith("/*");
    }

    private static void move(List<Lexeme> comments, Place place, String lineEnd, List<Piece> pieces) {
        for (Lexeme comment : comments) {
            String spelling = comment.text().lines().collect(Collectors.joining(lineEnd));
            pieces.add(new Piece(comment.offset(), comment.end(), spelling, true, place));
        }
        comments.clear();
    }
}
