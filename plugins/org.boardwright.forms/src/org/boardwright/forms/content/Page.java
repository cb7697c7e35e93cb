package org.boardwright.forms.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The form of one bus, board or template. Pages of one kind have the same tabs, topics and fields.
 *
 * @param remarks the problems that belong to no field or cell
 */
public record Page(String kind, String title, List<Tab> tabs, List<Remark> remarks) {
    public record Tab(String title, List<Topic> topics) {
        public Stream<Cell> cells() {
            return topics.stream().flatMap(Topic::cells);
        }

        public List<Remark> remarks() {
            return cells().flatMap(cell -> cell.remarks().stream()).distinct().toList();
        }
    }

    public Stream<Cell> cells() {
        return tabs.stream().flatMap(Tab::cells);
    }

    public Optional<Cell> cell(String id) {
        return cells().filter(cell -> cell.id().equals(id)).findFirst();
    }
}
