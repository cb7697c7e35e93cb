package org.boardwright.dsl.source;

import java.util.List;

/** A remedy for a problem. Its replacements are in the problem's file and do not overlap. */
public record QuickFix(String title, List<Replacement> replacements) {
    public QuickFix {
        replacements = List.copyOf(replacements);
    }

    public static QuickFix of(String title, int offset, int length, String text) {
        return new QuickFix(title, List.of(new Replacement(offset, length, text)));
    }

    public static QuickFix changeTo(String text, int offset, int length) {
        return of("Change to '" + text + "'", offset, length, text);
    }
}
