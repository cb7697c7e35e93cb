package org.boardwright.core.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.commits.Commits;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.core.store.Repositories;
import org.boardwright.model.SourceNames;

/**
 * A project's files as a git commit holds them.
 *
 * @param commit the whole hash
 * @param subject the first line of the commit's message
 * @param files undecoded, by the path that each would have in the work tree, also if the project has moved since; none if the project is newer
 */
public record Revision(String commit, String subject, Map<Path, byte[]> files) {
    /**
     * @param project a folder or a file in a git work tree
     * @param name as git spells it, such as {@code HEAD~2}, a branch or a tag
     * @param mostBytes a larger file is refused unread
     */
    public static Revision read(Path project, String name, int mostBytes) throws RevisionException {
        try (Commits commits = Repositories.commitsAround(project, true)
                .orElseThrow(() -> new RevisionException(
                        project + " is not in a git repository; run 'git init' and commit it first"))) {
            String commit = resolve(commits, name);
            String place = commits.pathOf(project);
            refuseIfSparse(commits, place);
            Map<Path, byte[]> files = new CommittedFiles(commits, commit, name, mostBytes).below(place, project);
            Optional<String> former =
                    files.isEmpty() ? new FormerPlace(commits, commit, name, mostBytes).of(project) : Optional.empty();
            return new Revision(
                    commit,
                    commits.subject(commit),
                    former.isEmpty()
                            ? files
                            : new CommittedFiles(commits, commit, name, mostBytes).below(former.get(), project));
        } catch (IOException failure) {
            throw new RevisionException(name + " cannot be read from the git repository of " + project + ": "
                    + AtomicFiles.reason(failure));
        }
    }

    private static String resolve(Commits commits, String name) throws IOException, RevisionException {
        Optional<String> commit = commits.resolve(name);
        if (commit.isPresent()) {
            return commit.get();
        }
        if (commits.resolve(Commits.HEAD).isEmpty()) {
            throw new RevisionException("the git repository has no commit yet; commit the project first");
        }
        throw new RevisionException("git knows no commit '" + name + "'; "
                + (Files.exists(commits.gitFolder().resolve("shallow"))
                        ? "this clone is shallow, so check the spelling, or run 'git fetch --unshallow'"
                        : "check the spelling, or fetch it first"));
    }

    /** The boards of a file that is not checked out would show as removed. */
    private static void refuseIfSparse(Commits commits, String place) throws IOException, RevisionException {
        for (String path : commits.leftOut(place)) {
            Path file = commits.top().resolve(path);
            if (SourceNames.isSource(file)
                    && SourceNames.isVisibleFrom(commits.top().resolve(place), file)) {
                throw new RevisionException("the sparse checkout leaves out " + path
                        + ", which is part of the project; add its folder with 'git sparse-checkout add'");
            }
        }
    }
}
