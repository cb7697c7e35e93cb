package org.boardwright.core.monitor;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Names;
import org.boardwright.model.Site;

/**
 * Polls boards, each bus on a thread of its own. It keeps only each board's last poll, and holds a line for one poll at
 * a time, so that a download through the same {@link Lines} fits in between.
 */
public final class Monitor implements AutoCloseable {
    /** As a count: until cancelled. */
    public static final long ENDLESS = Long.MAX_VALUE;

    private static final Duration NEVER = Duration.ofNanos(Long.MAX_VALUE);
    private static final Duration GRACE = Duration.ofSeconds(2);
    /** A watchdog is fed this often in its time, so that one lost poll does not drop the outputs. */
    private static final int FEEDS = 3;

    /**
     * @param boards those of the site to show
     * @param count how many polls of each board are reported
     * @param outputs whether the file's outputs are held
     */
    public record Request(Site site, List<BoardConfig> boards, Duration interval, long count, boolean outputs) {}

    private record Entry(Turn turn, Timetable bus, List<String> sources) {}

    private final Request request;
    private final Store store;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Timetable> buses = new LinkedHashMap<>();
    private volatile boolean over;

    /** Opens no port yet. The store is only read. */
    public Monitor(Request request, Drivers drivers, Lines lines, Store store) {
        this.request = request;
        this.store = store;
        Set<String> sources = new HashSet<>();
        request.boards().forEach(board -> sourcesOf(board, drivers).forEach(name -> sources.add(Names.fold(name))));
        // What a panel shows is read even if it was not chosen, but none of its outputs is held.
        List<BoardConfig> unseen = request.site().boards().stream()
                .filter(board -> sources.contains(Names.fold(board.name()))
                        && !request.boards().contains(board))
                .toList();
        // A missing driver must fail before any lease is taken.
        Stream.concat(request.boards().stream(), unseen.stream()).forEach(board -> drivers.of(board.type()));
        Map<String, Sessions> sessions = new HashMap<>();
        request.boards().forEach(board -> add(board, true, drivers, lines, sessions));
        unseen.forEach(board -> add(board, false, drivers, lines, sessions));
    }

    /** What to tell the user before these boards' outputs are held. Each begins with its board's name. Opens no port. */
    public static List<String> holdWarnings(List<BoardConfig> boards, Drivers drivers, Store store) {
        List<String> warnings = new ArrayList<>();
        for (BoardConfig board : boards) {
            try {
                drivers.of(board.type())
                        .holdWarnings(board, store.record(board).known())
                        .forEach(warning -> warnings.add(board.name() + ": " + warning));
            } catch (StoreException failure) {
                warnings.add(Failures.sentence(board, failure) + ". Its outputs are not held.");
            }
        }
        return warnings;
    }

