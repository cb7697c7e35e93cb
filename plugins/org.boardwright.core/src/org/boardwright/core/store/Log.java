package org.boardwright.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Events that are about one board: a folder of them, or a record of format 1.
 *
 * @param name unique in the project, and the same on every machine
 * @param folder the one that holds its store, from the top of the project
 * @param removed the content of its files that only git still has
 */
record Log(String name, Path path, String folder, Map<EventName, byte[]> removed) {
    /** An event that is not read yet. */
    record Item(EventName name, Log log, Reader reader) {
        EventFile read() throws StoreException {
            try {
                return reader.read();
            } catch (IOException failure) {
                throw unreadable(failure);
            }
        }

        StoreException unreadable(IOException failure) {
            return StoredJson.unreadable(log.path.resolve(name.file()), failure);
        }
    }

    interface Reader {
        EventFile read() throws IOException;
    }

    boolean isFormatOne() {
        return name.endsWith(".json");
    }

    /** In no order. */
    List<Item> items() throws StoreException {
        return isFormatOne() ? formatOne() : files();
    }

    /** Whether its own name says that it is this board's. That is all there is to go by if it cannot be read. */
    boolean isNamedAfter(BoardIdentity board) {
        String file = String.valueOf(path.getFileName());
        return isFormatOne()
                ? file.equals(board.stem() + ".json")
                : file.substring(0, Math.max(0, file.lastIndexOf('-'))).equals(board.stem());
    }

    private List<Item> formatOne() throws StoreException {
        try {
            return FormatOne.events(name, Files.readAllBytes(path)).stream()
                    .map(event -> new Item(
                            event.name(), this, () -> new EventFile(event, folder, List.of(), -1, Optional.empty())))
                    .toList();
        } catch (IOException failure) {
            throw StoredJson.unreadable(path, failure);
        }
    }

    private List<Item> files() throws StoreException {
        List<Item> items = new ArrayList<>();
        Set<EventName> gone = new HashSet<>(removed.keySet());
        for (String file : StoreFolder.namesIn(path)) {
            Optional<EventName> parsed = EventName.parse(file);
            if (parsed.isPresent()) {
                EventName event = parsed.get();
                if (!gone.isEmpty()) {
                    gone.remove(event);
                }
                items.add(new Item(
                        event, this, () -> EventFile.parse(event, Files.readAllBytes(path.resolve(file)), false)));
            }
        }
        removed.forEach((event, bytes) -> {
            if (gone.contains(event) && !isDamaged(event, bytes)) {
                items.add(new Item(event, this, () -> EventFile.parse(event, bytes, true)));
            }
        });
        return items;
    }

    /** Removing a damaged file is the remedy for it, so git must not bring it back. */
    private static boolean isDamaged(EventName event, byte[] bytes) {
        try {
            EventFile.parse(event, bytes, true);
            return false;
        } catch (IOException failure) {
            return !(failure instanceof StoredJson.NewerFormat);
        }
    }
}
