package org.boardwright.core.line;

import java.util.List;
import org.boardwright.core.driver.Origin;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;

/** Hands out the lines to boards. Safe to use from several threads. */
public interface Lines {
    /** Opens nothing yet. The port opens on first use, and stays open until its last lease is closed. */
    Lease lease(BoardConfig board);

    /** Says that a new board answers there. Only a simulation needs to know. */
    default void expectAt(BoardConfig board, Origin origin) {}

    /** The boards that hear what is sent to this one, itself included. */
    default List<BoardConfig> neighbours(Site site, BoardConfig board) {
        return site.boardsOn(board.bus());
    }
}
