package org.boardwright.ui.site.kit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;

/**
 * A row of a {@link RowTree}.
 *
 * @param subject what the row stands for
 * @param colours of the cells that have one, by column
 * @param open whether the children show at first
 */
public record Row<T>(
        T subject,
        List<String> cells,
        Map<Integer, Icons> icons,
        Map<Integer, Palette> colours,
        boolean heading,
        List<Row<T>> children,
        boolean open) {

    public static <T> Row<T> of(T subject, String... cells) {
        return new Row<>(subject, List.of(cells), Map.of(), Map.of(), false, List.of(), false);
    }

    public Row<T> icon(int column, Icons icon) {
        return new Row<>(subject, cells, with(icons, column, icon), colours, heading, children, open);
    }

    public Row<T> colour(int column, Palette colour) {
        return new Row<>(subject, cells, icons, with(colours, column, colour), heading, children, open);
    }

    /** This row as a heading above others. */
    public Row<T> above(List<Row<T>> rows, boolean opened) {
        return new Row<>(subject, cells, icons, colours, true, rows, opened);
    }

    /** This plain row with others below it. */
    public Row<T> folding(List<Row<T>> rows, boolean opened) {
        return new Row<>(subject, cells, icons, colours, heading, rows, opened);
    }

    private static <V> Map<Integer, V> with(Map<Integer, V> map, int column, V value) {
        Map<Integer, V> more = new HashMap<>(map);
        more.put(column, value);
        return more;
    }
}
