package org.boardwright.core.loop;

/** What the user asked of a loop check cannot be done. The message has the cause and the remedy. */
public final class LoopException extends Exception {
    LoopException(String message) {
        super(message);
    }
}
