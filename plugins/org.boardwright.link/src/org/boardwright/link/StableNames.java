package org.boardwright.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The links by which Linux names an adapter after its serial number, or failing that after its USB socket. */
final class StableNames {
    private final Map<String, String> byDevice = new HashMap<>();

    private StableNames() {}

    static StableNames in(Path folder) {
        StableNames names = new StableNames();
        for (String kind : List.of("by-id", "by-path")) {
            for (Path link : entries(folder.resolve(kind))) {
                SerialDevice.realPath(link)
                        .ifPresent(device -> names.byDevice.putIfAbsent(device.toString(), link.toString()));
            }
        }
        return names;
    }

    Optional<String> of(String device) {
        return Optional.ofNullable(byDevice.get(device));
    }

    /** A folder that is missing, unreadable or vanishing has no entries. */
    static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException | UncheckedIOException absent) {
            return List.of();
        }
    }
}
