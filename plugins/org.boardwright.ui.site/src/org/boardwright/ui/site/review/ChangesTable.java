package org.boardwright.ui.site.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boardwright.core.compare.BoardChange;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Differences in meaning, board by board, with what each one takes. */
final class ChangesTable {
    private static final int MOST_OPEN_BOARDS = 20;
    /** More of them would bury the real differences: a backup states every thermostat line. */
    private static final int MOST_UNSET_ROWS = 5;

    private final RowTree<String> rows;
    private final boolean underNeeds;

    /** The titles are those of the earlier value, the later one and, if it is wanted, what the change takes. */
    ChangesTable(Composite parent, String... titles) {
        this(
                parent,
                false,
                IntStream.rangeClosed(0, titles.length)
                        .mapToObj(index -> index == 0
                                ? new RowTree.Column("Setting", 32)
                                : new RowTree.Column(titles[index - 1], index < 3 ? 20 : 30))
                        .toArray(RowTree.Column[]::new));
    }

    private ChangesTable(Composite parent, boolean underNeeds, RowTree.Column... columns) {
        this.rows = new RowTree<>(parent, SWT.BORDER, columns);
        this.underNeeds = underNeeds;
    }

    /** Has no column for what a change takes: that stands above the settings, as {@code diff} prints it. */
    static ChangesTable narrow(Composite parent) {
        return new ChangesTable(
                parent,
                true,
                new RowTree.Column("Setting", 50),
                new RowTree.Column("Before", 25),
                new RowTree.Column("After", 25));
    }

    void show(SiteChanges changes) {
        List<Row<String>> roots = new ArrayList<>();
        changes.boards().forEach(board -> roots.add(row(board, changes.boards().size() <= MOST_OPEN_BOARDS)));
        if (!changes.project().isEmpty()) {
            roots.add(Row.of("", "In the project only", "", "", "no download")
                    .icon(0, Icons.FILE)
                    .above(
                            changes.project().stream()
                                    .map(change -> Row.of(
                                            "",
                                            change.subject() + ": " + change.label(),
                                            change.shownBefore(),
                                            change.shownAfter()))
                                    .toList(),
                            true));
        }
        rows.showAnew(roots);
    }

    private Row<String> row(BoardChange change, boolean open) {
        BoardConfig board = change.board();
        List<Row<String>> settings = new ArrayList<>(rows(change, true));
        List<Row<String>> unset = rows(change, false);
        if (unset.size() > MOST_UNSET_ROWS) {
            settings.add(Row.of("", unset.size() + " settings that the file leaves out")
                    .colour(0, Palette.MUTED)
                    .folding(unset, false));
        } else {
            settings.addAll(unset);
        }
        Icons icon =
                switch (change.kind()) {
                    case ADDED -> Icons.ADD;
                    case REMOVED -> Icons.REMOVE;
                    case CHANGED -> Icons.BOARD;
                };
        return Row.of(
                        "",
                        board.name() + " (" + board.type().title() + ")",
                        "",
                        underNeeds ? change.kind().id() : "",
                        change.kind().id())
                .icon(0, icon)
                .above(settings, open && change.kind() == BoardChange.Kind.CHANGED);
    }

    private List<Row<String>> rows(BoardChange change, boolean stillSet) {
        Map<String, List<Row<String>>> byNeed = new LinkedHashMap<>();
        change.settings().stream()
                .filter(setting -> setting.after().isPresent() == stillSet)
                .forEach(setting -> byNeed.computeIfAbsent(
                                underNeeds && stillSet ? setting.consequence() : "", need -> new ArrayList<>())
                        .add(Row.of(
                                        "",
                                        setting.label(),
                                        setting.shownBefore(),
                                        setting.shownAfter(),
                                        setting.consequence())
                                .colour(2, stillSet ? Palette.ACCENT : Palette.MUTED)));
        List<Row<String>> all = new ArrayList<>();
        byNeed.forEach((need, settings) -> {
            if (!need.isEmpty()) {
                all.add(Row.of("", need + ":").colour(0, Palette.MUTED));
            }
            all.addAll(settings);
        });
        return all;
    }
}
