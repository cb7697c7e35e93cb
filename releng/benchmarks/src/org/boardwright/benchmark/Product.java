package org.boardwright.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The Boardwright that is being measured, as {@code releng/benchmark} names it. */
final class Product {
    static final Path CHECKOUT = Path.of(System.getProperty("boardwright.root"));
    static final Path INSTALLED = Path.of(System.getProperty("boardwright.installed"));
    static final String CLASS_PATH = System.getProperty("boardwright.classpath");
    static final String START_SCRIPT = INSTALLED.resolve("boardwright").toString();

    private Product() {}

    /** The command line with these words, started as a user starts it. */
    static List<String> command(Object... words) {
        List<String> command = new ArrayList<>(List.of(START_SCRIPT));
        for (Object word : words) {
            command.add(word.toString());
        }
        return command;
    }
}
