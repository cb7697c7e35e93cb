package org.boardwright.core.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.BoardConfig;

/** Keeps the boards' histories and backups. Different boards may be served from different threads. */
public interface Store {
    /** An event that was just saved. */
    @FunctionalInterface
    interface Added {
        /** Gives an event that was saved before its work began the result of that work. */
        void finish(Action result) throws StoreException;
    }

    BoardRecord record(BoardConfig board) throws StoreException;

    /** Every event, oldest first. */
    List<HistoryEntry> history(BoardConfig board) throws StoreException;

    Added add(BoardConfig board, Action action) throws StoreException;

    /**
     * Saves a backup, and beside it more files by the ending of their names.
     *
     * @return the backup's file, if this store has files
     */
    Optional<Path> backUp(BoardConfig board, String text, Map<String, String> beside) throws StoreException;

    Stamp stamp();

    /** A warning, if the project's git repository cannot be read, so that stamps or the history are incomplete. */
    default Optional<String> gitTrouble() throws StoreException {
        return Optional.empty();
    }
}
