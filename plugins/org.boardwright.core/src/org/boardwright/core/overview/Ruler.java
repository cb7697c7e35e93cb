package org.boardwright.core.overview;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Measures text in the font of whoever paints the picture. */
public interface Ruler {
    int lineHeight();

    int width(String text, Tone tone);

    /** Breaks after a comma, at a space, after _ - or /, or else inside a word. A text of more lines ends in "…". */
    default List<String> wrap(String text, Tone tone, int room, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (!rest.isEmpty() && width(rest, tone) > room) {
            if (lines.size() == mostLines - 1) {
                lines.add(rest.substring(0, fitting(rest, tone, room - width("…", tone))) + "…");
                return lines;
            }
            int end = fitting(rest, tone, room);
            int comma = rest.lastIndexOf(", ", end - 1) + 1;
            int space = rest.lastIndexOf(' ', end);
            int joint = Math.max(
                            rest.lastIndexOf('_', end - 1),
                            Math.max(rest.lastIndexOf('-', end - 1), rest.lastIndexOf('/', end - 1)))
                    + 1;
            int cut = comma > end / 3 ? comma : space > 0 ? space : joint > end / 2 ? joint : end;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(rest);
        }
        return lines;
    }

    /** At least one character, and never half of one. */
    private int fitting(String text, Tone tone, int room) {
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text);
        int end = characters.next();
        for (int next = characters.next();
                next != BreakIterator.DONE && width(text.substring(0, next), tone) <= room;
                next = characters.next()) {
            end = next;
        }
        return end;
    }
}
