package org.boardwright.forms.newboard;

import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Names for new things. */
public final class FreeNames {
    /** Windows forbids these, and a project moves between systems. */
    public static final String NOT_IN_FILES = "/ \\ : * ? \" < > |";

    private FreeNames() {}

    public static String first(String stem, Predicate<String> isFree) {
        return first(stem, 1, isFree);
    }

    /** The wanted name, or else the next free one of its series: kiln2 gives kiln3, and pumps gives pumps2. */
    public static String like(String wanted, Predicate<String> isFree) {
        String stem = wanted.replaceFirst("\\d{1,6}$", "");
        int number = stem.equals(wanted) ? 1 : Integer.parseInt(wanted.substring(stem.length()));
        return isFree.test(wanted) ? wanted : first(stem, number + 1, isFree);
    }

    private static String first(String stem, int from, Predicate<String> isFree) {
        return IntStream.iterate(from, number -> number + 1)
                .mapToObj(number -> stem + number)
                .filter(isFree)
                .findFirst()
                .orElseThrow();
    }

    public static boolean suitsFile(String name) {
        return !name.isEmpty()
                && !name.startsWith(".")
                && name.chars().noneMatch(letter -> letter != ' ' && NOT_IN_FILES.indexOf(letter) >= 0);
    }
}
