package org.boardwright.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** Finds the git repository around a project. */
public final class Repositories {
    private Repositories() {}

    /** The caller closes the repository. */
    public static Optional<Repository> around(Path path) throws IOException {
        // Loading JGit takes a noticeable time, so look first.
        for (Path folder = path.toRealPath(); folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return Optional.of(new FileRepositoryBuilder()
                        .setWorkTree(folder.toFile())
                        .setMustExist(true)
                        .build());
            }
        }
        return Optional.empty();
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
