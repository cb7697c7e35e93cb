package org.boardwright.core.git;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.api.AddCommand;
import org.eclipse.jgit.api.CommitCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.AbortedByHookException;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Repository;

/** Does what {@code git add FILES} and {@code git commit --only FILES} do. If it fails, the index is as it was. */
final class Committing {
    private Committing() {}

    static Commit commit(Repository repository, Set<String> paths, String message, Author author)
            throws IOException, GitAPIException, GitException {
        Git git = Git.wrap(repository);
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        PrintStream hooks = new PrintStream(said, true, StandardCharsets.UTF_8);
        AddCommand add = git.add().setRenormalize(false);
        CommitCommand commit = git.commit()
                .setMessage(message.strip().replace("\r\n", "\n") + "\n")
                .setAuthor(author.name(), author.email())
                .setHookOutputStream(hooks)
                .setHookErrorStream(hooks);
        paths.forEach(add::addFilepattern);
        paths.forEach(commit::setOnly);
        DirCache before = repository.readDirCache();
        // A pre-commit hook checks what is staged.
        add.call();
        try {
            return Commit.of(commit.call());
        } catch (AbortedByHookException refusal) {
            unstage(repository, paths, before);
            throw new GitException("The repository's " + refusal.getHookName()
                    + " hook refused the commit. Nothing was committed.\n"
                    + said.toString(StandardCharsets.UTF_8).strip());
        } catch (GitAPIException | JGitInternalException failure) {
            unstage(repository, paths, before);
            throw failure;
        }
    }

    private static void unstage(Repository repository, Set<String> paths, DirCache before) throws IOException {
        DirCache index = repository.lockDirCache();
        try {
            DirCacheBuilder builder = index.builder();
            entries(index)
                    .filter(entry -> !paths.contains(entry.getPathString()))
                    .forEach(builder::add);
            entries(before)
                    .filter(entry -> paths.contains(entry.getPathString()))
                    .forEach(builder::add);
            builder.commit();
        } finally {
            index.unlock();
        }
    }

    private static Stream<DirCacheEntry> entries(DirCache index) {
        return IntStream.range(0, index.getEntryCount()).mapToObj(index::getEntry);
    }
}
