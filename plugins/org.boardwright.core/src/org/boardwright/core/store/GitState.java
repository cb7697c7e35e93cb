package org.boardwright.core.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.model.SourceNames;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.StatusCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;

/** The commit that a project stands on, and whether its .boards files differ from it. */
record GitState(Optional<String> commit, boolean uncommitted) {
    private static final GitState NONE = new GitState(Optional.empty(), false);

    /** A repository that cannot be read must not stop a download on site, so it counts as none. */
    static GitState of(Path project) {
        try {
            Optional<Repository> found = Repositories.around(project);
            if (found.isEmpty()) {
                return NONE;
            }
            try (Repository repository = found.get()) {
                ObjectId head = repository.resolve(Constants.HEAD);
                return head == null ? NONE : new GitState(Optional.of(head.name()), differs(repository, project));
            }
        } catch (IOException | GitAPIException | JGitInternalException unreadable) {
            return NONE;
        }
    }

    private static boolean differs(Repository repository, Path project) throws GitAPIException, IOException {
        StatusCommand command = Git.wrap(repository).status();
        String inside = Repositories.pathIn(repository, project);
        if (!inside.isEmpty()) {
            command.addPath(inside);
        }
        org.eclipse.jgit.api.Status status = command.call();
        Path top = repository.getWorkTree().toPath();
        Path folder = top.resolve(inside);
        Predicate<Path> isMember = file -> SourceNames.isSource(file) && SourceNames.isVisibleFrom(folder, file);
        return Stream.concat(status.getUncommittedChanges().stream(), status.getUntracked().stream())
                        .map(top::resolve)
                        .anyMatch(isMember)
                // What git ignores is downloaded like the rest, but is in no commit.
                || status.getIgnoredNotInIndex().stream()
                        .map(top::resolve)
                        .anyMatch(ignored -> folder.startsWith(ignored)
                                || SourceNames.isVisibleFrom(folder, ignored) && holds(ignored, isMember));
    }

    private static boolean holds(Path path, Predicate<Path> wanted) {
        try (Stream<Path> below = Files.walk(path)) {
            return below.anyMatch(wanted);
        } catch (IOException | UncheckedIOException unlisted) {
            // Nobody can vouch for what cannot be listed.
            return true;
        }
    }
}
