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
import org.boardwright.model.elements.NamedCode;
import org.boardwright.model.elements.SequenceStep;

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
        /** A choice, a fault or a step that its author began on a new line. */
        ENTRY_START,
        /** The brace that ends such a list, likewise. */
        LIST_CLOSING,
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
        file.model().eAllContents().forEachRemaining(element -> {
            if (element instanceof NamedCode || element instanceof SequenceStep) {
                starts.put(Nodes.of(element).getOffset(), Place.ENTRY_START);
            }
        });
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
                Place place = place(lexeme, starts, Optional.ofNullable(words.get(lexeme.offset())));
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

    private static Place place(Lexeme lexeme, Map<Integer, Place> starts, Optional<Word> word) {
        if (word.filter(brace -> brace.role() == Word.Role.SIGN && brace.owner() instanceof Block)
                .isPresent()) {
            return lexeme.is("{") ? Place.OPENING : Place.CLOSING;
        }
        Place place = lexeme.is("}") ? Place.LIST_CLOSING : starts.getOrDefault(lexeme.offset(), Place.WITHIN);
        boolean inList = place == Place.ENTRY_START || place == Place.LIST_CLOSING;
        return inList && !lexeme.startsLine() ? Place.WITHIN : place;
    }

    private static void move(List<Lexeme> comments, Place place, String lineEnd, List<Piece> pieces) {
        for (Lexeme comment : comments) {
            String spelling = comment.text().lines().collect(Collectors.joining(lineEnd));
            pieces.add(new Piece(comment.offset(), comment.end(), spelling, true, place));
        }
        comments.clear();
    }
}
