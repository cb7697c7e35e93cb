package org.boardwright.dsl.ide.hover;

import java.util.List;

/** All of it is plain text, and may hold the user's. The description may be empty. */
public record Hover(int offset, int length, String title, String description, List<Fact> facts) {
    /** Such as "Range" and "-70 to 400 °C". */
    public record Fact(String label, String value) {}

    public Hover {
        facts = List.copyOf(facts);
    }
}
