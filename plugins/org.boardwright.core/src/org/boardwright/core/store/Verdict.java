package org.boardwright.core.store;

import java.util.Locale;

/** How a plan or a download ended, from best to worst. */
public enum Verdict {
    /** No difference was seen. Settings may still be waiting or open. */
    DONE,
    /** A difference was seen and remains. */
    DIFFERENT,
    CANCELLED,
    /** A port, a board or the project's store failed. */
    FAILED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
