package org.boardwright.core.git;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How the saved files differ from the last commit, whatever is staged.
 *
 * @param head the last commit's hash; empty before the first commit
 * @param conflicts the project's files that git could not merge
 * @param ignored the names of the project's own files and folders that git is told to leave out
 */
public record Uncommitted(Optional<String> head, List<FileChange> files, Set<Path> conflicts, List<String> ignored) {
    public static final Uncommitted NOTHING = new Uncommitted(Optional.empty(), List.of(), Set.of(), List.of());

    public List<FileChange> own() {
        return files.stream().filter(FileChange::isOwn).toList();
    }

    /** "conflict", "new", "changed", or empty. */
    public String words(Path file) {
        return conflicts.contains(file)
                ? "conflict"
                : files.stream()
                        .filter(change -> change.file().equals(file))
                        .map(FileChange::words)
                        .findFirst()
                        .orElse("");
    }
}
