package org.boardwright.dsl.source;

import java.util.Locale;

/** An error keeps a project from being downloaded; a warning does not, and a note fails no check at all. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
