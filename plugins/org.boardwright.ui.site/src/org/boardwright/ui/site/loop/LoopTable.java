package org.boardwright.ui.site.loop;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.boardwright.core.loop.Loop;
import org.boardwright.core.loop.LoopState;
import org.boardwright.core.store.CheckResult;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.kit.ResultIcons;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Each signal with its live value and its last check. */
final class LoopTable {
    private static final int CHECK = 5;

    private final RowTree<Loop> rows;

    LoopTable(Composite parent) {
        rows = new RowTree<>(
                parent,
                SWT.BORDER,
                new RowTree.Column("Signal", 12),
                new RowTree.Column("Tag", 8),
                new RowTree.Column("Description", 18),
                new RowTree.Column("Terminal", 13),
                new RowTree.Column("Live value", 11),
                new RowTree.Column("Check", 12),
                new RowTree.Column("On record", 26));
    }

    RowTree<Loop> rows() {
        return rows;
    }

    void show(List<LoopState> states, Function<Loop, String> reading) {
        rows.show(states.stream()
                .map(state -> row(state, reading.apply(state.loop())))
                .toList());
    }

    private static Row<Loop> row(LoopState state, String reading) {
        Loop loop = state.loop();
        Optional<CheckResult> result = state.result();
        boolean reopened = state.reopened().isPresent();
        Row<Loop> row = Row.of(
                        loop,
                        loop.signal(),
                        loop.tag(),
                        loop.plantName().description(),
                        loop.terminal().place(),
                        reading,
                        reopened ? "reopened" : state.words(),
                        state.check()
                                .map(check -> check.action().findings())
                                .or(state::reopened)
                                .orElse(""))
                .icon(CHECK, result.map(ResultIcons::of).orElse(reopened ? Icons.WARNING : Icons.UNKNOWN));
        return result.equals(Optional.of(CheckResult.FAIL)) ? row.colour(CHECK, Palette.ERROR) : row;
    }
}