    /** Blocks until the count is reached or the job is cancelled. The listener is never called by two threads at once. */
    public void run(Consumer<Poll> listener, Progress progress) {
        Running running = new Running(listener, progress);
        List<CompletableFuture<?>> threads = new ArrayList<>();
        buses.forEach((name, bus) -> threads.add(CompletableFuture.runAsync(
                () -> {
                    try {
                        bus.run(running);
                    } finally {
                        over = true;
                    }
                },
                task -> new Thread(task, "monitor " + name).start())));
        try {
            CompletableFuture.allOf(threads.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        } finally {
            // Nobody refreshes a panel from now on, so it is told that its values are stale.
            entries.values().stream()
                    .filter(entry ->
                            !entry.sources().isEmpty() && entry.turn().last().isPresent())
                    .forEach(entry -> entry.turn().poll());
        }
    }

    /** Each chosen board as it stands now. A value that is overdue, or was never read, is missing. Any thread may ask. */
    public List<Poll> latest() {
        return request.boards().stream().map(board -> current(entry(board))).toList();
    }

    /** Polls a board out of its turn; {@link #run} need not have been called. Blocks. */
    public Poll pollNow(BoardConfig board) throws LinkException {
        return entry(board).turn().watch().pollOrFail();
    }

    /** The poll that stands for this failure. */
    public Poll failed(BoardConfig board, LinkException failure) {
        return entry(board).turn().watch().failed(failure);
    }

    /** From now on, the board's polls have their {@link Poll#unnamed} inputs too. */
    public void watchUnnamed(BoardConfig board) {
        entry(board).turn().watch().watchUnnamed();
    }

    /**
     * Writes a board's outputs once, for those that cannot be written alone. These signals get these states, an output
     * whose state the board reports keeps it, and the others are set as the file says. Blocks.
     *
     * @return the values by signal, with those that were sent
     */
    public Map<String, Sample> holdOnce(BoardConfig board, Map<String, Boolean> states) throws LinkException {
        return entry(board).turn().watch().holdOnce(states);
    }

    /** Switches an output for a loop check. While outputs are held, it stays so until it is released. Blocks. */
    public void switchOutput(BoardConfig board, String signal, boolean on) throws LinkException {
        entry(board).turn().watch().switchOutput(signal, on);
    }

    /** While outputs are held, the output goes back to the file's state at the next poll. */
    public void release(BoardConfig board, String signal) {
        entry(board).turn().watch().release(signal);
    }

    /** The state that this output was given by hand, until it is released. */
    public Optional<Boolean> switchedByHand(BoardConfig board, String signal) {
        return entry(board).turn().watch().switchedByHand(signal);
    }

    /** Whether this board's outputs are held, and have not been given up to a download. */
    public boolean holds(BoardConfig board) {
        return watchesOf(board).anyMatch(Watch::holds);
    }

    /** Whether the next poll would undo a download of this board with its outputs. */
    public boolean wouldUndo(BoardConfig wanted) {
        return watchesOf(wanted).anyMatch(watch -> watch.wouldUndo(wanted));
    }

    /** Call it before such a download. If it would be undone, the board is only watched from now on. Blocks. */
    public void giveWayTo(BoardConfig wanted) {
        watchesOf(wanted).forEach(watch -> watch.giveWayTo(wanted));
    }

    /** Gives up the ports. Outputs stay as they are. Call it after {@link #run} has returned. */
    @Override
    public void close() {
        entries.values().forEach(entry -> entry.turn().watch().close());
    }

    private void add(BoardConfig board, boolean chosen, Drivers drivers, Lines lines, Map<String, Sessions> byLine) {
        Driver driver = drivers.of(board.type());
        List<BoardConfig> neighbours = lines.neighbours(request.site(), board);
        Sessions sessions = byLine.computeIfAbsent(neighbours.get(0).name(), first -> {
            boolean alone =
                    neighbours.stream().filter(request.boards()::contains).count() == 1 && chosen;
            return new Sessions(
                    drivers,
                    new Attachment(neighbours, Optional.of(board).filter(only -> alone || neighbours.size() == 1)),
                    store);
        });
        boolean holds = chosen && request.outputs();
        Watch watch = new Watch(board, driver, lines.lease(board), sessions, holds, this::liveValue);
        Duration longestGap = chosen
                ? driver.watchdog(board)
                        .filter(time -> holds && !time.isZero())
                        .map(time -> time.dividedBy(FEEDS))
                        .orElse(NEVER)
                : request.interval();
        Turn turn = new Turn(watch, chosen ? request.count() : 0, request.interval(), longestGap);
        Timetable bus = buses.computeIfAbsent(board.bus().name(), name -> new Timetable());
        bus.add(turn);
        entries.put(Names.fold(board.name()), new Entry(turn, bus, chosen ? sourcesOf(board, drivers) : List.of()));
    }

    private List<String> sourcesOf(BoardConfig board, Drivers drivers) {
        return request.outputs() ? drivers.of(board.type()).sources(board) : List.of();
    }

    private Stream<Watch> watchesOf(BoardConfig board) {
        return entries.values().stream().map(entry -> entry.turn().watch()).filter(watch -> watch.watches(board));
    }

    private Optional<Entry> find(String board) {
        return Optional.ofNullable(entries.get(Names.fold(board)));
    }

    private Entry entry(BoardConfig board) {
        return find(board.name()).orElseThrow(() -> new IllegalArgumentException(board.name() + " is not monitored"));
    }

    private Poll current(Entry entry) {
        Watch watch = entry.turn().watch();
        long life = Collections.max(List.of(request.interval(), entry.bus().roundTime()))
                .multipliedBy(2)
                .plus(GRACE)
                .toNanos();
        return entry.turn()
                .last()
                .map(seen -> seen.poll().failure().isPresent() || System.nanoTime() - seen.time() < life
                        ? seen.poll()
                        : watch.without("stale"))
                .orElseGet(() -> watch.without("not read yet"));
    }

    private Optional<BigDecimal> liveValue(String board, String signal) {
        return find(board)
                .filter(entry -> !over)
                .flatMap(entry -> current(entry).sample(signal))
                .flatMap(sample ->
                        sample instanceof Sample.Measured measured ? Optional.of(measured.value()) : Optional.empty());
    }

    private final class Running implements Timetable.Owner {
        private final Consumer<Poll> listener;
        private final Progress progress;
        private final long start = System.nanoTime();
        private final AtomicInteger unfinished =
                new AtomicInteger(request.count() == 0 ? 0 : request.boards().size());

        Running(Consumer<Poll> listener, Progress progress) {
            this.listener = listener;
            this.progress = progress;
        }

        @Override
        public boolean isOver() {
            return over || unfinished.get() == 0 || progress.isCancelled();
        }

        @Override
        public boolean isReady(Turn turn) {
            return System.nanoTime() - start > GRACE.toNanos()
                    || entry(turn.watch().board()).sources().stream()
                            .flatMap(name -> find(name).stream())
                            .allMatch(source -> source.turn() == turn
                                    || source.turn().last().isPresent());
        }

        @Override
        public synchronized void report(Turn turn) {
            turn.last().map(Turn.Seen::poll).ifPresent(listener);
            if (turn.isFinished()) {
                int total = request.boards().size();
                progress.report(turn.watch().board().name(), "polled", total - unfinished.decrementAndGet(), total);
            }
        }
    }
}
