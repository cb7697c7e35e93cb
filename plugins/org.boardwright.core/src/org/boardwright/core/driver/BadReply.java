package org.boardwright.core.driver;

/** A reply was missing, short or damaged. Asking again may help, unless the adapter's echo was the cause. */
public final class BadReply extends BoardException {
    /** Each kind has its own likely cause. */
    public enum Kind {
        SILENCE,
        /** What came back was the request itself. */
        ECHO,
        DAMAGED
    }

    private final Kind kind;

    private BadReply(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public static BadReply silence() {
        return new BadReply(Kind.SILENCE, "no answer");
    }

    public static BadReply echo() {
        return new BadReply(Kind.ECHO, "the adapter returns each byte that it sends; add 'echo on' to the bus");
    }

    /** The fault reads like "a wrong checksum". */
    public static BadReply damaged(String fault) {
        return new BadReply(Kind.DAMAGED, fault);
    }

    public Kind kind() {
        return kind;
    }
}
