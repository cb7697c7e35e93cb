package org.boardwright.cli.iolist;

/** What is wrong with the row at hand, and the remedy. The caller adds the place. */
final class BadRow extends Exception {
    private static final long serialVersionUID = 1L;

    BadRow(String reason) {
        super(reason);
    }

    String at(ListRow row) {
        return ListException.line(row.place(), String.valueOf(getMessage()));
    }
}
