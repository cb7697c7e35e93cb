package org.boardwright.core.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.boardwright.model.BoardConfig;

/** The store of a simulation: it leaves nothing in the project. */
public final class MemoryStore implements Store {
    private final Map<String, BoardRecord> records = new ConcurrentHashMap<>();

    @Override
    public BoardRecord record(BoardConfig board) {
        return records.getOrDefault(board.name(), BoardRecord.empty(board)).applyingTo(board);
    }

    @Override
    public void save(BoardConfig board, BoardRecord record) {
        records.put(board.name(), record);
    }

    @Override
    public Optional<Path> backUp(BoardConfig board, String text, Map<String, String> beside) {
        return Optional.empty();
    }

    @Override
    public Stamp stamp() {
        return Stamp.now(Optional.empty(), false);
    }
}
