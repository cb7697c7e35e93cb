package org.boardwright.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.dsl.values.Spelling;

/** One column of a grid, below the row that is taken as its header. */
public record Column(Grid grid, int headerRow, int index) {
    private static final int SAMPLE_SIZE = 200;

    public String heading() {
        return cell(grid.rows().getOrDefault(headerRow, List.of()));
    }

    /** The heading in quotation marks, for messages. */
    public String title() {
        return heading().isEmpty() ? "#" + (index + 1) : Spelling.quote(heading());
    }

    /** What the column holds in each row below the header that is more than a title, empty cells included. */
    public Stream<String> cells() {
        List<String> header = grid.rows().getOrDefault(headerRow, List.of());
        return grid.rows().tailMap(headerRow, false).values().stream()
                .filter(row -> !row.equals(header)
                        && row.stream()
                                .filter(text -> !text.isEmpty())
                                .skip(1)
                                .findAny()
                                .isPresent())
                .map(this::cell)
                .map(text -> Cells.isDash(text) ? "" : text);
    }

    /** The first cells that hold something: enough to tell what kind of column this is. */
    public List<String> sample() {
        return cells().filter(text -> !text.isEmpty()).limit(SAMPLE_SIZE).toList();
    }

    /** False for a column without cells. */
    public boolean allCellsAre(Predicate<String> test) {
        List<String> sample = sample();
        return !sample.isEmpty() && sample.stream().allMatch(test);
    }

    /** At least half of them. False for a column without cells. */
    public boolean mostCellsAre(Predicate<String> test) {
        List<String> sample = sample();
        return !sample.isEmpty() && 2 * sample.stream().filter(test).count() >= sample.size();
    }

    /** The columns of its table, itself included. */
    public List<Column> neighbours() {
        return grid.columns(headerRow);
    }

    String cell(List<String> row) {
        return index < row.size() ? row.get(index) : "";
    }
}
