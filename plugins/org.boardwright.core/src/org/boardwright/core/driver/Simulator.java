package org.boardwright.core.driver;

import org.boardwright.link.Device;

/** A board at the far end of a line, written from its manual. It never calls its driver's encoders. */
public interface Simulator extends Device {
    enum Start {
        /** Nothing was downloaded yet, but the steps by hand are done. */
        FRESH,
        /** It holds the file's settings, and its inputs move. */
        COMMISSIONED
    }

    /** Does what a person would do between two downloads. */
    default void follow(NextStep step) {
        throw new IllegalArgumentException("this board has no step '" + step.id() + "'");
    }
}
