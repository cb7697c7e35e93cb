package org.boardwright.dsl.ide.lsp;

import java.util.List;
import org.boardwright.dsl.source.Lines;
import org.boardwright.dsl.source.Replacement;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Turns offsets into the protocol's positions, which count lines and UTF-16 units from 0, and back. */
record Positions(Lines lines) {
    int offset(Position position) {
        return lines.offset(fromOne(position.getLine()), fromOne(position.getCharacter()));
    }

    Position position(int offset) {
        return new Position(lines.line(offset) - 1, lines.column(offset) - 1);
    }

    Range range(int offset, int length) {
        return new Range(position(offset), position(offset + length));
    }

    List<TextEdit> edits(List<Replacement> replacements) {
        return replacements.stream()
                .map(each -> new TextEdit(range(each.offset(), each.length()), each.text()))
                .toList();
    }

    /** Some editors write "the end" as the largest number. */
    private static int fromOne(int fromZero) {
        return Math.min(Math.max(0, fromZero), Integer.MAX_VALUE - 1) + 1;
    }
}
