package org.boardwright.forms.content;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The form of one block.
 *
 * @param kind pages of one kind mostly have the same tabs, and so share their widgets
 * @param remarks the problems that belong to no field or cell
 */
public record Page(String kind, String title, List<Tab> tabs, List<Remark> remarks) {
    public record Tab(String title, List<Topic> topics) {
        public Stream<Cell> cells(Predicate<Row> wanted) {
            return topics.stream().flatMap(topic -> topic.cells(wanted));
        }

        public Optional<Cell> cell(String id) {
            return cells(row -> row.has(id))
                    .filter(cell -> cell.id().equals(id))
                    .findFirst();
        }

        public List<Remark> remarks() {
            return cells(Row::marksTab)
                    .flatMap(cell -> cell.remarks().stream())
                    .distinct()
                    .toList();
        }

        public boolean hasLongTable() {
            return topics.stream().anyMatch(topic -> topic instanceof Topic.Grid grid && grid.isLong());
        }

        /** Its tables keep only the rows that have each of these words. */
        public Tab filtered(String filter) {
            return filter.isBlank()
                    ? this
                    : new Tab(
                            title,
                            topics.stream()
                                    .map(topic -> topic instanceof Topic.Grid grid ? grid.filtered(filter) : topic)
                                    .toList());
        }

        /** Equal for tabs that the same widgets can show. */
        public List<String> shape() {
            Stream<String> fields = cells(row -> false)
                    .map(cell -> cell.label() + " " + cell.control().style());
            return Stream.concat(topics.stream().map(topic -> topic.getClass() + " " + topic.title()), fields)
                    .toList();
        }
    }

    /** Makes every cell, which takes long for a device with thousands of points. */
    public Stream<Cell> cells() {
        return tabs.stream().flatMap(tab -> tab.cells(row -> true));
    }

    public Optional<Cell> cell(String id) {
        return tabs.stream().flatMap(tab -> tab.cell(id).stream()).findFirst();
    }

    /** The first cell that edits the statement at this place of the text. */
    public Optional<Cell> cellAt(int offset) {
        return tabs.stream()
                .flatMap(tab -> tab.cells(row -> row.covers(offset)))
                .filter(cell -> cell.isEditable()
                        && cell.statement()
                                .filter(span -> span.contains(offset))
                                .isPresent())
                .findFirst();
    }
}
