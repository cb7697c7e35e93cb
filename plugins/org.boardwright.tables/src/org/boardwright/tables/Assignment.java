package org.boardwright.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.boardwright.dsl.values.Spelling;
import org.eclipse.jdt.annotation.NonNull;

/** Gives the columns below one row their roles: first those that the user named, then the best pairs. */
final class Assignment<R extends Role> {
    private record Pair<R>(R role, Column column, int rank) {}

    /** @param remedy on the command line */
    record Doubt(String cause, String remedy) {}

    private static final int MOST_HEADINGS = 40;

    private final ColumnRules<R> rules;
    private final List<Column> columns;
    private final Map<R, Column> taken = new LinkedHashMap<>();
    private final Set<Integer> used = new HashSet<>();
    private final List<Doubt> doubts = new ArrayList<>();

    Assignment(List<Column> columns, ColumnRules<R> rules, Map<R, String> named) {
        this.rules = rules;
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
        noteMissing(named);
    }

    /** One line for all the required columns that are missing, unless a name that the user gave is the cause. */
    private void noteMissing(Map<R, String> named) {
        List<R> missing = rules.required().stream()
                .filter(role ->
                        !taken.containsKey(role) && named.getOrDefault(role, "").isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            doubts.add(new Doubt(
                    "there is no column for the "
                            + missing.stream().map(Role::id).collect(Collectors.joining(" and the ")),
                    "name " + (missing.size() == 1 ? "it" : "them") + " with "
                            + missing.stream().map(this::suggestion).collect(Collectors.joining(" ")) + ". "
                            + headings()));
        }
    }

    private String suggestion(@NonNull R role) {
        return option(
                role,
                columns.stream()
                        .filter(column ->
                                isFree(column) && !column.heading().isEmpty() && rules.cellsSuggest(role, column))
                        .findFirst()
                        .map(Column::heading)
                        .orElse("HEADING"));
    }

    /** As it can be typed into a shell. */
    private static String option(Role role, String heading) {
        boolean plain = heading.matches("[\\p{L}\\p{N}_./-]*");
        return "--column " + role.id() + "=" + (plain ? heading : '"' + heading.replaceAll("[\"$`\\\\!]", "") + '"');
    }

    Map<R, Column> taken() {
        return Collections.unmodifiableMap(taken);
    }

    List<Doubt> doubts() {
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
            doubts.add(new Doubt(
                    "several columns are headed " + Spelling.quote(name),
                    "name one by its position, as in --column '" + role.id() + "=#"
                            + (found.get(0).index() + 1) + "'"));
        }
        if (found.isEmpty()) {
            doubts.add(new Doubt(
                    "no column is headed " + Spelling.quote(name),
                    "correct --column " + role.id() + ". " + headings()));
        } else {
            take(role, found.get(0));
        }
    }

    private void takeOneOf(@NonNull R role, List<Column> equals) {
        Column best = equals.get(0);
        for (Column other : equals.subList(1, equals.size())) {
            Optional<Column> either = rules.either(role, best, other);
            if (either.isEmpty()) {
                doubts.add(new Doubt(
                        "both " + best.title() + " and " + other.title() + " could be the column '" + role.id()
                                + "', and they disagree",
                        "name the right one with " + option(role, best.heading()) + " or "
                                + option(role, other.heading())));
                take(role, best);
                return;
            }
            best = either.get();
        }
        String remedy = "confirm it with " + option(role, best.heading()) + ", or give " + option(role, "HEADING")
                + (rules.required().contains(role) ? "" : " (leave HEADING out if no column has this role)");
        rules.doubt(role, best).ifPresent(doubt -> doubts.add(new Doubt(doubt, remedy)));
        take(role, best);
    }

    private void take(R role, Column column) {
        taken.put(role, column);
        used.add(column.index());
    }

    private String headings() {
        return "The headings are "
                + columns.stream()
                        .filter(column -> !column.heading().isEmpty())
                        .map(Column::title)
                        .limit(MOST_HEADINGS)
                        .collect(Collectors.joining(", "));
    }
}
