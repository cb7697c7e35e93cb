package org.boardwright.ui.site.download;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.driver.Route;
import org.boardwright.core.store.Status;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.drawing.DrawingView;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.ScrollingPage;
import org.boardwright.ui.site.kit.Words;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Steps by hand in the order in which they are done, each with a tick box and its switches or jumpers drawn. */
final class Checklist {
    private final ScrollingPage page;
    private final Map<Button, Commissioning.Tick> boxes = new LinkedHashMap<>();

    Checklist(Composite parent) {
        page = Controls.fill(new ScrollingPage(parent, 1));
        GridLayoutFactory.fillDefaults()
                .extendedMargins(0, 12, 0, 0)
                .spacing(0, 8)
                .applyTo(page.body());
    }

    void add(BoardConfig board, List<Outcome> steps) {
        Controls.heading(page.body(), board.name() + " (" + board.family().title() + ")");
        for (Outcome step : steps) {
            if (step.setting().route() instanceof Route.ByHand hand) {
                add(board, step, hand);
            }
        }
        page.reflow();
    }

    /** The steps that were ticked and are not signed off yet. */
    List<Commissioning.Tick> ticks() {
        return boxes.entrySet().stream()
                .filter(box -> !box.getKey().isDisposed() && box.getKey().getSelection())
                .map(Map.Entry::getValue)
                .toList();
    }

    private void add(BoardConfig board, Outcome step, Route.ByHand hand) {
        GridDataFactory.fillDefaults().applyTo(new Label(page.body(), SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite item = Controls.grid(page.body(), 1);
        Button box = Controls.button(
                item, SWT.CHECK, Ui.plain(Words.capitalised(step.setting().label())), () -> {});
        if (step.signedOff()) {
            box.setSelection(true);
            box.setEnabled(false);
        } else {
            boxes.put(box, new Commissioning.Tick(board, step.setting()));
        }
        Composite text = Controls.grid(item, 1);
        GridDataFactory.fillDefaults().grab(true, false).indent(24, 0).applyTo(text);
        Controls.paragraph(text, hand.instruction());
        String wanted = step.setting().value().shown();
        if (step.signedOff()) {
            Controls.aside(text, Words.capitalised(step.note()));
        } else if (step.status() == Status.DIFFERENT) {
            step.onBoard()
                    .ifPresent(seen -> Palette.ERROR.foreground(Controls.paragraph(
                            text,
                            "The board shows " + seen.shown() + ", not " + wanted + ". "
                                    + Words.capitalised(step.note()))));
        } else {
            step.onBoard()
                    .ifPresent(signed -> Palette.WARNING.foreground(Controls.paragraph(
                            text, "Changed since the sign-off: " + signed.shown() + " → " + wanted)));
        }
        hand.drawing().ifPresent(drawing -> new DrawingView(text).setDrawing(drawing));
    }
}
