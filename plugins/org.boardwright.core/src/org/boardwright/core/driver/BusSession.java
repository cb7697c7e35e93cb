package org.boardwright.core.driver;

import java.util.Map;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;

/** A driver at work on one open line. Calls never overlap. */
@FunctionalInterface
public interface BusSession {
    /**
     * Sends nothing yet.
     *
     * @param known what the board held at the last download, by key
     */
    BoardSession open(BoardConfig board, Map<String, Value> known);

    /** Runs one of {@link Driver#tools}. The arguments have been checked against the tool's parameters. */
    default Tool.Result run(Tool tool, BoardConfig board, Map<String, String> arguments, Tool.Operator operator)
            throws LinkException {
        throw new BoardException("the " + board.type().title() + " has no tool '" + tool.id() + "'");
    }
}
