package org.boardwright.core.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.core.download.Download;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.Verdict;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.link.Device;
import org.boardwright.link.LinkException;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.link.Wire;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Await;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;

class MonitorTest {
    private static final Duration BRISK = Duration.ofMillis(2);
    private static final Duration HOURLY = Duration.ofHours(1);
    private static final String BLINKING_EIGHTS = "38 21 38 21 38 21 38 21";

    private final Plant plant = Plant.example();
    private final List<Poll> polls = new CopyOnWriteArrayList<>();
    private final List<Trace.Event> trace = Collections.synchronizedList(new ArrayList<>());
    private final PortLines lines = plant.lines(trace::add);

    MonitorTest() throws ProjectException {}

    @Test
    void everyBoardIsReportedAsOftenAsAsked() {
        try (Monitor monitor = new Monitor(
                new Monitor.Request(plant.site(), plant.site().boards(), BRISK, 3, false),
                Plant.DRIVERS,
                lines,
                new MemoryStore())) {
            assertThat(monitor.latest().get(0).values())
                    .extracting(Poll.Live::sample)
                    .containsOnly(new Sample.Missing("not read yet"));
            monitor.run(polls::add, Progress.NONE);
        }

        plant.site().boards().forEach(board -> assertThat(pollsOf(board.name())).hasSize(3));
        assertThat(polls)
                .flatExtracting(Poll::values)
                .extracting(Poll.Live::sample)
                .noneMatch(Sample.Missing.class::isInstance);
    }

    @Test
    void oldPollsAreLetGo() {
        Deque<WeakReference<Poll>> all = new ArrayDeque<>();
        try (Monitor monitor = new Monitor(
                new Monitor.Request(plant.site(), List.of(plant.board("pumps")), Duration.ZERO, 500, true),
                Plant.DRIVERS,
                lines,
                new MemoryStore())) {
            monitor.run(poll -> all.add(new WeakReference<>(poll)), Progress.NONE);
            System.gc();

            assertThat(all).hasSize(500).filteredOn(poll -> poll.get() != null).containsExactly(all.getLast());
            assertThat(monitor.latest()).containsExactly(all.getLast().get());
        }
    }

    @Test
    void aSilentBoardHasNoValuesUntilItIsBack() {
        try (Job job = new Job(plant, lines, BRISK, false, "kiln1", "kiln2")) {
            job.await("kiln1", "inlet", Sample.Measured.class::isInstance);
            plant.tap("kiln1").power(false);
            Poll silent = job.await("kiln1", "inlet", new Sample.Missing("no answer")::equals);

            assertThat(silent.values())
                    .allMatch(live -> live.sample() instanceof Sample.Missing
                            && live.unit().isEmpty());
            assertThat(silent.failure().orElseThrow()).startsWith("kiln1 on /dev/ttyUSB0: ");
            job.await("kiln2", "inlet", Sample.Measured.class::isInstance);

            plant.tap("kiln1").power(true);
            job.await("kiln1", "inlet", Sample.Measured.class::isInstance);
        }
    }

    @Test
    void aSilentBoardGivesWayOnItsBus() {
        plant.tap("kiln1").power(false);
        AtomicInteger timeOuts = new AtomicInteger();
        Lines slow = new PortLines(
                settings -> new Stalling(plant.at(settings.port()), () -> {
                    timeOuts.incrementAndGet();
                    LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
                }),
                Trace.NONE);

        try (Monitor monitor = new Monitor(
                new Monitor.Request(
                        plant.site(),
                        List.of(plant.board("kiln1"), plant.board("kiln2")),
                        Duration.ZERO,
                        Monitor.ENDLESS,
                        false),
                Plant.DRIVERS,
                slow,
                new MemoryStore())) {
            monitor.run(polls::add, until(() -> pollsOf("kiln2").size() >= 200));
        }

        assertThat(timeOuts.get()).isBetween(1, 100);
    }

