package org.boardwright.core.overview;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the picture says of a bus or a board.
 *
 * @param details whole sentences for which the picture has no room
 */
public record Card(String name, List<Line> lines, List<String> details) {
    public record Line(String text, Tone tone) {}

    public boolean needsAttention() {
        return lines.stream().anyMatch(line -> line.tone().needsAttention());
    }

    /** The card in one line, as a screen reader says it. */
    public String summary() {
        return Stream.concat(Stream.of(name), lines.stream().map(Line::text)).collect(Collectors.joining("; "));
    }

    boolean mentions(String words) {
        return summary().toLowerCase(Locale.ROOT).contains(words.strip().toLowerCase(Locale.ROOT));
    }
}
