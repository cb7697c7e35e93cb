package org.boardwright.core.driver;

import java.util.List;
import java.util.stream.Collectors;
import org.boardwright.model.Blocks;
import org.boardwright.model.BoardConfig;

/** A self-contained .boards file for one board. */
public final class BoardFile {
    private BoardFile() {}

    /** The statements come from {@link BoardSession#describe}. */
    public static String text(String comment, BoardConfig board, List<String> statements) {
        String heading = board.type().keyword() + " " + board.name() + " on "
                + board.bus().name();
        String declaration = board.type().declaration().strip();
        return comment.lines().map(line -> "// " + line + "\n").collect(Collectors.joining()) + "\n"
                + (declaration.isEmpty() ? "" : declaration + "\n\n")
                + board.bus().text() + "\n" + Blocks.text(heading, statements);
    }
}
