package org.boardwright.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.boardwright.model.Names;

/** This machine's ports for a project's buses, as lines of {@code BUS=PORT} in a file that git ignores. */
public final class PortOverrides {
    public static final String FILE_NAME = "ports.local";

    private final List<Path> files;

    /** @param stores the project's own first; one in a sub-folder goes before it for that folder */
    PortOverrides(List<Path> stores) {
        this.files = stores.stream().map(store -> store.resolve(FILE_NAME)).toList();
    }

    /** Ports by bus name. */
    public Map<String, String> read() throws StoreException {
        Map<String, String> ports = new TreeMap<>(Comparator.comparing(Names::fold));
        for (Path file : files) {
            ports.putAll(read(file));
        }
        return ports;
    }

    /** Git needs no other file for that, so it also holds in a project that {@code init} did not make. */
    static synchronized void keepOutOfGit(Path store) throws IOException {
        Path ignore = store.resolve(".gitignore");
        if (!Files.exists(ignore)) {
            AtomicFiles.write(ignore, FILE_NAME + "\n");
        }
    }

    private static Map<String, String> read(Path file) throws StoreException {
        Map<String, String> ports = new TreeMap<>(Comparator.comparing(Names::fold));
        if (!Files.exists(file)) {
            return ports;
        }
        try {
            // The file may have been written by hand.
            keepOutOfGit(file.getParent());
        } catch (IOException readOnly) {
            // Nobody commits from a folder that cannot be written.
        }
        List<String> lines;
        try {
            lines = StoredText.decode(Files.readAllBytes(file))
                    .lines()
                    .map(String::strip)
                    .toList();
        } catch (IOException failure) {
            throw new StoreException(file + " cannot be read: " + AtomicFiles.reason(failure));
        }
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] parts = line.split("\\s*=\\s*", 2);
            if (parts.length < 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
                throw new StoreException(
                        file + ":" + (index + 1) + ": this is not of the form BUS=PORT; write it like kilns=COM4");
            }
            ports.put(parts[0], parts[1].replaceAll("^\"(.*)\"$", "$1"));
        }
        return ports;
    }

    /** An empty port gives the bus back the one in its file. */
    public void set(String bus, String port) throws StoreException {
        Path file = files.stream()
                .filter(Files::exists)
                .reduce((higher, nearer) -> nearer)
                .orElse(files.get(0));
        Map<String, String> ports = read(file);
        ports.put(bus, port);
        ports.values().removeIf(String::isEmpty);
        StringBuilder text = new StringBuilder("# This machine's ports, as BUS=PORT.\n");
        ports.forEach(
                (name, value) -> text.append(name).append('=').append(value).append('\n'));
        try {
            AtomicFiles.createFolders(file.getParent());
            keepOutOfGit(file.getParent());
            AtomicFiles.write(file, text.toString());
        } catch (IOException failure) {
            throw new StoreException(file + " cannot be saved: " + AtomicFiles.reason(failure));
        }
    }
}
