package org.boardwright.cli.base;

import java.util.List;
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

    int status() {
        return status;
    }

    List<Problem> problems() {
        return problems;
    }
}
