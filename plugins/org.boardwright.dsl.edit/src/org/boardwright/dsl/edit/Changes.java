package org.boardwright.dsl.edit;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.dsl.source.Replacement;

/** Sums up replacements made one after the other as replacements of the first text. */
final class Changes {
    /** A stretch of the first text and the length of what now stands for it. */
    private record Stretch(int offset, int oldLength, int newLength) {}

    private final List<Stretch> stretches = new ArrayList<>();

    /** @param replacement of the present text */
    void add(Replacement replacement) {
        int index = 0;
        int shift = 0;
        while (index < stretches.size()
                && stretches.get(index).offset + shift + stretches.get(index).newLength < replacement.offset()) {
            shift += stretches.get(index).newLength - stretches.get(index).oldLength;
            index++;
        }
        int start = replacement.offset();
        int end = start + replacement.length();
        int grown = 0;
        while (index < stretches.size() && stretches.get(index).offset + shift + grown <= end) {
            Stretch touched = stretches.remove(index);
            int present = touched.offset + shift + grown;
            start = Math.min(start, present);
            end = Math.max(end, present + touched.newLength);
            grown += touched.newLength - touched.oldLength;
        }
        stretches.add(index, new Stretch(start - shift, end - start - grown, end - start + growth(replacement)));
    }

    List<Replacement> leadingTo(CharSequence present) {
        List<Replacement> replacements = new ArrayList<>();
        int shift = 0;
        for (Stretch stretch : stretches) {
            int start = stretch.offset + shift;
            replacements.add(new Replacement(
                    stretch.offset,
                    stretch.oldLength,
                    present.subSequence(start, start + stretch.newLength).toString()));
            shift += stretch.newLength - stretch.oldLength;
        }
        return replacements;
    }

    static int growth(Replacement replacement) {
        return replacement.text().length() - replacement.length();
    }

    static Replacement insert(int offset, String text) {
        return new Replacement(offset, 0, text);
    }

    static Replacement between(int start, int end, String text) {
        return new Replacement(start, end - start, text);
    }
}
