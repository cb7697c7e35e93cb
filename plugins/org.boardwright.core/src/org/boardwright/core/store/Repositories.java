package org.boardwright.core.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.commits.Commits;
import org.boardwright.core.commits.LibraryCommits;
import org.boardwright.core.commits.ProgramCommits;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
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

    /**
     * For reading, also where JGit cannot. The caller closes it.
     *
     * @param mayFetch whether git may reach the server for the files that a partial clone lacks
     */
    public static Optional<Commits> commitsAround(Path path, boolean mayFetch) throws IOException {
        try {
            Optional<Repository> found = around(path);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            Optional<String> kind = unusualKind(found.get());
            if (kind.isEmpty()) {
                return Optional.of(new LibraryCommits(found.get()));
            }
            try (Repository repository = found.get()) {
                return Optional.of(new ProgramCommits(
                        repository.getWorkTree().toPath(),
                        repository.getDirectory().toPath(),
                        kind.get(),
                        mayFetch));
            }
        } catch (IllegalArgumentException | JGitInternalException unreadable) {
            throw new IOException(unreadable.getMessage(), unreadable);
        }
    }

    /** Such as "a partial clone". JGit opens these, but misreads them, and must never write to them. */
    public static Optional<String> unusualKind(Repository repository) throws IOException {
        Config config = repository.getConfig();
        if ("sha256".equalsIgnoreCase(config.getString("extensions", null, "objectFormat"))) {
            return Optional.of("a SHA-256 repository");
        }
        if (config.getString("extensions", null, "partialClone") != null
                || config.getSubsections("remote").stream()
                        .anyMatch(remote -> config.getBoolean("remote", remote, "promisor", false))) {
            return Optional.of("a partial clone");
        }
        FileBasedConfig ofWorkTree =
                new FileBasedConfig(config, new File(repository.getDirectory(), "config.worktree"), repository.getFS());
        try {
            ofWorkTree.load();
        } catch (ConfigInvalidException invalid) {
            throw new IOException(invalid.getMessage(), invalid);
        }
        return ofWorkTree.getBoolean("core", "sparseCheckout", false)
                ? Optional.of("a sparse checkout")
                : Optional.empty();
    }
}
