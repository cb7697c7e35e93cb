package org.boardwright.tables.iolist;

import java.util.List;
import org.boardwright.tables.Column;
import org.boardwright.tables.ColumnRules;

/** Tells the columns of an I/O list apart. */
final class ListColumns implements ColumnRules<ListRole> {
    @Override
    public List<ListRole> roles() {
        return List.of(ListRole.values());
    }

    @Override
    public List<ListRole> required() {
        return List.of(ListRole.TERMINAL, ListRole.SIGNAL);
    }

    @Override
    public int rank(ListRole role, Column column) {
        return role.rank(column.heading());
    }
}
