package org.boardwright.core.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.line.Progress;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Store;
import org.boardwright.model.BoardConfig;

/** Finishes a simulated commissioning: does what a person would do after each download, and downloads again. */
public final class Rehearsal {
    /** No board needs more visits than this; the bound only guards against a driver that never finishes. */
    private static final int MOST_PHASES = 4;

    /** Hears what the simulation does. */
    public interface Audience {
        void followed(BoardConfig board, NextStep step);

        void planned(Report plan);
    }

    private final Drivers drivers;
    private final SimulatedLines lines;
    private final Store store;

    public Rehearsal(Drivers drivers, SimulatedLines lines, Store store) {
        this.drivers = drivers;
        this.lines = lines;
        this.store = store;
    }

    /** Takes the first download's result, and returns that of the whole commissioning. */
    public Report finish(Download.Request request, Report first, Audience audience, Progress progress) {
        Report result = first;
        for (int phase = 1; phase < MOST_PHASES && !progress.isCancelled(); phase++) {
            List<BoardConfig> again = new ArrayList<>();
            for (BoardReport report : result.boards()) {
                report.next().ifPresent(step -> {
                    lines.follow(report.board(), step);
                    audience.followed(report.board(), step);
                    again.add(report.board());
                });
            }
            if (again.isEmpty()) {
                break;
            }
            try (Download download = new Download(
                    new Download.Request(request.site(), again, request.outputs()), drivers, lines, store)) {
                result = result.then(download.planAndWrite(audience::planned, progress));
            }
        }
        return new Report(result.boards().stream()
                .map(report -> report.with(
                        report.outcomes().stream().map(Rehearsal::doneByHand).toList()))
                .toList());
    }

    private static Outcome doneByHand(Outcome outcome) {
        return outcome.status() == Status.BY_HAND
                ? new Outcome(
                        outcome.setting(),
                        Status.BY_HAND,
                        Optional.empty(),
                        Outcome.Write.NONE,
                        false,
                        true,
                        "done by the simulation")
                : outcome;
    }
}
