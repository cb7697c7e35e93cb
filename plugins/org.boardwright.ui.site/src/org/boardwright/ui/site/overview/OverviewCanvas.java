package org.boardwright.ui.site.overview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.overview.Card;
import org.boardwright.core.overview.Overview;
import org.boardwright.core.overview.OverviewLayout;
import org.boardwright.core.overview.Shape;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.kit.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** Shows the picture, scrolls it, and lets the mouse and the keys choose a card. Only the rows in sight are painted. */
final class OverviewCanvas {
    private static final int MARGIN = 12;
    private static final int DETAILS_SHOWN = 8;

    private final Canvas canvas;
    private final ScrollBar bar;
    private final Consumer<String> opener;
    private Overview overview = new Overview(List.of());
    private List<OverviewLayout.Row> rows = List.of();
    private List<Shape.Frame> frames = List.of();
    private int laidOutFor;
    private int chosen = -1;

    /** @param opener takes the name of a bus or a board */
    OverviewCanvas(Composite parent, Consumer<String> opener) {
        this.opener = opener;
        canvas = Controls.fill(new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED));
        bar = canvas.getVerticalBar();
        canvas.addListener(SWT.Paint, this::paint);
        canvas.addListener(SWT.Resize, event -> resized());
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseMove, event -> explain(at(event)));
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result =
                        chosen().map(frame -> frame.card().summary()).orElse("Site overview")));
        bar.addListener(SWT.Selection, event -> canvas.redraw());
        Palette.onChange(canvas, canvas::redraw);
    }

    Canvas control() {
        return canvas;
    }

    Optional<Shape.Frame> chosen() {
        return chosen < 0 ? Optional.empty() : Optional.of(frames.get(chosen));
    }

    void show(Overview next) {
        if (!next.equals(overview)) {
            overview = next;
            layOut();
        }
    }

    private void resized() {
        if (canvas.getClientArea().width != laidOutFor) {
            layOut();
        } else {
            fitBar();
        }
    }

    private void layOut() {
        Optional<String> name = chosen().map(frame -> frame.card().name());
        laidOutFor = canvas.getClientArea().width;
        GC gc = new GC(canvas);
        try {
            rows = OverviewLayout.of(overview, new Painter(gc), laidOutFor - 2 * MARGIN);
        } finally {
            gc.dispose();
        }
        frames = rows.stream().flatMap(row -> row.frames().stream()).toList();
        chosen = frames.stream().map(frame -> frame.card().name()).toList().indexOf(name.orElse(""));
        explain(-1);
        fitBar();
        canvas.redraw();
    }

    private void fitBar() {
        int height = rows.stream().mapToInt(OverviewLayout.Row::height).sum() + MARGIN;
        int page = Math.max(1, canvas.getClientArea().height);
        bar.setValues(bar.getSelection(), 0, height, Math.min(page, height), 2 * MARGIN, page);
    }

    /** Where the picture's top is on the canvas. */
    private int top() {
        return MARGIN - bar.getSelection();
    }

    private void paint(Event event) {
        event.gc.setBackground(Palette.BACKGROUND.color());
        event.gc.fillRectangle(canvas.getClientArea());
        Painter painter = new Painter(event.gc);
        for (OverviewLayout.Row row : rows) {
            if (top() + row.top() + row.height() >= event.y && top() + row.top() <= event.y + event.height) {
                row.shapes().forEach(shape -> painter.paint(shape, MARGIN, top()));
            }
        }
        chosen().ifPresent(frame -> painter.ring(frame, MARGIN, top(), canvas.isFocusControl()));
    }

    private int at(Event mouse) {
        return IntStream.range(0, frames.size())
                .filter(index -> frames.get(index).contains(mouse.x - MARGIN, mouse.y - top()))
                .findFirst()
                .orElse(-1);
    }

    private void press(Event mouse) {
        chosen = at(mouse);
        canvas.setFocus();
        canvas.redraw();
    }

    private void release(Event mouse) {
        if (mouse.button == 1 && at(mouse) == chosen) {
            open();
        }
    }

    private void open() {
        chosen().ifPresent(frame -> opener.accept(frame.card().name()));
    }

    private void explain(int index) {
        String text = "";
        if (index >= 0) {
            Card card = frames.get(index).card();
            text = Ui.plain(Stream.concat(
                            Stream.of(card.summary()), card.details().stream().limit(DETAILS_SHOWN))
                    .collect(Collectors.joining("\n\n")));
        }
        if (!text.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(text);
            canvas.setCursor(index < 0 ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        }
    }

    private void key(Event key) {
        int page = canvas.getClientArea().height;
        switch (key.keyCode) {
            case SWT.CR, SWT.KEYPAD_CR, SWT.SPACE -> open();
            case SWT.ARROW_LEFT -> choose(chosen - 1);
            case SWT.ARROW_RIGHT -> choose(chosen + 1);
            case SWT.ARROW_UP -> choose(rowsAway(-1));
            case SWT.ARROW_DOWN -> choose(rowsAway(1));
            case SWT.PAGE_UP -> choose(rowsAway(-rowsIn(page)));
            case SWT.PAGE_DOWN -> choose(rowsAway(rowsIn(page)));
            case SWT.HOME -> choose(0);
            case SWT.END -> choose(frames.size() - 1);
            default -> key.doit = true;
        }
    }

    private int rowsIn(int height) {
        return Math.max(1, height * rows.size() / bar.getMaximum());
    }

    /** The card in that row which is nearest to the chosen one's column. */
    private int rowsAway(int distance) {
        return chosen().map(from -> {
                    int row = (int) rows.stream()
                                    .filter(each -> each.top() <= from.y())
                                    .count()
                            - 1;
                    return rows.get(Math.max(0, Math.min(rows.size() - 1, row + distance))).frames().stream()
                            .min(Comparator.comparingInt(frame -> Math.abs(frame.x() - from.x())))
                            .map(frames::indexOf)
                            .orElse(chosen);
                })
                .orElse(0);
    }

    private void choose(int index) {
        chosen = Math.min(frames.size() - 1, Math.max(0, index));
        chosen().ifPresent(frame -> {
            int lowest = frame.y() + frame.height() + 2 * MARGIN - canvas.getClientArea().height;
            bar.setSelection(Math.max(0, Math.min(frame.y() - MARGIN, Math.max(bar.getSelection(), lowest))));
            canvas.getAccessible().setFocus(ACC.CHILDID_SELF);
        });
        canvas.redraw();
    }
}
