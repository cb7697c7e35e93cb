package org.boardwright.core.download;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Origin;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.Store;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;

/**
 * Plans and downloads boards, with all buses at work side by side. Ports stay open from the first plan until this is
 * closed, because opening one resets some boards. Every method blocks, so never call one on a UI thread.
 */
public final class Download implements AutoCloseable {
    /**
     * @param boards those of the site to work on
     * @param outputs whether outputs may move
     * @param origin where the one board answers now, if it is new
     */
    public record Request(Site site, List<BoardConfig> boards, boolean outputs, Optional<Origin> origin) {
        public Request(Site site, List<BoardConfig> boards, boolean outputs) {
            this(site, boards, outputs, Optional.empty());
        }

        /** For a later phase, in which each board is at its own address. */
        public Request only(List<BoardConfig> some) {
            return new Request(site, some, outputs);
        }

        public Request from(Origin where) {
            return new Request(site, boards, outputs, Optional.of(where));
        }

        /** Why the {@link #origin} cannot be used, with the remedy. A download of such a request fails. */
        public Optional<String> misfit(Drivers drivers) {
            return origin.flatMap(where -> boards.size() == 1
                    ? drivers.of(boards.get(0).type()).whyNotFrom(boards.get(0), where)
                    : Optional.of("new devices get their addresses one at a time; choose one board"));
        }
    }

    /** What became of a plan that was shown to somebody. */
    public sealed interface Attempt {
        record Written(Report result) implements Attempt {}

        /** A board changed meanwhile. Nothing was written, and this plan must be shown instead. */
        record PlannedAgain(Report plan) implements Attempt {}
    }

    private final Request request;
    private final Store store;
    private final List<BusWork> buses = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> new Thread(task, "bus"));

    public Download(Request request, Drivers drivers, Lines lines, Store store) {
        this.request = request;
        this.store = store;
        request.boards().stream()
                .collect(Collectors.groupingBy(board -> board.bus().name(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(boards -> buses.add(new BusWork(request, boards, drivers, lines, store)));
    }

    /** Reads the boards. It changes nothing, on them or in the project. */
    public Report plan(Progress progress) {
        return onEveryBus(bus -> bus.plan(false, threads, progress));
    }

    /** Reads the boards again, and writes them only if the plan is still the one that was shown. */
    public Attempt write(Report shown, Progress progress) {
        Report plan = plan(progress);
        boolean unchanged = plan.boards().stream()
                .allMatch(board -> board.changes().isEmpty()
                        || shown.of(board.board()).filter(board::sameWorkAs).isPresent());
        return unchanged
                ? new Attempt.Written(onEveryBus(bus -> bus.write(plan, progress)))
                : new Attempt.PlannedAgain(plan);
    }

    /** Plans, hands the plan over to be shown, and writes it without a pause. */
    public Report planAndWrite(Consumer<Report> show, Progress progress) {
        // Asking git takes a while, and the lines would stand idle for it.
        CompletableFuture<?> stamped = CompletableFuture.runAsync(store::stamp, threads);
        Report plan = onEveryBus(bus -> bus.plan(true, threads, progress));
        show.accept(plan);
        stamped.join();
        return onEveryBus(bus -> bus.write(plan, progress));
    }

    @Override
    public void close() {
        buses.forEach(BusWork::close);
        threads.shutdown();
    }

    private Report onEveryBus(Function<BusWork, List<BoardReport>> work) {
        try {
            List<CompletableFuture<List<BoardReport>>> running = buses.stream()
                    .map(bus -> CompletableFuture.supplyAsync(() -> work.apply(bus), threads))
                    .toList();
            CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new))
                    .join();
            Map<String, BoardReport> byName = new HashMap<>();
            running.forEach(bus ->
                    bus.join().forEach(report -> byName.put(report.board().name(), report)));
            return new Report(request.boards().stream()
                    .map(board -> byName.get(board.name()))
                    .toList());
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
