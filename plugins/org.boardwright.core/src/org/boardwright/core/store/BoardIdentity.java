package org.boardwright.core.store;

import org.boardwright.model.BoardConfig;
import org.boardwright.model.Names;

/**
 * What a board was called, and where it was, when an event happened.
 *
 * @param bus empty in a record of format 1, like the port
 * @param port the one that the file names
 * @param address 0 for a type that has none
 */
public record BoardIdentity(String name, String type, String bus, String port, int address) {
    static BoardIdentity of(BoardConfig board) {
        return new BoardIdentity(
                board.name(),
                board.type().keyword(),
                board.bus().name(),
                board.bus().port(),
                board.address());
    }

    /** For the names of files. The type comes first because Windows refuses names like {@code aux} or {@code con}. */
    String stem() {
        return type + "-" + Names.fold(name);
    }
}
