package org.boardwright.dsl.ide.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.boardwright.dsl.ide.format.Piece.Place;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.Lines;
import org.boardwright.dsl.source.Replacement;

/**
 * Lays a file out: a statement a line, one space between words, one blank line between blocks, and at most one where
 * the author left some. It only ever changes the space between words and their spelling, so no comment can be lost.
 */
public final class Formatter {
    private static final String INDENT = "    ";

    private final String text;
    private final String lineEnd;
    private final Lines lines;
    private final List<Replacement> replacements = new ArrayList<>();
    /** The place of the last word on the line being written; empty on a line of comments. */
    private Optional<Place> lastOnLine = Optional.empty();

    private Formatter(ParsedFile file) {
        text = file.source().text();
        lineEnd = file.source().lineEnd();
        lines = file.lines();
    }

    /** The replacements, in order, that give the file its layout; empty if it has syntax errors. */
    public static Optional<List<Replacement>> format(ParsedFile file) {
        return file.hasSyntaxErrors() ? Optional.empty() : Optional.of(new Formatter(file).layOut(Piece.allOf(file)));
    }

    private List<Replacement> layOut(List<Piece> pieces) {
        // Some editors pass the byte-order mark on as text.
        int done = text.startsWith("\uFEFF") ? 1 : 0;
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            String gap = index == 0 ? "" : gap(pieces.get(index - 1), piece);
            replace(done, piece.offset(), gap);
            replace(piece.offset(), piece.end(), piece.spelling());
            done = piece.end();
            if (!piece.comment()) {
                lastOnLine = Optional.of(piece.place());
            } else if (gap.contains(lineEnd)) {
                lastOnLine = Optional.empty();
            }
        }
        replace(done, text.length(), pieces.isEmpty() ? "" : lineEnd);
        return List.copyOf(replacements);
    }

    private String gap(Piece before, Piece next) {
        int breaks = lines.line(next.offset()) - lines.line(before.end());
        boolean ownLine = next.comment() ? breaks > 0 : before.endsLine() || !continuesLine(next);
        if (ownLine) {
            return lineEnd.repeat(followsBlankLine(next, breaks) ? 2 : 1) + indent(next);
        }
        boolean joined = !before.comment()
                && !next.comment()
                && (Set.of(".", "[").contains(before.spelling())
                        || Set.of(".", "[", "]").contains(next.spelling()));
        return joined ? "" : " ";
    }

    private boolean followsBlankLine(Piece next, int breaks) {
        if (lastOnLine.equals(Optional.of(Place.CLOSING))) {
            return true;
        }
        return breaks > 1
                && !lastOnLine.equals(Optional.of(Place.OPENING))
                && !next.isWordAt(Place.CLOSING)
                && !next.isWordAt(Place.LIST_CLOSING)
                && !continuesLine(next);
    }

    private static boolean continuesLine(Piece piece) {
        return piece.place() == Place.WITHIN || piece.place() == Place.OPENING;
    }

    private static String indent(Piece piece) {
        return switch (piece.place()) {
            case BLOCK_START, OPENING, FILE_END -> "";
            case STATEMENT_START -> INDENT;
            case LIST_CLOSING -> piece.comment() ? INDENT + INDENT : INDENT;
            case WITHIN, ENTRY_START -> INDENT + INDENT;
            case CLOSING -> piece.comment() ? INDENT : "";
        };
    }

    private void replace(int start, int end, String wanted) {
        if (wanted.length() != end - start || !text.startsWith(wanted, start)) {
            replacements.add(new Replacement(start, end - start, wanted));
        }
    }
}
