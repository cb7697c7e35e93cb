package org.boardwright.tables;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;

/** How the columns of one kind of table are told apart. */
public interface ColumnRules<R extends Role> {
    List<R> roles();

    /** The header is the first row that has a column for each of these. */
    List<R> required();

    /** How well the column suits the role; 0 if it does not. The best pairs are made first. */
    int rank(@NonNull R role, Column column);

    /** Which to take of two columns of one rank. Empty where it matters, and there is no telling. */
    default Optional<Column> either(@NonNull R role, Column first, Column second) {
        return Optional.of(first)
                .filter(column -> column.cells().toList().equals(second.cells().toList()));
    }

    /** Why the best column for a role may yet be the wrong one. Not asked about a column that the user named. */
    default Optional<String> doubt(@NonNull R role, Column column) {
        return Optional.empty();
    }

    /** Whether the cells alone speak for a role that has no column. That is only ever suggested. */
    default boolean cellsSuggest(@NonNull R role, Column column) {
        return false;
    }
}
