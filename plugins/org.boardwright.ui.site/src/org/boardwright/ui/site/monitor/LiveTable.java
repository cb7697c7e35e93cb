package org.boardwright.ui.site.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.monitor.Poll;
import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeItem;

/** Every signal under its board. Parts of a signal, such as its maximum, fold away below it. */
final class LiveTable {
    private static final int MOST_OPEN_BOARDS = 20;
    private static final int FIRST_CURVES = 4;

    private final RowTree<SignalId> rows;

    LiveTable(Composite parent, Runnable changed) {
        rows = new RowTree<>(
                parent,
                SWT.CHECK | SWT.BORDER,
                new RowTree.Column("Signal", 36),
                new RowTree.Column("Value", 23),
                new RowTree.Column("Tag and description", 41));
        rows.tree().addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TreeItem item && item.getParentItem() == null) {
                // A board's box stands for all its signals.
                Stream.of(item.getItems()).forEach(signal -> signal.setChecked(item.getChecked()));
            }
            changed.run();
        });
    }

    /** Keeps the ticks of an earlier run; without any, ticks the first few measurements. */
    void begin(MonitorRun run) {
        List<Poll> polls = run.catchUp();
        List<SignalId> before = ticked();
        rows.showAnew(rows(run, polls, true));
        rows.tick(before::contains);
        if (ticked().isEmpty()) {
            List<SignalId> first = polls.stream()
                    .map(poll -> poll.signalsWithParts().stream()
                            .map(parts -> parts.get(0))
                            .filter(live -> live.gauge().kind() == Gauge.Kind.ANALOG)
                            .limit(FIRST_CURVES)
                            .map(live -> SignalId.of(poll, live))
                            .toList())
                    .filter(signals -> !signals.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            rows.tick(first::contains);
        }
    }

    /** After the end no value is shown: it would be stale. */
    void show(MonitorRun run, List<Poll> polls, boolean running) {
        rows.show(rows(run, polls, running));
    }

    List<SignalId> ticked() {
        return rows.ticked().stream().filter(id -> !id.signal().isEmpty()).toList();
    }

    Optional<SignalId> selected() {
        return rows.selected();
    }

    private static List<Row<SignalId>> rows(MonitorRun run, List<Poll> polls, boolean running) {
        return polls.stream()
                .map(poll -> row(run, poll, running, polls.size() <= MOST_OPEN_BOARDS))
                .toList();
    }

    private static Row<SignalId> row(MonitorRun run, Poll poll, boolean running, boolean open) {
        List<Row<SignalId>> signals = new ArrayList<>();
        for (List<Poll.Live> parts : poll.signalsWithParts()) {
            List<Row<SignalId>> rows =
                    parts.stream().map(live -> row(run, poll, live, running)).toList();
            signals.add(rows.get(0).folding(rows.subList(1, rows.size()), false));
        }
        return Row.of(
                        new SignalId(poll.board().name(), ""),
                        poll.board().name(),
                        poll.board().type().title(),
                        poll.board().plantName().text())
                .icon(0, running && poll.failure().isPresent() ? Icons.ERROR : Icons.BOARD)
                .colour(1, Palette.MUTED)
                .above(signals, open);
    }

    private static Row<SignalId> row(MonitorRun run, Poll poll, Poll.Live live, boolean running) {
        SignalId id = SignalId.of(poll, live);
        Function<String, Row<SignalId>> row =
                value -> Row.of(id, id.signal(), value, poll.plantName(live).text());
        if (!running) {
            return row.apply("stopped").colour(1, Palette.MUTED);
        }
        String text = live.text();
        if (live.sample() instanceof Sample.Missing) {
            return row.apply(text).colour(1, Palette.ERROR);
        }
        if (live.gauge().kind() == Gauge.Kind.OUTPUT) {
            boolean byHand =
                    run.monitor().switchedByHand(poll.board(), id.signal()).isPresent();
            return byHand ? row.apply(text + " (by hand)").colour(1, Palette.WARNING) : row.apply(text + " (output)");
        }
        return row.apply(text);
    }
}
