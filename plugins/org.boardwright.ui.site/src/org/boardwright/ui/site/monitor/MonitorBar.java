package org.boardwright.ui.site.monitor;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.model.Literals;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.site.kit.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** What to watch, where and how often. */
final class MonitorBar {
    private static final List<Duration> INTERVALS = Stream.of(250, 500, 1000, 2000, 5000, 10_000, 60_000)
            .map(Duration::ofMillis)
            .toList();
    private static final List<Duration> SPANS =
            Stream.of(1, 5, 15, 60, 24 * 60).map(Duration::ofMinutes).toList();
    private static final int USUAL_INTERVAL = 2;
    private static final String ALL_BOARDS = "All boards";

    private final Button toggle;
    private final Combo lines;
    private final Combo boards;
    private final Combo interval;
    private final Combo span;
    private final Button hold;
    private final Button save;

    /** @param changed runs after a change that needs a new run */
    MonitorBar(Composite parent, Runnable toggled, Runnable changed, Runnable saving) {
        Composite bar = Controls.grid(parent, 7);
        toggle = Controls.button(bar, SWT.PUSH, "", toggled);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(toggle);
        lines = combo(bar, "Real ports or a simulation", Stream.of("Real ports", "Simulation"), changed);
        boards = combo(bar, "The boards to watch", Stream.of(ALL_BOARDS), changed);
        interval = combo(
                bar, "How often each board is asked", INTERVALS.stream().map(time -> "Every " + words(time)), changed);
        interval.select(USUAL_INTERVAL);
        span = combo(
                bar,
                "How much of the past the plot shows",
                SPANS.stream().map(time -> "Last " + words(time)),
                () -> {});
        span.select(1);
        hold = Controls.button(bar, SWT.CHECK, "Hol&d outputs", changed);
        hold.setToolTipText(
                "Keeps the outputs as the file sets them, feeds watchdogs, reads counters and refreshes panels");
        save = Controls.button(bar, SWT.PUSH, "Save as &CSV…", saving);
        save.setEnabled(false);
        showRunning(false);
    }

    MonitorRun.Options options() {
        return new MonitorRun.Options(
                lines.getSelectionIndex() == 1,
                Optional.of(boards.getText()).filter(name -> boards.getSelectionIndex() > 0),
                INTERVALS.get(interval.getSelectionIndex()),
                hold.getSelection());
    }

    Duration span() {
        return SPANS.get(span.getSelectionIndex());
    }

    void simulate(boolean simulated) {
        lines.select(simulated ? 1 : 0);
    }

    void allowSaving() {
        save.setEnabled(true);
    }

    void letGo() {
        hold.setSelection(false);
    }

    void offer(List<String> names, Optional<String> chosen) {
        String[] items = Stream.concat(Stream.of(ALL_BOARDS), names.stream()).toArray(String[]::new);
        if (!Arrays.equals(items, boards.getItems())) {
            boards.setItems(items);
        }
        boards.select(chosen.map(names::indexOf).orElse(-1) + 1);
    }

    void showRunning(boolean running) {
        toggle.setText(running ? "S&top" : "S&tart");
        toggle.setImage((running ? Icons.STOP : Icons.PLAY).image());
    }

    private static Combo combo(Composite bar, String tip, Stream<String> items, Runnable changed) {
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setToolTipText(tip);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> changed.run());
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(combo);
        return combo;
    }

    private static String words(Duration time) {
        if (time.toHours() > 0) {
            return time.toHours() + " h";
        }
        return time.toMinutes() > 0
                ? time.toMinutes() + " min"
                : Literals.number(BigDecimal.valueOf(time.toMillis(), 3)) + " s";
    }
}
