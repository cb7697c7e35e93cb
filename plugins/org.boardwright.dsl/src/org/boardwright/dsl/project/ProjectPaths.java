package org.boardwright.dsl.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.model.SourceNames;

/** Which files make up a project, and which project a file belongs to. */
public final class ProjectPaths {

    private ProjectPaths() {}

    /** Whether loading the folder would read the file. */
    public static boolean isMember(Path folder, Path file) {
        return SourceNames.isSource(file)
                && SourceNames.isVisibleFrom(
                        folder.toAbsolutePath().normalize(),
                        file.toAbsolutePath().normalize());
    }

    /**
     * What to load when a single file is opened: the nearest folder above it that has a {@code .boardwright} folder;
     * else the highest of the unbroken row of folders above it that hold .boards files. A file stands alone, and is
     * itself the result, if it is a backup or lies in a place where unrelated files gather, such as the home folder.
     */
    public static Path projectOf(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        if (!SourceNames.isSource(absolute) || ownerOfStored(absolute).isPresent()) {
            return absolute;
        }
        Path project = absolute;
        boolean unbroken = true;
        for (Path folder = absolute.getParent();
                folder != null && !SourceNames.isCommonPlace(folder);
                folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve(SourceNames.STORE))) {
                return folder;
            }
            unbroken = unbroken && (folder.equals(absolute.getParent()) || holdsSource(folder));
            project = unbroken ? folder : project;
            if (SourceNames.isHidden(folder) || Files.exists(folder.resolve(".git"))) {
                break;
            }
        }
        return project;
    }

    /** The folder whose {@code .boardwright} serves a project that is loaded from this path. */
    static Path folderOf(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        return ownerOfStored(absolute).orElseGet(() -> {
            Path project = Files.isDirectory(absolute) ? absolute : projectOf(absolute);
            return Files.isDirectory(project) ? project : Objects.requireNonNullElse(absolute.getParent(), absolute);
        });
    }

    private static Optional<Path> ownerOfStored(Path path) {
        for (Path step = path; step != null; step = step.getParent()) {
            if (step.endsWith(SourceNames.STORE)) {
                return Optional.of(step.getParent());
            }
        }
        return Optional.empty();
    }

    private static boolean holdsSource(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.anyMatch(SourceNames::isSource);
        } catch (IOException | UncheckedIOException unlisted) {
            return false;
        }
    }
}
