package org.boardwright.dsl.ide.complete;

import java.util.List;

/**
 * Text to put in the place of the word at the caret.
 *
 * @param detail a few words to show beside the label; may be empty
 * @param documentation plain text; may be empty
 * @param fields the parts of a snippet that the user is to fill in
 */
public record Proposal(
        String label,
        String detail,
        String documentation,
        Kind kind,
        int offset,
        int length,
        String text,
        List<Field> fields) {
    /** For an icon. */
    public enum Kind {
        KEYWORD,
        VALUE,
        UNIT,
        BLOCK,
        SIGNAL,
        PORT,
        SNIPPET
    }

    /** A stretch of the proposal's text. Fields are visited by number, from 1; those with one number are one name. */
    public record Field(int number, int offset, int length) {}

    public Proposal {
        fields = List.copyOf(fields);
    }
}
