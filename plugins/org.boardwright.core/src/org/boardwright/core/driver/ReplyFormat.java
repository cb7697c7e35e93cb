package org.boardwright.core.driver;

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

    /** What a good reply says. */
    interface Reply {
        /** In a few words, for the trace. */
        String meaning();
    }
}
