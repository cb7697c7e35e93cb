package org.boardwright.cli.base;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.store.AtomicFiles;
import org.boardwright.dsl.source.Problem;

/** Ends a command with a status and one sentence that names the place, the cause and the remedy. */
public final class Failure extends Exception {
    private final int status;
    private final List<Problem> problems;

    public Failure(int status, String message) {
        this(status, message, List.of());
    }

    Failure(int status, Exception cause) {
        this(status, cause.getMessage());
        initCause(cause);
    }

    /** The problems have been printed for people; they are kept for JSON output. */
    Failure(int status, String message, List<Problem> problems) {
        super(message);
        this.status = status;
        this.problems = problems;
    }

    public static Failure usage(String message) {
        return new Failure(ExitStatus.USAGE, message);
    }

    /** A project's file could not be replaced. */
    public static Failure unwritable(String name, IOException cause) {
        return new Failure(
                ExitStatus.FAILED,
                name + " is left as it was: " + AtomicFiles.reason(cause)
                        + "; the file and its folder must be writable");
    }

    /** Fails as wrong usage if there is a reason to. */
    public static void refuse(Optional<String> reason) throws Failure {
        if (reason.isPresent()) {
            throw usage(reason.get());
        }
    }

    int status() {
        return status;
    }

    List<Problem> problems() {
        return problems;
    }
}
