package org.boardwright.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boardwright.model.SourceNames;

/** The files {@code backups/TYPE-BOARD-TIME.boards} of a project's stores. */
final class Backups {
    private final StoreFolder folder;
    private final List<Path> stores;

    Backups(StoreFolder folder, List<Path> stores) {
        this.folder = folder;
        this.stores = stores;
    }

    /** @param last the board's last backup, which serves again if the board held the same */
    Path save(BoardIdentity board, String text, Map<String, String> beside, Optional<Path> last) throws StoreException {
        if (beside.isEmpty() && last.isPresent() && holdsSame(last.get(), text)) {
            return last.get();
        }
        Path backups = folder.store().resolve(StoreFolder.BACKUPS);
        Instant time = Instant.now();
        String stem;
        do {
            stem = board.stem() + "-" + EventName.TIME.format(time);
            time = time.plusMillis(1);
        } while (Files.exists(backups.resolve(stem + SourceNames.EXTENSION)));
        for (Map.Entry<String, String> other : beside.entrySet()) {
            folder.write("backup", backups.resolve(stem + other.getKey()), other.getValue());
        }
        Path file = backups.resolve(stem + SourceNames.EXTENSION);
        folder.write("backup", file, text);
        return file;
    }

    /** The file of that name, if a store still has it. A record that names a path elsewhere finds nothing. */
    Optional<Path> find(String name) {
        if (name.chars().anyMatch(letter -> letter < ' ' || "/\\:*?\"<>|".indexOf(letter) >= 0)) {
            return Optional.empty();
        }
        return stores.stream()
                .map(store -> store.resolve(StoreFolder.BACKUPS).resolve(name))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Those of a board that had these {@link BoardIdentity#stem stems}, newest first. */
    List<ProjectStore.Backup> of(Set<String> stems) throws StoreException {
        List<ProjectStore.Backup> found = new ArrayList<>();
        for (Path store : stores) {
            Path backups = store.resolve(StoreFolder.BACKUPS);
            for (String name : StoreFolder.namesIn(backups)) {
                int dash = name.lastIndexOf('-');
                if (name.endsWith(SourceNames.EXTENSION) && dash > 0 && stems.contains(name.substring(0, dash))) {
                    EventName.parseTime(name.substring(dash + 1, name.length() - SourceNames.EXTENSION.length()))
                            .ifPresent(time -> found.add(new ProjectStore.Backup(backups.resolve(name), time)));
                }
            }
        }
        found.sort(Comparator.comparing(ProjectStore.Backup::time).reversed());
        return found;
    }

    /** The first line only says when the board was read. */
    private static boolean holdsSame(Path file, String text) {
        try {
            return StoredText.decode(Files.readAllBytes(file))
                    .lines()
                    .skip(1)
                    .toList()
                    .equals(text.lines().skip(1).toList());
        } catch (IOException unreadable) {
            return false;
        }
    }
}
