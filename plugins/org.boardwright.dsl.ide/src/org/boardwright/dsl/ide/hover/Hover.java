package org.boardwright.dsl.ide.hover;

import java.util.List;
import org.boardwright.model.HoverFacts.Fact;

/** All of it is plain text, and may hold the user's. The description may be empty. */
public record Hover(int offset, int length, String title, String description, List<Fact> facts) {
    public Hover {
        facts = List.copyOf(facts);
    }
}
