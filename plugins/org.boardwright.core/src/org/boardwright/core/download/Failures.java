package org.boardwright.core.download;

import org.boardwright.core.driver.BoardException;
import org.boardwright.model.BoardConfig;

/** Puts the board and its port before a failure's cause. */
public final class Failures {
    private Failures() {}

    public static String sentence(BoardConfig board, Exception failure) {
        String place = failure instanceof BoardException
                ? board.name() + " on " + board.bus().port()
                : board.name();
        return place + ": " + failure.getMessage();
    }
}
