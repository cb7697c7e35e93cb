package org.boardwright.core.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.BoardConfig;

/** Keeps the boards' histories and backups. Different boards may be served from different threads. */
public interface Store {
    BoardRecord record(BoardConfig board) throws StoreException;

    /** Every event, oldest first. */
    List<HistoryEntry> history(BoardConfig board) throws StoreException;

    Event add(BoardConfig board, Action action) throws StoreException;

    /** Gives an event that was added before its work began the result of that work. */
    void finish(Event begun, Action result) throws StoreException;

    /**
     * Saves a backup, and beside it more files by the ending of their names.
     *
     * @return the backup's file, if this store has files
     */
    Optional<Path> backUp(BoardConfig board, String text, Map<String, String> beside) throws StoreException;

    Stamp stamp();
}
