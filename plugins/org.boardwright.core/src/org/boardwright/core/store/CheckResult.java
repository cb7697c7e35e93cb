package org.boardwright.core.store;

import java.util.Locale;

/** How a loop check ended. */
public enum CheckResult {
    PASS("passed"),
    FAIL("failed"),
    SKIPPED("skipped");

    private final String words;

    CheckResult(String words) {
        this.words = words;
    }

    /** As files and JSON output spell it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String words() {
        return words;
    }
}
