package org.boardwright.core.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.BoardConfig;

/** Keeps records and backups. Different boards may be served from different threads. */
public interface Store {
    BoardRecord record(BoardConfig board) throws StoreException;

    void save(BoardConfig board, BoardRecord record) throws StoreException;

    /**
     * Saves a backup, and beside it more files by the ending of their names.
     *
     * @return the backup's file, if this store has files
     */
    Optional<Path> backUp(BoardConfig board, String text, Map<String, String> beside) throws StoreException;

    Stamp stamp();

    /** Does ahead of time what would make the first save of such a record slow. It stores nothing. */
    default void prepareFor(BoardConfig board, BoardRecord record) {}
}
