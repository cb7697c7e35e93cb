package org.boardwright.core.commission;

/** The project is in no state for what was asked. The message names the cause and the remedy. */
public final class SiteException extends Exception {
    public SiteException(String message) {
        super(message);
    }
}
