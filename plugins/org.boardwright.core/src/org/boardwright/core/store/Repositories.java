package org.boardwright.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** Finds the git repository around a project. */
public final class Repositories {
    private Repositories() {}

    /** The caller closes the repository. */
    public static Optional<Repository> around(Path path) throws IOException {
        // Loading JGit takes a noticeable time, so look first.
        Optional<Path> top = workTree(path);
        return top.isEmpty()
                ? Optional.empty()
                : Optional.of(new FileRepositoryBuilder()
                        .setWorkTree(top.get().toFile())
                        .setMustExist(true)
                        .build());
    }

    /** Without loading JGit. A path that cannot be reached is in none. */
    public static boolean exists(Path path) {
        try {
            return workTree(path).isPresent();
        } catch (IOException unreachable) {
            return false;
        }
    }

    private static Optional<Path> workTree(Path path) throws IOException {
        return Stream.iterate(path.toRealPath(), Objects::nonNull, Path::getParent)
                .filter(folder -> Files.exists(folder.resolve(".git")))
                .findFirst();
    }

    /** The path as git spells it; empty for the top of the work tree. */
    public static String pathIn(Repository repository, Path path) throws IOException {
        return repository
                .getWorkTree()
                .toPath()
                .toRealPath()
                .relativize(path.toRealPath())
                .toString()
                .replace(java.io.File.separatorChar, '/');
    }
}
