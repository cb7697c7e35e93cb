package org.boardwright.core.driver;

import java.util.Optional;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Signal;

/** Names for what the file does not name. */
public final class SignalNames {
    private SignalNames() {}

    /** The suggestion, lengthened until none of the board's signals has that name. */
    public static String free(Configuration board, String suggestion) {
        return board.signal(suggestion).isEmpty() ? suggestion : free(board, suggestion + "_");
    }

    /** The file's name for a terminal, so that a backup reads like the file; or else a free one. */
    public static String of(Optional<? extends Signal> signal, Configuration board, String suggestion) {
        return signal.isPresent() ? signal.get().getName() : free(board, suggestion);
    }
}
