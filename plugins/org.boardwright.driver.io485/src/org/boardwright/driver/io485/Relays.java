package org.boardwright.driver.io485;

import org.boardwright.core.driver.ReplyFormat;

/** The reply to {@code R} and {@code W}. Its inputs are passed over, since {@code r} gives them in full. */
record Relays(int mask) implements ReplyFormat.Reply {
    @Override
    public String meaning() {
        return "relays on: " + Snapshot.numbers(mask);
    }
}