    @Test
    void aBusThatHangsGoesStaleAndHoldsUpNoOther() {
        CompletableFuture<Void> freed = new CompletableFuture<>();
        AtomicBoolean hanging = new AtomicBoolean();
        Lines stuck = new PortLines(
                settings -> new MemoryWire(Device.shared(List.of(plant.at(settings.port()), value -> {
                    if (hanging.get() && settings.port().equals("/dev/ttyUSB0")) {
                        freed.join();
                    }
                    return new byte[0];
                }))),
                Trace.NONE);

        try (Job job = new Job(plant, stuck, Duration.ofMillis(20), false, "kiln1", "pumps")) {
            try {
                job.await("kiln1", "inlet", Sample.Measured.class::isInstance);
                hanging.set(true);
                job.await("kiln1", "inlet", new Sample.Missing("stale")::equals);
                job.await("pumps", "level", Sample.Measured.class::isInstance);
            } finally {
                freed.complete(null);
            }
        }
    }

    @Test
    void aPortThatComesBackIsOpenedAgain() {
        AtomicBoolean present = new AtomicBoolean();
        Lines flaky = new PortLines(
                settings -> {
                    if (!present.get()) {
                        throw new LinkException("the port does not exist");
                    }
                    return new MemoryWire(plant.at(settings.port()));
                },
                Trace.NONE);

        try (Job job = new Job(plant, flaky, BRISK, false, "pumps")) {
            job.await("pumps", "level", new Sample.Missing("port failed")::equals);
            present.set(true);
            job.await("pumps", "level", Sample.Measured.class::isInstance);
        }
    }

    @Test
    void anOutputSwitchedByHandStaysUntilItIsReleased() throws LinkException {
        BoardConfig pumps = plant.board("pumps");
        try (Job job = new Job(plant, lines, BRISK, true, "pumps")) {
            job.monitor.switchOutput(pumps, "PUMP_B", true);
            int before = pollsOf("pumps").size();
            Await.until("some polls later", () -> pollsOf("pumps").size() > before + 3);
            assertThat(pollsOf("pumps").get(before + 2).sample("pump_b")).contains(new Sample.State(true));

            job.monitor.release(pumps, "pump_b");
            job.await("pumps", "pump_b", new Sample.State(false)::equals);
            assertThatThrownBy(() -> job.monitor.switchOutput(pumps, "tank_full", true))
                    .hasMessageContaining("no output 'tank_full'");
        }
    }

    @Test
    void theRecordSwitchesNoOutputOnThatTheFileLeavesOut() {
        String card =
                "bus b { port \"p\" baud 19200 } ipc52 card on b { address 130 output_lines user output 0 fan on %s }";
        Plant earlier = new Plant(Plant.site(card.formatted("output 7 pump on")), Simulator.Start.COMMISSIONED);
        Lines line = earlier.lines(trace::add);
        MemoryStore store = new MemoryStore();
        try (Download download = new Download(
                new Download.Request(earlier.site(), earlier.site().boards(), true), Plant.DRIVERS, line, store)) {
            download.planAndWrite(plan -> {}, Progress.NONE);
        }
        trace.clear();
        Site site = Plant.site(card.formatted(""));

        try (Monitor monitor =
                new Monitor(new Monitor.Request(site, site.boards(), BRISK, 1, true), Plant.DRIVERS, line, store)) {
            monitor.run(polls::add, Progress.NONE);
        }

        // The name, command 20, and lines 7 and 0 as nibbles.
        assertThat(trace)
                .extracting(Trace.Event::bytes)
                .filteredOn(bytes -> bytes.startsWith("82 14"))
                .containsOnly("82 14 00 01");
    }

    @Test
    void aWatchdogIsFedBetweenReports() {
        Plant watched = new Plant(
                Plant.site(
                        "bus b { port \"p\" line rs485 baud 9600 } io485 pumps on b { address 1 watchdog 1 s relay 1 pump on }"),
                Simulator.Start.COMMISSIONED);

        try (Job job = new Job(watched, watched.lines(Trace.NONE), HOURLY, true, "pumps")) {
            Await.until("the first report", () -> polls.size() == 1);
            int first = watched.tap("pumps").heard().length;
            Await.until("it is polled again", () -> watched.tap("pumps").heard().length > first);
        }

        assertThat(polls).hasSize(1);
    }

