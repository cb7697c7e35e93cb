package org.boardwright.core.driver;

import java.util.List;

/** What is sent around a board's writes, such as to unlock it and to save: each step in words, in order. */
public record Sequences(List<String> before, List<String> after) {
    public static final Sequences NONE = new Sequences(List.of(), List.of());
}
