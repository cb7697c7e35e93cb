package org.boardwright.model;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small pieces of sentences, whatever the locale. */
public final class Phrases {
    private Phrases() {}

    /** Such as "1 board" or "3 boards". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Leaves out the parts that are empty. */
    public static String joined(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
