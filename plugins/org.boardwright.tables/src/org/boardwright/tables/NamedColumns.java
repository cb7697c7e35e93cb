package org.boardwright.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.dsl.values.Spelling;

/**
 * The columns that a user names, as in {@code --column terminal=Where}. A column is named by its heading, or by its
 * position, as in {@code #3}. An empty name gives the role no column.
 */
public final class NamedColumns {
    private NamedColumns() {}

    /** @throws IllegalArgumentException with a message for the user */
    public static <R extends Role> Map<R, String> parse(List<String> pairs, List<R> roles) {
        Map<R, String> named = new LinkedHashMap<>();
        List<String> ids = roles.stream().map(Role::id).toList();
        for (String pair : pairs) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new IllegalArgumentException(
                        Spelling.quote(pair) + " names no heading; write it like " + ids.get(0) + "=HEADING");
            }
            R role = roles.stream()
                    .filter(each -> Cells.key(each.id()).equals(Cells.key(sides[0])))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(Spelling.quote(sides[0]) + " is not a column's role"
                            + Spelling.guessOr(Spelling.clearlyMeant(sides[0], ids), "write " + Spelling.either(ids))));
            if (named.put(role, Cells.clean(sides[1])) != null) {
                throw new IllegalArgumentException(role.id() + " is named twice; name one column for it");
            }
        }
        return named;
    }

    /** The name that means just this column: its heading, or else its position. */
    public static String nameOf(Column column) {
        return !column.heading().isEmpty()
                        && matching(column.heading(), column.neighbours()).size() == 1
                ? column.heading()
                : "#" + (column.index() + 1);
    }

    /** The columns that the name can mean. Case and punctuation count only where they tell two headings apart. */
    static List<Column> matching(String name, List<Column> columns) {
        String key = Cells.key(name);
        return Stream.<Predicate<Column>>of(
                        column -> column.heading().equals(name),
                        column -> name.equals("#" + (column.index() + 1)),
                        column -> !key.isEmpty() && Cells.key(column.heading()).equals(key))
                .map(test -> columns.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
