package org.boardwright.core.commission;

import java.util.List;
import java.util.Optional;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.Report;
import org.boardwright.core.driver.NextStep;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.Status;
import org.boardwright.model.BoardConfig;

/** Finishes a simulated commissioning: does what a person would do after each download, and downloads again. */
public final class Rehearsal {
    /** No board needs more phases than this; the bound only guards against a driver that never finishes. */
    private static final int MOST_PHASES = 4;

    /** Hears what the simulation does. */
    public interface Listener {
        void followed(BoardConfig board, NextStep step);

        void planned(Report plan);
    }

    private Rehearsal() {}

    /** The first phase must have been written. Returns the result of all phases. */
    public static Report finish(Commissioning commissioning, Listener listener, Progress progress) {
        for (int phase = 1; phase < MOST_PHASES && !progress.isCancelled(); phase++) {
            List<NextPhase> due = commissioning
                    .pendingPhases()
                    .filter(next -> !next.firstContact())
                    .toList();
            if (due.isEmpty()) {
                break;
            }
            for (NextPhase next : due) {
                commissioning.stepDone(next);
                listener.followed(next.board(), next.step());
            }
            commissioning.planAndWrite(due.stream().map(NextPhase::board).toList(), listener::planned, progress);
        }
        return new Report(commissioning.result().report().boards().stream()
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
