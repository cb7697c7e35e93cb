package org.boardwright.core.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.core.store.Repositories;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;

/**
 * A project's files as a git commit holds them.
 *
 * @param commit the whole hash
 * @param subject the first line of the commit's message
 * @param files undecoded, by the path that each would have in the work tree; none if the project is newer
 */
public record Revision(String commit, String subject, Map<Path, byte[]> files) {
    /**
     * @param project a folder or a file in a git work tree
     * @param name as git spells it, such as {@code HEAD~2}, a branch or a tag
     * @param mostBytes a larger file is refused unread
     */
    public static Revision read(Path project, String name, int mostBytes) throws RevisionException {
        try (Repository repository = Repositories.around(project)
                        .orElseThrow(() -> new RevisionException(
                                project + " is not in a git repository; run 'git init' and commit it first"));
                RevWalk walk = new RevWalk(repository)) {
            RevCommit commit = walk.parseCommit(resolve(repository, name));
            CommittedFiles files = new CommittedFiles(repository, commit.getTree(), name, mostBytes);
            return new Revision(
                    commit.name(),
                    commit.getShortMessage(),
                    files.below(Repositories.pathIn(repository, project), project));
        } catch (AmbiguousObjectException ambiguous) {
            throw new RevisionException("several commits begin with '" + name + "'; give more of the hash");
        } catch (RevisionSyntaxException | IncorrectObjectTypeException | MissingObjectException unknown) {
            throw unknown(name);
        } catch (IOException failure) {
            throw new RevisionException(
                    "the git repository of " + project + " cannot be read: " + AtomicFiles.reason(failure));
        }
    }

    private static ObjectId resolve(Repository repository, String name) throws IOException, RevisionException {
        ObjectId id = repository.resolve(name);
        if (id != null) {
            return id;
        }
        throw repository.resolve(Constants.HEAD) == null
                ? new RevisionException("the git repository has no commit yet; commit the project first")
                : unknown(name);
    }

    private static RevisionException unknown(String name) {
        return new RevisionException("git knows no commit '" + name + "'; check the spelling, or fetch it first");
    }
}
