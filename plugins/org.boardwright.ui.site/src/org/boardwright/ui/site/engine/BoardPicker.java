package org.boardwright.ui.site.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Validates the project, then lets a dialog for one board switch between boards. */
public final class BoardPicker {
    private record Offer(OpenSite open, List<BoardConfig> boards) {}

    private BoardPicker() {}

    /**
     * @param suits asked in a job
     * @param none what to say if no board suits
     */
    public static void open(
            DialogFrame frame,
            OpenSite.Source source,
            Optional<String> preferred,
            Predicate<BoardConfig> suits,
            String none,
            BiConsumer<OpenSite, BoardConfig> show) {
        frame.run(
                "Validating the project",
                progress -> {
                    OpenSite open = source.load();
                    return new Offer(
                            open, open.site().boards().stream().filter(suits).toList());
                },
                offer -> {
                    if (offer.boards().isEmpty()) {
                        frame.notices().show(Notice.hint(none));
                    } else {
                        offer(frame, offer, preferred, show);
                    }
                });
        frame.open();
    }

    public static void open(
            DialogFrame frame,
            OpenSite.Source source,
            Optional<String> preferred,
            BiConsumer<OpenSite, BoardConfig> show) {
        open(frame, source, preferred, board -> true, OpenSite.NO_BOARDS, show);
    }

    private static void offer(
            DialogFrame frame, Offer offer, Optional<String> preferred, BiConsumer<OpenSite, BoardConfig> show) {
        List<String> names = offer.boards().stream().map(BoardConfig::name).toList();
        Composite row = frame.input(Controls.grid(frame.corner(), 2));
        Combo combo = Controls.combo(row, "&Board:", SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(combo);
        combo.setItems(names.toArray(String[]::new));
        combo.select(Math.max(0, preferred.map(names::indexOf).orElse(0)));
        Runnable chosen = () -> show.accept(offer.open(), offer.boards().get(combo.getSelectionIndex()));
        combo.addListener(SWT.Selection, event -> chosen.run());
        chosen.run();
    }
}
