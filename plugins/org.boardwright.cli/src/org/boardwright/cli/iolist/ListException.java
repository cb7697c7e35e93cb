package org.boardwright.cli.iolist;

import java.util.List;

/** A list that cannot be imported. Each line names a place, the cause and the remedy. */
public final class ListException extends Exception {
    private static final long serialVersionUID = 1L;

    ListException(List<String> lines) {
        super(String.join("\n", lines));
    }

    ListException(String place, String reason) {
        super(line(place, reason));
    }

    static String line(String place, String reason) {
        return place + ": error: " + reason;
    }
}
