package org.boardwright.core.git;

/** Its message is whole sentences for the user. */
public final class GitException extends Exception {
    private static final long serialVersionUID = 1L;

    GitException(String message) {
        super(message);
    }
}
