package org.boardwright.ui.help;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A page of the manual as plain text with marks.
 *
 * @param indents how deep each line is indented
 * @param anchors offsets by {@link Topic#anchor}
 */
record PageText(String text, List<Span> spans, List<Integer> indents, Map<String, Integer> anchors) {
    enum Mark {
        TITLE,
        HEADING,
        BOLD,
        ITALIC,
        CODE,
        MUTED,
        LINK,
        PICTURE
    }

    /** @param target where a link leads, or a picture's file */
    record Span(int start, int length, Set<Mark> marks, String target) {}

    String title() {
        return text.lines().findFirst().orElse("");
    }
}
