package org.boardwright.tables.iolist;

import org.boardwright.model.StatementKey;

/**
 * One terminal of a board.
 *
 * @param place as the language writes it after the keyword
 */
record Terminal(TerminalKind kind, String place) {
    /** Of the statement that names this terminal's signal. */
    StatementKey key() {
        return kind.key(place);
    }

    @Override
    public String toString() {
        return kind.name(place);
    }
}
