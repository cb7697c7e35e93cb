package org.boardwright.dsl.ide.view;

/** A stretch of text and what it is. Only a comment spans lines. */
public record Highlight(int offset, int length, Style style) {
    /** The last four are known only after parsing. */
    public enum Style {
        KEYWORD,
        COMMENT,
        STRING,
        NUMBER,
        UNIT,
        CHOICE,
        BLOCK_NAME,
        SIGNAL_NAME
    }
}
