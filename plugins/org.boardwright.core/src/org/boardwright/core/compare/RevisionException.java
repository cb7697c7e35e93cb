package org.boardwright.core.compare;

/** A git revision could not be read. The message names the cause and the remedy. */
public final class RevisionException extends Exception {
    private static final long serialVersionUID = 1L;

    public RevisionException(String message) {
        super(message);
    }
}
