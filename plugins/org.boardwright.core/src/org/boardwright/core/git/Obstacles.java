package org.boardwright.core.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.GpgConfig;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.FS_POSIX;

/** The states and the settings of a repository in which only the user's own git does the right thing. */
final class Obstacles {
    private static final int CONFLICTS_NAMED = 5;
    private static final List<String> HOOKS = List.of("pre-commit", "commit-msg");

    private Obstacles() {}

    /** What git has begun and not finished. Meanwhile the files are git's, and nothing may replace them. */
    static Optional<String> unfinished(Repository repository) throws IOException {
        DirCache index = repository.readDirCache();
        List<String> conflicts = IntStream.range(0, index.getEntryCount())
                .mapToObj(index::getEntry)
                .filter(entry -> !entry.isMerged())
                .map(entry -> entry.getPathString())
                .distinct()
                .toList();
        String mend = conflicts.isEmpty()
                ? ""
                : "Git could not merge two changes of "
                        + conflicts.stream().limit(CONFLICTS_NAMED).collect(Collectors.joining(", "))
                        + (conflicts.size() > CONFLICTS_NAMED ? " and more files" : "")
                        + ". Keep the right lines between <<<<<<< and >>>>>>>, delete those marks, and run 'git add' on each file. ";
        return switch (repository.getRepositoryState()) {
            case MERGING, MERGING_RESOLVED -> begun("merge", "merge", mend);
            case CHERRY_PICKING, CHERRY_PICKING_RESOLVED -> begun("cherry-pick", "cherry-pick", mend);
            case REVERTING, REVERTING_RESOLVED -> begun("revert", "revert", mend);
            case REBASING, REBASING_REBASING, REBASING_MERGE, REBASING_INTERACTIVE -> begun("rebase", "rebase", mend);
            case APPLY -> begun("series of patches", "am", mend);
            case BISECTING ->
                Optional.of("Git is searching the commits for a fault. End that with 'git bisect reset'.");
            case SAFE, BARE -> Optional.of(mend.strip()).filter(text -> !text.isEmpty());
        };
    }

    static Optional<String> toCommitting(Repository repository) throws IOException {
        Optional<String> unfinished = unfinished(repository);
        if (unfinished.isPresent()) {
            return unfinished;
        } else if (ObjectId.isId(repository.getFullBranch())) {
            return Optional.of(
                    "Git is on no branch (a detached HEAD), so a commit could get lost. Go back to a branch with"
                            + " 'git switch NAME', or start one here with 'git switch -c NAME'.");
        } else if (new GpgConfig(repository.getConfig()).isSignCommits()) {
            return Optional.of(
                    "Git is set to sign each commit (commit.gpgSign), and Boardwright cannot sign. Commit with your own git.");
        }
        FS system = repository.getFS();
        // Without a POSIX shell, JGit would pass over a hook in silence.
        return HOOKS.stream()
                .filter(hook -> !(system instanceof FS_POSIX) && system.findHook(repository, hook) != null)
                .findFirst()
                .map(hook -> "The repository checks each commit with a " + hook
                        + " hook, and Boardwright cannot run hooks on this system. Commit with your own git.");
    }

    /** Settings that JGit passes over, but that need not stop a commit. */
    static List<String> cautions(Repository repository) {
        List<String> cautions = new ArrayList<>();
        if (repository.getFS().findHook(repository, "prepare-commit-msg") != null) {
            cautions.add(
                    "Boardwright does not run the repository's prepare-commit-msg hook. The message stays as you type it.");
        }
        if (!repository.getConfig().getSubsections("includeIf").isEmpty()) {
            cautions.add("Boardwright does not read the git settings behind includeIf. If they set your name or signing"
                    + " for this project, commit with your own git.");
        }
        return cautions;
    }

    private static Optional<String> begun(String what, String command, String mend) {
        return Optional.of("A " + what + " is in progress. " + mend + "Finish it with 'git " + command
                + " --continue', or give it up with 'git " + command + " --abort'.");
    }
}
