package org.boardwright.dsl.source;

import java.util.Locale;

/** An error keeps a project from being downloaded; a warning does not. */
public enum Severity {
    ERROR,
    WARNING;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
