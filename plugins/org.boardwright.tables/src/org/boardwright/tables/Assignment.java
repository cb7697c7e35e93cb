package org.boardwright.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.dsl.values.Spelling;

/** Gives the columns below one row their roles: first those that the user named, then the best pairs. */
final class Assignment<R extends Role> {
    private record Pair<R>(R role, Column column, int rank) {}

    private final List<Column> columns;
    private final Map<R, Column> taken = new LinkedHashMap<>();
    private final Set<Integer> used = new HashSet<>();
    private final List<String> doubts = new ArrayList<>();

    Assignment(List<Column> columns, ColumnRules<R> rules, Map<R, String> named) {
        this.columns = columns;
        named.forEach(this::takeNamed);
        List<Pair<R>> pairs = new ArrayList<>();
        for (R role : rules.roles()) {
            if (!named.containsKey(role)) {
                columns.forEach(column -> pairs.add(new Pair<>(role, column, rules.rank(role, column))));
            }
        }
        pairs.removeIf(pair -> pair.rank() <= 0);
        pairs.sort(Comparator.comparingInt(pair -> -pair.rank()));
        for (Pair<R> pair : pairs) {
            if (!taken.containsKey(pair.role()) && isFree(pair.column())) {
                takeOneOf(
                        pair.role(),
                        pairs.stream()
                                .filter(other -> other.role().equals(pair.role()) && other.rank() == pair.rank())
                                .map(Pair::column)
                                .filter(this::isFree)
                                .toList());
            }
        }
    }

    Map<R, Column> taken() {
        return Collections.unmodifiableMap(taken);
    }

    List<String> doubts() {
        return Collections.unmodifiableList(doubts);
    }

    boolean isFree(Column column) {
        return !used.contains(column.index());
    }

    private void takeNamed(R role, String name) {
        if (name.isEmpty()) {
            return;
        }
        List<Column> found = NamedColumns.matching(name, columns);
        if (found.size() > 1) {
            doubts.add("several columns are headed " + Spelling.quote(name)
                    + "; name one by its position, as in --column '" + role.id() + "=#"
                    + (found.get(0).index() + 1) + "'");
        }
        if (found.isEmpty()) {
            doubts.add("no column is headed " + Spelling.quote(name) + "; correct --column " + role.id() + ". "
                    + headings());
        } else {
            take(role, found.get(0));
        }
    }

    private void takeOneOf(R role, List<Column> equals) {
        if (equals.size() > 1) {
            doubts.add("both " + equals.get(0).title() + " and " + equals.get(1).title() + " could be the column '"
                    + role.id() + "'; name the right one with --column " + role.id() + "=HEADING");
        }
        take(role, equals.get(0));
    }

    private void take(R role, Column column) {
        taken.put(role, column);
        used.add(column.index());
    }

    String headings() {
        return "The headings are "
                + columns.stream()
                        .filter(column -> !column.heading().isEmpty())
                        .map(Column::title)
                        .collect(Collectors.joining(", "));
    }
}
