package org.boardwright.core.git;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A file that differs between two states of a project.
 *
 * @param name from the project's folder, with forward slashes
 * @param before git's hash of the earlier content; empty for a new file
 * @param after empty for a deleted file
 */
public record FileChange(Path file, String name, Role role, Optional<String> before, Optional<String> after) {
    public enum Role {
        SOURCE,
        RECORD,
        BACKUP,
        /** Tells git what to ignore, and how to store line ends. */
        GIT_SETTINGS,
        /** Lies in the project's folder, but is not the project's own: a drawing, or a saved sheet. */
        OTHER
    }

    /** "new", "changed" or "deleted". */
    public String words() {
        return before.isEmpty() ? "new" : after.isEmpty() ? "deleted" : "changed";
    }

    public boolean isOwn() {
        return role != Role.OTHER;
    }
}
