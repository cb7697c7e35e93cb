package org.boardwright.dsl.syntax;

/**
 * A token that is neither space nor a comment.
 *
 * @param kind a terminal rule's name such as {@code ID}, or a keyword in small letters
 */
record Word(String kind, String text, int offset, boolean startsLine) {
    static final String END = "END";
    /** Quoted text or a comment that is never closed. */
    static final String UNCLOSED = "UNCLOSED";

    static Word end(int offset) {
        return new Word(END, "", offset, true);
    }

    boolean is(String other) {
        return kind.equals(other);
    }

    boolean isLetters() {
        return is("ID") || Character.isLowerCase(kind.charAt(0));
    }

    int end() {
        return offset + text.length();
    }
}
