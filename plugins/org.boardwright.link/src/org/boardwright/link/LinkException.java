package org.boardwright.link;

/** A port or what is behind it failed. The message names the place, the cause and the remedy. */
public class LinkException extends Exception {
    public LinkException(String message) {
        super(message);
    }

    public LinkException(String message, Throwable cause) {
        super(message, cause);
    }
}
