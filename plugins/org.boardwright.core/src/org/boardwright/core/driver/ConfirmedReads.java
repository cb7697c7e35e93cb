package org.boardwright.core.driver;

import org.boardwright.link.LinkException;

/** Reads a board until the result can be believed. */
public final class ConfirmedReads {
    private static final int MOST_READINGS = 5;

    private ConfirmedReads() {}

    public static Reading read(BoardSession session) throws LinkException {
        return confirm(session, session.read());
    }

    /** Without a checksum, a flipped bit shows only as two readings that disagree. */
    public static Reading confirm(BoardSession session, Reading first) throws LinkException {
        if (first.trust() == Reading.Trust.CHECKED) {
            return first;
        }
        Reading previous = first;
        for (int count = 1; count < MOST_READINGS; count++) {
            Reading again = session.read();
            if (again.agreesWith(previous)) {
                return again;
            }
            previous = again;
        }
        throw new BoardException(
                "no two readings of its settings agree, so the line damages bytes; check the cable, its shield and its termination");
    }
}