    @Test
    void aPanelShowsABoardThatWasNotChosenAndBlinksWhenLeftAlone() {
        try (Monitor monitor = new Monitor(
                new Monitor.Request(plant.site(), List.of(plant.board("door_display")), HOURLY, 1, true),
                Plant.DRIVERS,
                lines,
                new MemoryStore())) {
            monitor.run(polls::add, Progress.NONE);
        }

        assertThat(polls).extracting(poll -> poll.board().name()).containsExactly("door_display");
        List<String> frames = trace.stream()
                .filter(event -> event.port().equals("/dev/ttyS0")
                        && event.kind() == Trace.Kind.SENT
                        && event.bytes().split(" ").length == 18)
                .map(Trace.Event::bytes)
                .toList();
        assertThat(frames.get(0)).doesNotContain(BLINKING_EIGHTS);
        assertThat(frames.get(frames.size() - 1)).contains(BLINKING_EIGHTS);
        assertThat(new String(plant.tap("dryer").heard(), StandardCharsets.ISO_8859_1))
                .contains("B" + "x".repeat(12));
    }

    @Test
    void aDownloadFitsInBetweenPolls() {
        try (Job job = new Job(plant, lines, Duration.ZERO, false, "kiln1", "kiln2");
                Download download = new Download(
                        new Download.Request(plant.site(), List.of(plant.board("kiln2")), false),
                        Plant.DRIVERS,
                        lines,
                        new MemoryStore())) {
            job.await("kiln2", "inlet", Sample.Measured.class::isInstance);

            assertThat(download.planAndWrite(plan -> {}, Progress.NONE).verdict())
                    .isEqualTo(Verdict.DONE);
        }

        assertThat(polls).allMatch(poll -> poll.failure().isEmpty());
        assertThat(trace).noneMatch(event -> event.kind() == Trace.Kind.DROPPED);
    }

    private List<Poll> pollsOf(String board) {
        return polls.stream().filter(poll -> poll.board().name().equals(board)).toList();
    }

    private static Progress until(BooleanSupplier enough) {
        return new Progress() {
            @Override
            public void report(String subject, String doing, int done, int total) {}

            @Override
            public boolean isCancelled() {
                return enough.getAsBoolean();
            }
        };
    }

    /** A monitor at work in the background. */
    private final class Job implements AutoCloseable {
        final Monitor monitor;
        private final AtomicBoolean stop = new AtomicBoolean();
        private final CompletableFuture<Void> ended;

        Job(Plant where, Lines through, Duration interval, boolean outputs, String... boards) {
            monitor = new Monitor(
                    new Monitor.Request(
                            where.site(),
                            Stream.of(boards).map(where::board).toList(),
                            interval,
                            Monitor.ENDLESS,
                            outputs),
                    Plant.DRIVERS,
                    through,
                    new MemoryStore());
            ended = CompletableFuture.runAsync(
                    () -> monitor.run(polls::add, until(stop::get)), task -> new Thread(task).start());
        }

        Poll await(String board, String signal, Predicate<Sample> wanted) {
            List<Poll> matches = new ArrayList<>();
            Await.until(
                    board + "." + signal + " changes",
                    () -> matches.addAll(monitor.latest().stream()
                            .filter(poll -> poll.board().name().equals(board)
                                    && poll.sample(signal).filter(wanted).isPresent())
                            .toList()));
            return matches.get(0);
        }

        @Override
        public void close() {
            stop.set(true);
            ended.join();
            monitor.close();
        }
    }

    /** A wire in memory on which a wait in vain has a price. */
    private record Stalling(MemoryWire wire, Runnable timeOut) implements Wire {
        Stalling(Device device, Runnable timeOut) {
            this(new MemoryWire(device), timeOut);
        }

        @Override
        public void write(byte[] bytes) {
            wire.write(bytes);
        }

        @Override
        public int read(byte[] into, int offset, int most, Duration wait) {
            int count = wire.read(into, offset, most, wait);
            if (count == 0 && !wait.isZero()) {
                timeOut.run();
            }
            return count;
        }

        @Override
        public void close() {
            wire.close();
        }
    }
}
