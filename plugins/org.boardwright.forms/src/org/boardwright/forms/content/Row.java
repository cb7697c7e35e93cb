package org.boardwright.forms.content;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boardwright.model.Names;

/** A row of a table. That of a long table makes its cells only when they are first asked for. */
public final class Row {
    private final String id;
    private final Supplier<String> words;
    private final Optional<Cell.Span> statement;
    private final Supplier<List<Cell>> cells;
    private final boolean marksTab;

    /**
     * @param id what the ids of all its cells start with
     * @param words what a filter searches; a row without any passes every filter
     * @param marksTab whether its cells are made at once, so that their problems can mark the tab
     */
    public Row(
            String id,
            Supplier<String> words,
            Optional<Cell.Span> statement,
            boolean marksTab,
            Supplier<List<Cell>> cells) {
        this.id = id;
        this.words = words;
        this.statement = statement;
        this.marksTab = marksTab;
        this.cells = Suppliers.memoize(cells::get);
    }

    public static Row of(List<Cell> cells) {
        return new Row(
                "",
                () -> cells.stream().map(Cell::textOrPlaceholder).collect(Collectors.joining(" ")),
                cells.get(0).statement(),
                true,
                () -> cells);
    }

    /** The same row with some of its cells, for a table that has too many columns for one tab. */
    public Row narrowed(List<Integer> columns) {
        return new Row(id, words, statement, marksTab, () -> columns.stream()
                .map(cells()::get)
                .toList());
    }

    public List<Cell> cells() {
        return cells.get();
    }

    public boolean has(String cell) {
        return cell.startsWith(id)
                && cells().stream().anyMatch(each -> each.id().equals(cell));
    }

    public boolean marksTab() {
        return marksTab;
    }

    boolean covers(int offset) {
        return statement.filter(span -> span.contains(offset)).isPresent();
    }

    /** @param wanted folded like names */
    boolean matches(List<String> wanted) {
        String all = Names.fold(words.get());
        return all.isEmpty() || wanted.stream().allMatch(all::contains);
    }
}
