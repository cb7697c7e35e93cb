package org.boardwright.tables;

import java.util.List;

/** A table that cannot be imported. Each line names a place, the cause and the remedy. */
public final class TableException extends Exception {
    private static final long serialVersionUID = 1L;

    TableException(List<String> lines) {
        super(String.join("\n", lines));
    }

    public TableException(String place, String reason) {
        super(line(place, reason));
    }

    public static String line(String place, String reason) {
        return place + ": error: " + reason;
    }
}
