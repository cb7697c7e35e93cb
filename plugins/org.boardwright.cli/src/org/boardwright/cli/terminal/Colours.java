package org.boardwright.cli.terminal;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Colours text, or leaves it alone. It marks the text with Unicode's noncharacters, which only the {@link Terminal} turns
 * into escapes. So every escape that reaches the terminal inside a text is foreign, and is taken out.
 */
public record Colours(boolean enabled) {
    static final String MARKS = "\\uFDD0-\\uFDD5";

    private static final char FIRST_MARK = '\uFDD0';
    private static final Pattern MARK = Pattern.compile("[" + MARKS + "]");
    private static final List<String> CODES = List.of("0", "1", "2", "1;31", "32", "33");

    public String bold(String text) {
        return paint("1", text);
    }

    public String faint(String text) {
        return paint("2", text);
    }

    public String red(String text) {
        return paint("1;31", text);
    }

    public String green(String text) {
        return paint("32", text);
    }

    public String yellow(String text) {
        return paint("33", text);
    }

    static String unmarked(String text) {
        return MARK.matcher(text).replaceAll("");
    }

    String withEscapes(String text) {
        return enabled
                ? MARK.matcher(text)
                        .replaceAll(mark -> "\u001B[" + CODES.get(mark.group().charAt(0) - FIRST_MARK) + "m")
                : unmarked(text);
    }

    private String paint(String code, String text) {
        return enabled && !text.isEmpty() ? (char) (FIRST_MARK + CODES.indexOf(code)) + text + FIRST_MARK : text;
    }
}
