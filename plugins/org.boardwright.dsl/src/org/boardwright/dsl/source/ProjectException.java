package org.boardwright.dsl.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** A path that cannot be read as a project or as one of its files. The message is one line that names the path. */
public final class ProjectException extends Exception {
    private final transient Problem problem;

    public ProjectException(ProblemCode code, Path path, String reason) {
        super(path + ": " + reason);
        problem = new Problem(code, reason, path.toAbsolutePath().normalize(), 0, 0, 1, 1, List.of());
    }

    /** The same, as a problem at the start of the file. */
    public Problem problem() {
        return problem;
    }

    public static ProjectException unreadable(Path path, IOException failure) {
        String reason;
        if (failure instanceof AccessDeniedException) {
            reason = "you have no permission to read this; change its permissions or its owner";
        } else if (failure instanceof NoSuchFileException) {
            reason = Files.isSymbolicLink(path)
                    ? "this link leads to nothing; repair or remove it"
                    : "there is no such file";
        } else if (failure instanceof FileSystemException && Files.isSymbolicLink(path) && !Files.exists(path)) {
            return loop(path);
        } else {
            reason = "this cannot be read: "
                    + (failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
        }
        return new ProjectException(ProblemCode.UNREADABLE_FILE, path, reason);
    }

    public static ProjectException loop(Path link) {
        return new ProjectException(ProblemCode.LINK_LOOP, link, "this link is part of a loop of links; remove it");
    }
}
