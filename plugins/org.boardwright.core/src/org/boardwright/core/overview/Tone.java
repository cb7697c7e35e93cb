package org.boardwright.core.overview;

/** How a line of a card looks. A state has a symbol, so that colour never stands alone. */
public enum Tone {
    NAME,
    PLAIN,
    MUTED,
    NOT_YET,
    DONE,
    OPEN,
    WAITING,
    WARNING,
    ERROR;

    public boolean isState() {
        return compareTo(NOT_YET) >= 0;
    }

    public boolean needsAttention() {
        return isState() && this != DONE;
    }
}
