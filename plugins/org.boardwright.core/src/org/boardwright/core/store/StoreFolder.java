package org.boardwright.core.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.model.SourceNames;

/**
 * Where a project's store is.
 *
 * @param top the project's highest folder, which holds the store that is written
 * @param given the folder that a command was given, or that holds the file that it was given
 */
record StoreFolder(Path top, Path given) {
    static final String HISTORY = "history";
    static final String BACKUPS = "backups";
    static final String RECORDS = "records";

    /** The top is the highest folder that has a store or a .boards file, since loading that one reads all below it. */
    static StoreFolder around(Path absolute) {
        Path given =
                Files.isDirectory(absolute) ? absolute : Objects.requireNonNullElse(absolute.getParent(), absolute);
        for (Path step = given; step != null; step = step.getParent()) {
            if (step.endsWith(SourceNames.STORE)) {
                given = step.getParent();
            }
        }
        Path top = given;
        for (Path step = given; !endsSearch(step) && !SourceNames.isCommonPlace(step.getParent()); ) {
            step = step.getParent();
            if (Files.isDirectory(step.resolve(SourceNames.STORE))
                    || entries(step).anyMatch(SourceNames::isSource)) {
                top = step;
            }
        }
        StoreFolder found = new StoreFolder(top, given);
        return absolute.startsWith(found.store().resolve(BACKUPS)) ? found.whereBackedUp(absolute) : found;
    }

    /** A backup is restored in the folder in which it was made, which its event names. */
    private StoreFolder whereBackedUp(Path backup) {
        String name = String.valueOf(backup.getFileName());
        int time = name.lastIndexOf('-') + 1;
        return entries(store().resolve(HISTORY))
                .filter(log -> String.valueOf(log.getFileName()).startsWith(name.substring(0, time)))
                .flatMap(StoreFolder::entries)
                .sorted()
                .filter(file -> String.valueOf(file.getFileName())
                                .compareTo(name.substring(time).split("Z")[0])
                        >= 0)
                .flatMap(file -> read(file).stream())
                .filter(file -> file.event().action() instanceof Action.Download download
                        && download.backup().equals(Optional.of(name)))
                .findFirst()
                .map(file -> new File(top.toFile(), file.folder()))
                .filter(File::isDirectory)
                .map(folder -> folder.toPath().normalize())
                .filter(folder -> folder.startsWith(top))
                .map(folder -> new StoreFolder(top, folder))
                .orElse(this);
    }

    /** The board's history reports a file that cannot be read. */
    private static Optional<EventFile> read(Path file) {
        Optional<EventName> name = EventName.parse(String.valueOf(file.getFileName()));
        try {
            return name.isEmpty()
                    ? Optional.empty()
                    : Optional.of(EventFile.parse(name.get(), Files.readAllBytes(file), false));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean endsSearch(Path folder) {
        return SourceNames.isCommonPlace(folder)
                || SourceNames.isHidden(folder)
                || Files.exists(folder.resolve(".git"));
    }

    Path store() {
        return top.resolve(SourceNames.STORE);
    }

    /** From the top, as git spells it. */
    String nameOf(Path inside) {
        return top.relativize(inside).toString().replace(File.separatorChar, '/');
    }

    /** The stores from the top's down to the given folder's, whether or not they exist. */
    List<Path> storesOnTheWay() {
        List<Path> stores = new ArrayList<>();
        for (Path step = given; step != null && step.startsWith(top); step = step.getParent()) {
            stores.add(0, step.resolve(SourceNames.STORE));
        }
        return stores;
    }

    /** Those and the ones further down, which an earlier release left or which began as projects of their own. */
    List<Path> storesToRead() {
        List<Path> stores = storesOnTheWay();
        if (!SourceNames.isCommonPlace(given)) {
            addStoresBelow(given, stores);
        }
        return stores;
    }

    private static void addStoresBelow(Path folder, List<Path> stores) {
        entries(folder)
                .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !SourceNames.isHidden(entry))
                .forEach(below -> {
                    if (Files.isDirectory(below.resolve(SourceNames.STORE))) {
                        stores.add(below.resolve(SourceNames.STORE));
                    }
                    addStoresBelow(below, stores);
                });
    }

    /** Folders side by side may be projects of their own, with boards of the same names. */
    boolean sharesBoardsWith(String folder) {
        File other = new File(top.toFile(), folder);
        return !other.isDirectory()
                || given.startsWith(other.toPath())
                || other.toPath().startsWith(given);
    }

    /** A folder that does not exist is empty. */
    static List<String> namesIn(Path folder) throws StoreException {
        String[] names = folder.toFile().list();
        if (names == null && Files.isDirectory(folder)) {
            throw new StoreException("the folder " + folder + " cannot be read; change its permissions or its owner");
        }
        return names == null ? List.of() : List.of(names);
    }

    /** Loading the project reports a folder that cannot be listed. */
    private static Stream<Path> entries(Path folder) {
        File[] files = folder.toFile().listFiles();
        return files == null ? Stream.empty() : Stream.of(files).map(File::toPath);
    }

    /** Git can take a new event for a reverted one under another name, and would then mix the lines of two events. */
    private void keepEventsWhole() throws IOException {
        Path attributes = store().resolve(".gitattributes");
        synchronized (StoreFolder.class) {
            if (!Files.exists(attributes)) {
                AtomicFiles.write(attributes, HISTORY + "/** merge=binary\n");
            }
        }
    }

    /** @param what the file, in a word for the message */
    void write(String what, Path file, String text) throws StoreException {
        try {
            AtomicFiles.createFolders(file.getParent());
            PortOverrides.keepOutOfGit(store());
            keepEventsWhole();
            AtomicFiles.write(file, text);
        } catch (IOException failure) {
            throw new StoreException("the " + what + " " + file + " cannot be saved: " + AtomicFiles.reason(failure)
                    + "; make room on the disk, or make the project's folder writable");
        }
    }
}
