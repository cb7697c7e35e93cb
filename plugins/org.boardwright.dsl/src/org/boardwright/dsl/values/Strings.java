package org.boardwright.dsl.values;

import java.text.Normalizer;

/** Reads quoted text. */
public final class Strings {
    private Strings() {}

    /**
     * Only {@code \"} and {@code \\} are escapes, so that Windows paths can be typed as they are. No-break spaces
     * become spaces and accents are composed, so that texts that look the same are the same.
     */
    public static String value(String quoted) {
        StringBuilder value = new StringBuilder();
        int end = quoted.length() - 1;
        int index = 1;
        while (index < end) {
            if (quoted.charAt(index) == '\\' && index + 1 < end && "\\\"".indexOf(quoted.charAt(index + 1)) >= 0) {
                index++;
            }
            char character = quoted.charAt(index++);
            value.append(Character.getType(character) == Character.SPACE_SEPARATOR ? ' ' : character);
        }
        String text = Normalizer.normalize(value, Normalizer.Form.NFC);
        // French puts a space inside each guillemet.
        return quoted.startsWith("\u00AB") ? text.strip() : text;
    }

    /** A point's unit after a number, with or without quotes. */
    static String unit(String text) {
        return text.matches("[\"\u201C-\u201E\u00AB\u00BB].+") ? value(text).strip() : text.replace(" ", "");
    }
}
