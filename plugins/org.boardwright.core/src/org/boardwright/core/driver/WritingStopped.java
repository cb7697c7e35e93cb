package org.boardwright.core.driver;

/**
 * The writes cannot go on, but the board still answers. The engine reads it back, and then fails it with this message.
 * Thrown inside a {@link Journal.Exchange}, it says that the board did not take that write.
 */
public final class WritingStopped extends BoardException {
    public WritingStopped(String message) {
        super(message);
    }
}
