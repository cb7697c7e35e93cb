package org.boardwright.core.driver;

import java.util.function.BiPredicate;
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
        return first.trust() == Reading.Trust.CHECKED
                ? first
                : untilTwoAgree(first, session::read, Reading::agreesWith);
    }

    /** Reads again until two results in a row agree, a bounded number of times. */
    public static <T> T untilTwoAgree(T first, Dialogue.Attempt<T> read, BiPredicate<T, T> agree) throws LinkException {
        T previous = first;
        for (int count = 1; count < MOST_READINGS; count++) {
            T again = read.run();
            if (agree.test(again, previous)) {
                return again;
            }
            previous = again;
        }
        throw new BoardException(
                "no two readings in a row agree, so the line damages bytes; check the cable, its shield and its termination");
    }
}
