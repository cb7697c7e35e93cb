package org.boardwright.ui.site.download;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.boardwright.core.commission.LastResult;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.driver.Origin;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.ResultIcons;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.boardwright.ui.site.ports.BusPorts;
import org.boardwright.ui.site.ports.LineChoice;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Which boards, and whether on real ports or in a simulation. */
final class BoardsPage {
    private final RowTree<BoardConfig> boards;
    private final LineChoice line;
    private final Control simulation;
    private final NewDevicePanel newDevice;
    private final BusPorts ports;

    BoardsPage(DialogFrame frame, OpenSite open, List<LastResult> results, Predicate<BoardConfig> ticked) {
        Composite halves = frame.input(Controls.fill(Controls.grid(frame.body(), 2)));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(24, 0).applyTo(halves);
        Composite left = Controls.fill(Controls.grid(halves, 1));
        Controls.heading(left, "Which boards?");
        boards = new RowTree<>(
                left,
                SWT.CHECK | SWT.BORDER,
                new RowTree.Column("Board", 23),
                new RowTree.Column("Type", 12),
                new RowTree.Column("Bus", 15),
                new RowTree.Column("Last download", 22),
                new RowTree.Column("Date and commit", 28));
        boards.show(results.stream().map(BoardsPage::row).toList());
        boards.tick(ticked);
        Composite shortcuts = Controls.grid(left, 2);
        Controls.button(shortcuts, SWT.PUSH, "Tick &All", () -> tickAll(true));
        Controls.button(shortcuts, SWT.PUSH, "Tick N&one", () -> tickAll(false));

        Composite right = Controls.column(halves, 380);
        Controls.heading(right, "Where?");
        line = new LineChoice(right, frame);
        simulation = Controls.aside(
                right,
                "The simulated boards have their factory settings and use the real protocols. You can practise the whole commissioning without hardware.");
        newDevice = new NewDevicePanel(right);
        ports = new BusPorts(right, open);
        line.onChange(this::showPorts);
        boards.onSelection(this::showPorts);
        showPorts();
    }

    List<String> names() {
        return boards.ticked().stream().map(BoardConfig::name).toList();
    }

    boolean isSimulated() {
        return line.isSimulated();
    }

    Optional<Origin> origin() throws SiteException {
        return newDevice.origin();
    }

    BusPorts.Changes portChanges() {
        return ports.changes();
    }

    private void tickAll(boolean ticked) {
        boards.tick(board -> ticked);
        showPorts();
    }

    private void showPorts() {
        Controls.show(simulation, isSimulated());
        newDevice.show(boards.ticked());
        ports.show(
                isSimulated()
                        ? List.of()
                        : boards.ticked().stream()
                                .map(BoardConfig::bus)
                                .distinct()
                                .toList());
    }

    private static Row<BoardConfig> row(LastResult last) {
        BoardConfig board = last.board();
        return Row.of(
                        board,
                        board.name(),
                        board.type().title(),
                        board.bus().name(),
                        last.words(),
                        last.day() + " " + last.commit())
                .icon(3, ResultIcons.of(last));
    }
}
