package org.boardwright.testkit;

/**
 * One thing that is wrong with a line.
 *
 * @param position which byte in that direction it strikes, counted from 0; {@link #ALWAYS} for a lasting fault
 * @param value the bit's number, the extra byte, or the size of a piece
 */
public record Fault(Kind kind, Direction direction, int position, int value) {
    public static final int ALWAYS = -1;
    public static final Fault NONE = lasting(Kind.NONE, 0);

    public enum Direction {
        TO_BOARD,
        FROM_BOARD
    }

    public enum Kind {
        NONE,
        FLIPPED_BIT,
        DROPPED_BYTE,
        /** It comes before the byte at the position. */
        EXTRA_BYTE,
        /** From this byte on nothing passes in either direction, and the port shows no error. */
        CUT_CABLE,
        /** From this byte on the port itself fails. */
        UNPLUGGED,
        /** From this byte on the reply comes just after the wait for it has ended. */
        LATE_REPLY,
        /** From this byte on the reply comes only after the next request, joined to that one's reply. */
        OVERTAKEN_REPLY,
        /** The reply stops before this byte, and goes on 16 ms later. */
        SPLIT_REPLY,
        /** A byte precedes every reply. */
        STRAY_BYTES,
        /** Every reply comes in pieces, 16 ms apart. */
        PIECES,
        /** The adapter returns every byte sent. */
        ECHO
    }

    public static Fault lasting(Kind kind, int value) {
        return new Fault(kind, Direction.FROM_BOARD, ALWAYS, value);
    }

    public boolean isCut() {
        return kind == Kind.CUT_CABLE || kind == Kind.UNPLUGGED;
    }

    public boolean damagesBytes() {
        return kind == Kind.FLIPPED_BIT
                || kind == Kind.DROPPED_BYTE
                || kind == Kind.EXTRA_BYTE
                || kind == Kind.STRAY_BYTES;
    }

    @Override
    public String toString() {
        return position == ALWAYS
                ? kind + "(" + value + ")"
                : kind + "(" + value + ") " + direction + " at " + position;
    }
}
