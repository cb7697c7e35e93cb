package org.boardwright.core.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.core.commits.Commits;
import org.boardwright.model.SourceNames;

/** The commit that a project stands on, and whether its .boards files differ from it. */
record GitState(Optional<String> commit, boolean uncommitted) {
    private static final GitState NONE = new GitState(Optional.empty(), false);

    /** A repository that cannot be read must not stop a download on site, so it counts as none. {@link RemovedEvents} tells why. */
    static GitState of(Path project) {
        try {
            Optional<Commits> found = Repositories.commitsAround(project, false);
            if (found.isEmpty()) {
                return NONE;
            }
            try (Commits commits = found.get()) {
                Optional<String> head = commits.resolve(Commits.HEAD);
                return head.isEmpty() ? NONE : new GitState(head, mayDiffer(commits, project));
            }
        } catch (IOException unreadable) {
            return NONE;
        }
    }

    private static boolean mayDiffer(Commits commits, Path project) {
        try {
            return differs(commits, commits.pathOf(project));
        } catch (IOException unreadable) {
            // The commit is known all the same, but nobody can vouch for the files.
            return true;
        }
    }

    private static boolean differs(Commits commits, String inside) throws IOException {
        Commits.Changes changes = commits.changes(inside);
        Path top = commits.top();
        Path folder = top.resolve(inside);
        Predicate<Path> isMember = file -> SourceNames.isSource(file) && SourceNames.isVisibleFrom(folder, file);
        return Stream.concat(changes.changed().stream(), commits.leftOut(inside).stream())
                        .map(top::resolve)
                        .anyMatch(isMember)
                // What git ignores is downloaded like the rest, but is in no commit.
                || changes.ignored().stream()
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
