package org.boardwright.core.driver;

import java.util.Optional;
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

    /** Becomes a new board that answers there. Only for a driver whose {@link Driver#whyNotFrom} allows it. */
    default void startAt(Origin origin) {}

    /** Puts a board that has two modes into the other, as a person would, and returns that mode's name. */
    default Optional<String> switchMode() {
        return Optional.empty();
    }
}
