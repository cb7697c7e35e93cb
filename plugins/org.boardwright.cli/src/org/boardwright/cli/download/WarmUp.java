package org.boardwright.cli.download;

import java.util.List;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.core.download.Download;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Progress;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;

/**
 * Downloads a simulated twin of the first board while the real boards are being read, which keeps no processor busy.
 * Java would otherwise load this code, and git's, between reading and writing, while the lines stand idle.
 */
final class WarmUp {
    /** The first round loads the code, and the others get it compiled. */
    private static final int ROUNDS = 3;

    private final Thread thread;
    private volatile boolean wanted = true;

    WarmUp(Context context, ReachOptions.Reach reach) {
        thread = new Thread(() -> run(context, reach), "warm-up");
        // Nothing depends on it, and the real download reports any defect that the two share.
        thread.setUncaughtExceptionHandler((failed, defect) -> {});
        if (reach.simulation().isEmpty() && !reach.boards().isEmpty()) {
            thread.start();
        }
    }

    /** It waits for the round in hand, because git may have a temporary file in the repository. */
    void stop() {
        wanted = false;
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(Context context, ReachOptions.Reach reach) {
        for (int round = 0; round < ROUNDS && wanted; round++) {
            downloadTwin(context, reach, reach.boards().get(0));
        }
    }

    private void downloadTwin(Context context, ReachOptions.Reach reach, BoardConfig board) {
        MemoryStore records = new MemoryStore();
        // A text of its own, because each remembers the warnings that it has given.
        ReportText unseen = new ReportText(context, context.terminal().colours(), false, false);
        try (Download twin = new Download(
                new Download.Request(reach.site(), List.of(board), false),
                reach.drivers(),
                new SimulatedLines(reach.drivers(), Simulator.Start.FRESH, Trace.NONE),
                records)) {
            twin.planAndWrite(plan -> unseen.plan(plan, false), Progress.NONE);
        }
        if (wanted) {
            reach.store().prepareFor(board, records.record(board));
        }
    }
}
