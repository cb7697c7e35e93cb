package org.boardwright.core.driver;

import java.util.Arrays;

/** How one kind of reply is cut from the line and understood. It does no I/O. */
public interface ReplyFormat<T extends ReplyFormat.Reply> {
    /** What {@link #length} returns for bytes that begin no such reply. */
    int NO_START = 0;

    /** The least length of a reply that begins with these bytes, of which there may be none. */
    int length(byte[] start);

    /** The length of the reply that is hoped for, where {@link #length} cannot tell it at first. It sizes the wait. */
    default int expectedLength() {
        return length(new byte[0]);
    }

    /** The frame has the length that {@link #length} gave for it. */
    T decode(byte[] frame) throws BadReply;

    /** How many of the bytes that gave {@link #NO_START} belong together, and are dropped. */
    default int strayLength(byte[] start) {
        return 1;
    }

    /** Whether a reply can never pass for that of another request, so that late ones need no waiting out. */
    default boolean namesItsRequest() {
        return false;
    }

    /** Whether these bytes are exactly one good reply. */
    default boolean accepts(byte[] frame) {
        if (frame.length == 0 || length(frame) != frame.length) {
            return false;
        }
        try {
            decode(frame);
            return true;
        } catch (BadReply bad) {
            return false;
        }
    }

    /** What proves another master when it comes unasked. By default, only a reply like this one. */
    default Frames frames() {
        return (bytes, at) -> {
            int known = 0;
            int length = length(new byte[0]);
            while (length > known && at + length <= bytes.length) {
                known = length;
                length = length(Arrays.copyOfRange(bytes, at, at + known));
            }
            return length == known && accepts(Arrays.copyOfRange(bytes, at, at + known)) ? known : 0;
        };
    }

    /** What a good reply says. */
    interface Reply {
        /** In a few words, for the trace. */
        String meaning();
    }
}
