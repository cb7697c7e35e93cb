package org.boardwright.forms.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drawing;

/** A titled part of a tab. */
public sealed interface Topic {
    String title();

    String help();

    default Stream<Cell> cells() {
        return Stream.empty();
    }

    record Fields(String title, String help, List<Cell> fields) implements Topic {
        @Override
        public Stream<Cell> cells() {
            return fields.stream();
        }
    }

    record Grid(String title, String help, List<Column> columns, List<List<Cell>> rows) implements Topic {
        @Override
        public Stream<Cell> cells() {
            return rows.stream().flatMap(List::stream);
        }
    }

    /** @param weight its share of the table's width */
    record Column(String title, int weight) {}

    /** Without a drawing, the help says what it would take; without either, the topic is not shown. */
    record Switches(String title, String help, Optional<Drawing> drawing) implements Topic {}

    record Preview(String title, String help, List<Digits> rows) implements Topic {}

    record Digits(List<Digit> glyphs, String caption) {}

    /** @param glyph a digit, a letter from A to E, a minus sign or a space */
    record Digit(char glyph, boolean dot) {}
}
