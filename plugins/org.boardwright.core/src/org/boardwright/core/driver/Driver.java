package org.boardwright.core.driver;

import java.util.List;
import org.boardwright.link.Link;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.boards.Family;

/** A board family's plug-in. Only {@link #attach} and {@link #finder} lead to a line; the rest works at the desk. */
public interface Driver {
    Family family();

    /** All that the file asks of the board. Steps by hand come in the order in which they are done. */
    List<Setting> settings(BoardConfig board);

    /** The board's I/O list. */
    List<Terminal> terminals(BoardConfig board);

    /** More tables for the commissioning sheet. */
    default List<Table> tables(BoardConfig board) {
        return List.of();
    }

    /** The signals that {@link BoardSession#poll} reports, in the order in which they are shown. */
    List<Gauge> gauges(BoardConfig board, boolean holdsOutputs);

    /** What {@link BusSession#run} can do. */
    default List<Tool> tools() {
        return List.of();
    }

    /** Sends nothing yet. What the session learns of the line is trusted until it is dropped or a board fails. */
    BusSession attach(Link link, Attachment attachment);

    Finder finder();

    Simulator simulate(BoardConfig board, Simulator.Start start);
}
