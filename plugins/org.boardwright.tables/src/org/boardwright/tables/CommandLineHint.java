package org.boardwright.tables;

import java.util.regex.Pattern;

/** The part of a message that names options. The workbench has fields in their place, and leaves it out. */
public final class CommandLineHint {
    private static final String START = " (on the command line: ";
    private static final Pattern HINT = Pattern.compile(Pattern.quote(START) + "--[^)]*\\)");

    private CommandLineHint() {}

    public static String of(String options) {
        return START + options + ")";
    }

    public static String removedFrom(String text) {
        return HINT.matcher(text).replaceAll("");
    }
}
