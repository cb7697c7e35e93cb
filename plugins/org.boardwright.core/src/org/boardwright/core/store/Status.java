package org.boardwright.core.store;

import java.util.Locale;

/** What is known of a setting. */
public enum Status {
    /** Read from the board. */
    VERIFIED,
    /** Written, but the protocol cannot read it back. */
    SENT,
    DIFFERENT,
    /** It needs another board mode, or the user's leave to move outputs. */
    WAITING,
    BY_HAND,
    /** The line failed. */
    UNKNOWN;

    /** As records and JSON output spell it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String words() {
        return id().replace('_', ' ');
    }
}
