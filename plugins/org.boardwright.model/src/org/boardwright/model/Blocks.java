package org.boardwright.model;

import java.util.List;
import java.util.stream.Collectors;

/** Writes a block in the formatter's layout. */
public final class Blocks {
    private Blocks() {}

    /** An empty string is a blank line; leading, trailing and repeated ones are dropped. */
    public static String text(String heading, List<String> lines) {
        String body = String.join("\n", lines).strip().replaceAll("\n{3,}", "\n\n");
        return heading + " {\n"
                + body.lines()
                        .map(line -> line.isEmpty() ? "\n" : "    " + line + "\n")
                        .collect(Collectors.joining()) + "}\n";
    }
}
