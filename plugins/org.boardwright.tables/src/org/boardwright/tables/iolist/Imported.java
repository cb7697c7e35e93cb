package org.boardwright.tables.iolist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.tables.TableException;

/**
 * What an import changes. Nothing is on disk until {@link #save}.
 *
 * @param files the whole new text of each file that changes
 * @param notes what was passed over or assumed
 */
public record Imported(List<Change> changes, List<SourceFile> files, List<String> notes) {
    /** A statement that a board gains, or has in place of another. */
    public record Change(String board, boolean boardIsNew, Optional<String> before, String after) {}

    /** The name, without its ending, of the file that takes a list's new buses. */
    public static String stemOf(Path list) {
        String stem = String.valueOf(list.getFileName()).replaceAll("^\\.+|\\.[^.]*$", "");
        return stem.isEmpty() ? "iolist" : stem;
    }

    /** The changes below the names of their boards, with - before an old statement and + before a new one. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        String board = "";
        for (Change change : changes) {
            if (!change.board().equals(board)) {
                board = change.board();
                lines.add(board + (change.boardIsNew() ? " (new)" : ""));
            }
            change.before().ifPresent(before -> lines.add("  - " + before));
            lines.add("  + " + change.after());
        }
        return lines;
    }

    /** Saves every file, or puts those already saved back as they were. */
    public void save() throws TableException {
        Map<Path, Optional<byte[]>> saved = new LinkedHashMap<>();
        for (SourceFile file : files) {
            Path path = file.path();
            try {
                Optional<byte[]> old = Files.exists(path) ? Optional.of(Files.readAllBytes(path)) : Optional.empty();
                AtomicFiles.write(path, file.bytes());
                saved.put(path, old);
            } catch (IOException failure) {
                throw new TableException(
                        path.toString(),
                        "this cannot be saved: " + AtomicFiles.reason(failure)
                                + "; make it writable, or make room on the disk" + undo(saved));
            }
        }
    }

    private static String undo(Map<Path, Optional<byte[]>> saved) {
        StringBuilder stuck = new StringBuilder();
        saved.forEach((path, old) -> {
            try {
                if (old.isPresent()) {
                    AtomicFiles.write(path, old.get());
                } else {
                    Files.delete(path);
                }
            } catch (IOException failure) {
                stuck.append(". ").append(path).append(" was changed, and could not be put back");
            }
        });
        return stuck.toString();
    }
}
