package org.boardwright.ui.wizards;

import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Names for new things. */
final class FreeNames {
    /** Windows forbids these, and a project moves between systems. */
    static final String NOT_IN_FILES = "/ \\ : * ? \" < > |";

    private FreeNames() {}

    static String first(String stem, Predicate<String> isFree) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + number)
                .filter(isFree)
                .findFirst()
                .orElseThrow();
    }

    static boolean suitsFile(String name) {
        return !name.isEmpty()
                && !name.startsWith(".")
                && name.chars().noneMatch(letter -> letter != ' ' && NOT_IN_FILES.indexOf(letter) >= 0);
    }
}
