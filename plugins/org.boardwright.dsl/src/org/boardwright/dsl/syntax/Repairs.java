package org.boardwright.dsl.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** How to make a faulty text's tokens parse: which to hide, and where to imagine a brace. */
final class Repairs {
    private final BitSet hidden = new BitSet();
    private final Map<Integer, Deque<String>> braces = new HashMap<>();

    void hide(int from, int to) {
        hidden.set(from, to);
    }

    void insert(String brace, int beforeOffset) {
        braces.computeIfAbsent(beforeOffset, offset -> new ArrayDeque<>()).add(brace);
    }

    boolean hides(int offset) {
        return hidden.get(offset);
    }

    /** Gives each brace once. */
    Optional<String> takeBraceBefore(int offset) {
        return Optional.ofNullable(braces.get(offset)).map(Deque::poll);
    }
}
