package org.boardwright.core.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.core.store.Repositories;
import org.boardwright.model.SourceNames;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.errors.LockFailedException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.eclipse.jgit.util.SystemReader;

/** The repository around a project. Each method opens it anew and reads the disk, so it belongs in a job. */
public final class ProjectGit {
    /**
     * What a commit would meet.
     *
     * @param obstacle why nothing can be committed from here, with the remedy
     */
    public record Readiness(String branch, Author author, Optional<String> obstacle, List<String> cautions) {}

    @FunctionalInterface
    private interface Work<T> {
        T on(Repository repository, Scope scope) throws IOException, GitAPIException, GitException;
    }

    private final Path root;
    private volatile Optional<Path> folder = Optional.empty();

    /** @param root the project's folder, or a file that stands alone */
    public ProjectGit(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    /** The project's highest folder, in which a repository would be started. */
    public Path folder() {
        Path top = folder.orElseGet(() -> ProjectStore.topOf(root));
        folder = Optional.of(top);
        return top;
    }

    /** Does nothing inside a repository: git would not look into a second one. */
    public void start() throws GitException {
        Path top = folder();
        if (Repositories.exists(top)) {
            return;
        } else if (SourceNames.isCommonPlace(top)) {
            throw new GitException(top + " holds other files too. Move the project into a folder of its own first.");
        }
        try {
            String branch = SystemReader.getInstance().getUserConfig().getString("init", null, "defaultBranch");
            Git.init()
                    .setDirectory(top.toFile())
                    .setInitialBranch(branch == null ? "main" : branch)
                    .call()
                    .close();
        } catch (IOException | ConfigInvalidException | GitAPIException | JGitInternalException failure) {
            throw new GitException("No repository could be started in " + top + ": " + reason(failure) + ".");
        }
    }

    /** @param others also the files in its folder that are not the project's own; they may be large */
    public Uncommitted uncommitted(boolean others) throws GitException {
        return with((repository, scope) ->
                new Differences(repository, scope).since(head(repository), file -> others || file.isOwn()));
    }

    /** From a commit to the saved files. */
    public List<FileChange> changesSince(String commit) throws GitException {
        return with((repository, scope) -> new Differences(repository, scope)
                .since(Optional.of(commit), file -> true)
                .files());
    }

    public List<FileChange> changes(Optional<String> earlier, String later) throws GitException {
        return with((repository, scope) -> new Differences(repository, scope).between(earlier, later));
    }

    public Readiness readiness() throws GitException {
        return with((repository, scope) -> new Readiness(
                repository.getBranch(),
                Author.of(repository),
                Obstacles.toCommitting(repository),
                Obstacles.cautions(repository)));
    }

    /** A merge or the like that is in progress, or a conflict, with the remedy. */
    public Optional<String> unfinished() throws GitException {
        return with((repository, scope) -> Obstacles.unfinished(repository));
    }

    /** For this repository only: on a shared laptop, other projects have other people. */
    public void remember(Author author) throws GitException {
        with((repository, scope) -> {
            StoredConfig settings = repository.getConfig();
            settings.setString("user", null, "name", author.name());
            settings.setString("user", null, "email", author.email());
            settings.save();
            return author;
        });
    }

    /** Commits these files and no others, provided that they are still as the user saw them. */
    public Commit commit(List<FileChange> shown, String message) throws GitException {
        return with((repository, scope) -> {
            Author author = Author.of(repository);
            Optional<String> obstacle = Obstacles.toCommitting(repository);
            if (obstacle.isPresent()) {
                throw new GitException(obstacle.get());
            } else if (!author.isComplete()) {
                throw new GitException("Git does not know your name and your e-mail address yet.");
            } else if (shown.isEmpty()) {
                throw new GitException("There is nothing to commit.");
            } else if (!new HashSet<>(uncommitted(!shown.stream().allMatch(FileChange::isOwn))
                            .files())
                    .containsAll(shown)) {
                throw new GitException("The files changed after they were shown here, so nothing was committed."
                        + " Press Read Again, and check the changes.");
            }
            Set<String> paths =
                    shown.stream().map(change -> scope.gitPath(change.file())).collect(Collectors.toSet());
            return Committing.commit(repository, paths, message, author);
        });
    }

    /** The current branch's commits that changed something in the project's folder, newest first. */
    public List<Commit> commits(int most) throws GitException {
        return with((repository, scope) -> {
            List<Commit> commits = new ArrayList<>();
            Optional<String> head = head(repository);
            try (RevWalk walk = new RevWalk(repository)) {
                walk.setTreeFilter(AndTreeFilter.create(scope.filter(), TreeFilter.ANY_DIFF));
                walk.setRewriteParents(false);
                if (head.isPresent()) {
                    walk.markStart(walk.parseCommit(ObjectId.fromString(head.get())));
                }
                for (RevCommit next = walk.next(); next != null && commits.size() < most; next = walk.next()) {
                    // The walk drops those parents of a merge that it need not follow.
                    commits.add(Commit.of(repository.parseCommit(next.copy())));
                }
            }
            return List.copyOf(commits);
        });
    }

    /** @param hash of a committed file, as a {@link FileChange} gives it */
    public byte[] content(String hash, int mostBytes) throws GitException {
        return with((repository, scope) -> {
            ObjectLoader blob = repository.open(ObjectId.fromString(hash));
            if (blob.getSize() > mostBytes) {
                throw new GitException("The file is too large to be shown here.");
            }
            return blob.getBytes(mostBytes);
        });
    }

    private static Optional<String> head(Repository repository) throws IOException {
        return Optional.ofNullable(repository.resolve(Constants.HEAD)).map(ObjectId::name);
    }

    private <T> T with(Work<T> work) throws GitException {
        Path top = folder();
        try (Repository repository =
                Repositories.around(top).orElseThrow(() -> new GitException(top + " is not in a git repository."))) {
            Optional<String> unusual = Repositories.unusualKind(repository);
            if (unusual.isPresent()) {
                throw new GitException("The project is in " + unusual.get()
                        + ". There, only your own git can commit and list commits.");
            }
            String inside = Repositories.pathIn(repository, top);
            return work.on(repository, new Scope(root, top, inside.isEmpty() ? "" : inside + "/"));
        } catch (IOException | GitAPIException | JGitInternalException | IllegalArgumentException failure) {
            throw new GitException("The git repository of " + top + " cannot be used: " + reason(failure) + ".");
        }
    }

    private static String reason(Throwable failure) {
        if (failure instanceof LockFailedException locked) {
            return "another git program is running. If none is, delete " + locked.getFile() + ".lock";
        } else if (failure.getCause() != null) {
            return reason(failure.getCause());
        }
        return failure instanceof IOException system
                ? AtomicFiles.reason(system)
                : String.valueOf(failure.getMessage());
    }
}
