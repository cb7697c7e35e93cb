package org.boardwright.tables;

import java.util.List;
import org.eclipse.jdt.annotation.NonNull;

/** How the columns of one kind of table are told apart. */
public interface ColumnRules<R extends Role> {
    List<R> roles();

    /** The header is the first row that has a column for each of these. */
    List<R> required();

    /** How well the column suits the role; 0 if it does not. The best pairs are made first. */
    int rank(@NonNull R role, Column column);
}
