package org.boardwright.tables;

import java.util.List;
import org.boardwright.dsl.values.Spelling;

/** One column of a grid, below the row that is taken as its header. */
public record Column(Grid grid, int headerRow, int index) {
    public String heading() {
        return cell(grid.rows().getOrDefault(headerRow, List.of()));
    }

    /** The heading in quotation marks, for messages. */
    public String title() {
        return heading().isEmpty() ? "#" + (index + 1) : Spelling.quote(heading());
    }

    String cell(List<String> row) {
        return index < row.size() ? row.get(index) : "";
    }
}
