package org.boardwright.core.driver;

import org.boardwright.link.LinkException;

/** The port works, but the board is silent, refuses or answers wrongly. The engine adds the board's name and port. */
public class BoardException extends LinkException {
    public BoardException(String message) {
        super(message);
    }
}
