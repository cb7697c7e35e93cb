package org.boardwright.tables;

/** What is wrong with the row at hand, and the remedy. The caller adds the place. */
public final class BadRow extends Exception {
    private static final long serialVersionUID = 1L;

    public BadRow(String reason) {
        // Thousands of rows may be tried against each board type, and nobody reads their stack traces.
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
