package org.boardwright.tables;

/** What is wrong with the row at hand, and the remedy. The caller adds the place. */
public final class BadRow extends Exception {
    private static final long serialVersionUID = 1L;

    public BadRow(String reason) {
        super(reason);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
