package org.boardwright.driver.io485;

import org.boardwright.core.driver.ReplyFormat;

/** What only the reply to {@code Z} shows. */
record Counts(int encoder, int counter) implements ReplyFormat.Reply {
    @Override
    public String meaning() {
        return "encoder " + encoder + ", counter " + counter;
    }
}
