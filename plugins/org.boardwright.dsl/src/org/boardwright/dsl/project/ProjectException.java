package org.boardwright.dsl.project;

import java.nio.file.Path;
import java.util.List;

/** A path that cannot be read as a project or as one of its files. The message is one line that names the path. */
public final class ProjectException extends Exception {
    private final transient Problem problem;

    ProjectException(ProblemCode code, Path path, String reason) {
        super(path + ": " + reason);
        problem = new Problem(code, reason, path.toAbsolutePath().normalize(), 0, 0, 1, 1, List.of());
    }

    /** The same, as a problem at the start of the file. */
    public Problem problem() {
        return problem;
    }
}
