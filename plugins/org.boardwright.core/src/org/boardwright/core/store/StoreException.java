package org.boardwright.core.store;

/** A record or a backup could not be read or saved. The message names the file, the cause and the remedy. */
public final class StoreException extends Exception {
    public StoreException(String message) {
        super(message);
    }
}
