package org.boardwright.core.driver;

/** The adapter returns each byte that it sends, and the bus does not say so. */
public final class UndeclaredEcho extends BoardException {
    public UndeclaredEcho(String message) {
        super(message);
    }
}
