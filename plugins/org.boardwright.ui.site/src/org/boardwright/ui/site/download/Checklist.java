package org.boardwright.ui.site.download;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boardwright.core.commission.BoardSteps;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.Status;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import org.boardwright.ui.drawing.DrawingView;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.boardwright.ui.site.kit.ScrollingPage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Steps by hand, one board at a time and in the order in which they are done, with switches and jumpers drawn. */
final class Checklist {
    private record Tick(BoardConfig board, Setting step) {}

    private final List<BoardSteps> boards;
    private final RowTree<BoardSteps> index;
    private final ScrollingPage page;
    private final Set<Tick> ticked = new LinkedHashSet<>();
    private final Map<Button, Tick> boxes = new LinkedHashMap<>();

    Checklist(Composite parent, List<BoardSteps> boards) {
        this.boards = boards;
        Composite halves = Controls.fill(Controls.grid(parent, boards.size() > 1 ? 2 : 1));
        Composite left = Controls.column(halves, 250);
        index = new RowTree<>(left, SWT.BORDER, new RowTree.Column("Board", 56), new RowTree.Column("Ticked", 44));
        Controls.show(left, boards.size() > 1);
        page = Controls.fill(new ScrollingPage(halves, 1));
        GridLayoutFactory.fillDefaults()
                .extendedMargins(8, 12, 0, 8)
                .spacing(0, 3)
                .applyTo(page.body());
        count();
        index.onSelection(() -> index.selected().ifPresent(this::show));
        index.select(board -> true);
    }

    /** The steps that were ticked and are not signed off yet. */
    List<BoardSteps> ticks() {
        return boards.stream()
                .map(board -> new BoardSteps(board.board(), ticked(board)))
                .filter(board -> !board.steps().isEmpty())
                .toList();
    }

    /** For somebody who has done the steps of the board in sight from the printed sheet. */
    Choice tickAll() {
        return new Choice(boards.size() > 1 ? "Tick &All of This Board" : "Tick &All", () -> {
            boxes.keySet().forEach(box -> box.setSelection(true));
            ticked.addAll(boxes.values());
            count();
        });
    }

    private List<Outcome> ticked(BoardSteps board) {
        return board.steps().stream()
                .filter(step -> ticked.contains(new Tick(board.board(), step.setting())))
                .toList();
    }

    private void count() {
        index.show(boards.stream()
                .map(board -> Row.of(
                                board,
                                board.board().name(),
                                ticked(board).size() + " of " + board.steps().size())
                        .icon(0, Icons.HAND))
                .toList());
    }

    private void show(BoardSteps board) {
        Controls.empty(page.body());
        boxes.clear();
        Controls.heading(
                page.body(), board.board().name() + " (" + board.board().type().title() + ")");
        for (Outcome step : board.steps()) {
            if (step.setting().route() instanceof Route.ByHand hand) {
                addBox(new Tick(board.board(), step.setting()), step.signedOff());
                indented(Controls.paragraph(page.body(), hand.instruction()));
                addRemark(step);
                hand.drawing().ifPresent(drawing -> indented(new DrawingView(page.body()))
                        .setDrawing(drawing));
            }
        }
        int place = boards.indexOf(board);
        if (place + 1 < boards.size()) {
            BoardSteps next = boards.get(place + 1);
            Button onwards = Controls.button(
                    page.body(),
                    SWT.PUSH,
                    "Steps &for " + Ui.plain(next.board().name()) + " >",
                    () -> index.select(next::equals));
            GridDataFactory.swtDefaults().indent(0, 12).applyTo(onwards);
        }
        page.reflow();
        page.setOrigin(0, 0);
    }

    private void addBox(Tick tick, boolean signedOff) {
        Button box = Controls.button(
                page.body(), SWT.CHECK, Ui.plain(Phrases.capitalised(tick.step().label())), () -> {
                    if (!ticked.remove(tick)) {
                        ticked.add(tick);
                    }
                    count();
                });
        GridDataFactory.swtDefaults().indent(0, 10).applyTo(box);
        box.setFont(Controls.bold());
        box.setSelection(signedOff || ticked.contains(tick));
        box.setEnabled(!signedOff);
        if (!signedOff) {
            boxes.put(box, tick);
        }
    }

    private void addRemark(Outcome step) {
        String wanted = step.setting().value().shown();
        if (step.signedOff()) {
            remark(Palette.MUTED, Phrases.capitalised(step.note()));
        } else if (step.status() == Status.DIFFERENT) {
            step.onBoard()
                    .ifPresent(seen -> remark(
                            Palette.ERROR,
                            "The board shows " + seen.shown() + ", not " + wanted + ". "
                                    + Phrases.capitalised(step.note())));
        } else {
            step.onBoard()
                    .ifPresent(signed ->
                            remark(Palette.WARNING, "Changed since the sign-off: " + signed.shown() + " → " + wanted));
        }
    }

    private void remark(Palette colour, String text) {
        colour.foreground(indented(Controls.paragraph(page.body(), text)));
    }

    private static <T extends Control> T indented(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .indent(22, 0)
                .applyTo(control);
        return control;
    }
}
