package org.boardwright.core.sheet;

import java.util.Locale;

/** How a result is set in type. */
enum Tone {
    DONE,
    OPEN,
    WRONG;

    String style() {
        return name().toLowerCase(Locale.ROOT);
    }
}
