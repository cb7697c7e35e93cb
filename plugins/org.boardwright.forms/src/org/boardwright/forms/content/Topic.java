package org.boardwright.forms.content;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drawing;
import org.boardwright.model.Names;

/** A titled part of a tab. */
public sealed interface Topic {
    String title();

    String help();

    /** Its fields, or the cells of the wanted rows. */
    default Stream<Cell> cells(Predicate<Row> wanted) {
        return Stream.empty();
    }

    record Fields(String title, String help, List<Cell> fields) implements Topic {
        @Override
        public Stream<Cell> cells(Predicate<Row> wanted) {
            return fields.stream();
        }
    }

    record Grid(String title, String help, List<Column> columns, List<Row> rows) implements Topic {
        /** More rows than the largest built-in board has terminals of one kind. */
        private static final int LONG = 25;

        @Override
        public Stream<Cell> cells(Predicate<Row> wanted) {
            return rows.stream().filter(wanted).flatMap(row -> row.cells().stream());
        }

        public boolean isLong() {
            return rows.size() >= LONG;
        }

        /** The rows that have each of the filter's words. */
        Grid filtered(String filter) {
            List<String> wanted = List.of(Names.fold(filter).strip().split("\\s+"));
            List<Row> kept = rows.stream().filter(row -> row.matches(wanted)).toList();
            return new Grid(
                    title,
                    "The filter hides " + (rows.size() - kept.size()) + " of " + rows.size() + " rows.",
                    columns,
                    kept);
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
