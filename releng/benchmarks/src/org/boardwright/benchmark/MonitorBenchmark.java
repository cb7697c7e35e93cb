package org.boardwright.benchmark;

import static org.boardwright.benchmark.Figures.print;
import static org.boardwright.benchmark.Figures.target;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.Arrays;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Progress;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.core.monitor.Monitor;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.dsl.project.Project;
import org.boardwright.link.Trace;
import org.boardwright.model.Site;
import org.boardwright.testkit.Plant;
import org.boardwright.ui.site.monitor.SignalHistory;

/** Polls the example's simulated boards as often as in a day, keeps the values as the workbench does, and weighs the heap. */
public final class MonitorBenchmark {
    private static final int POLLS_AN_HOUR = 3600;
    private static final int HOURS = Integer.getInteger("hours", 24);

    /** At one poll a second, the curves are full after this many hours. */
    private static final int FULL = 2;

    private MonitorBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Site site = Project.load(Plant.EXAMPLE).site().orElseThrow();
        long polls = (long) HOURS * POLLS_AN_HOUR;
        try (Monitor monitor = new Monitor(
                new Monitor.Request(site, site.boards(), Duration.ZERO, polls, true),
                Plant.DRIVERS,
                new SimulatedLines(Plant.DRIVERS, Simulator.Start.COMMISSIONED, Trace.NONE),
                new MemoryStore())) {
            double before = liveMegabytes();
            SignalHistory history = new SignalHistory(monitor.latest());
            int signals = monitor.latest().stream()
                    .mapToInt(poll -> poll.values().size())
                    .sum();
            print("The monitor's memory: %d signals, %d values each", signals, history.capacity());
            print("  %-34s %7.1f MB", "the curves", liveMegabytes() - before);

            // The buses run at their own pace, so the hours are those of the board that is polled least.
            long[] counts = new long[site.boards().size()];
            double[] whenFull = new double[1];
            monitor.run(
                    poll -> {
                        history.add(poll);
                        counts[site.boards().indexOf(poll.board())]++;
                        if (whenFull[0] == 0
                                && Arrays.stream(counts).allMatch(count -> count >= FULL * POLLS_AN_HOUR)) {
                            whenFull[0] = liveMegabytes();
                        }
                    },
                    Progress.NONE);
            double atEnd = liveMegabytes();
            Reference.reachabilityFence(history);
            print("  %-34s %7.1f MB", "heap after " + FULL + " hours of polls", whenFull[0]);
            print("  %-34s %7.1f MB", "heap after " + HOURS + " hours of polls", atEnd);
            target("heap at the end against then", atEnd / whenFull[0], 1.05);
        }
    }

    private static double liveMegabytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum()
                / 1e6;
    }
}
