package org.boardwright.core.driver;

/** An exchange went wrong and the driver is back in step. The engine reads again and repairs what differs. */
public final class Glitch extends BoardException {
    public Glitch(String message) {
        super(message);
    }
}
