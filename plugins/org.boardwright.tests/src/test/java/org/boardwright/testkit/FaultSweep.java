package org.boardwright.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.Status;
import org.boardwright.core.store.Store;
import org.boardwright.link.Device;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Trace;
import org.boardwright.link.Wire;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.Breach.Guarantee;

/**
 * Downloads a board once for every fault at every position, and holds each result against the simulator's true state.
 * With {@code BOARDWRIGHT_SWEEP=full} in the environment it tries every bit and every extra byte.
 */
public final class FaultSweep<S extends Device> {
    private static final int MOST_SHOWN = 12;
    private static final Duration MENDING = Duration.ofSeconds(1);
    private static final Device NO_BOARD = value -> new byte[0];

    private final Drivers drivers;
    private final BoardConfig board;
    private final Supplier<S> simulators;
    private final Function<S, Map<String, ?>> truth;
    private final Function<S, Map<String, ?>> outputs;
    private final Map<String, Predicate<Breach>> limits = new LinkedHashMap<>();
    private boolean movesOutputs;
    private boolean splitsReplies;
    private boolean thorough = "full".equals(System.getenv("BOARDWRIGHT_SWEEP"));

    /**
     * @param simulators each in the state in which the download meets it
     * @param truth what the simulator holds, in any form, under the settings' keys; more keys guard what the file leaves alone
     * @param outputs the state of every output; it is looked at after each byte
     */
    public FaultSweep(
            Driver driver,
            BoardConfig board,
            Supplier<S> simulators,
            Function<S, Map<String, ?>> truth,
            Function<S, Map<String, ?>> outputs) {
        this.drivers = new Drivers(List.of(driver));
        this.board = board;
        this.simulators = simulators;
        this.truth = truth;
        this.outputs = outputs;
    }

    /** As with {@code --outputs}. */
    public FaultSweep<S> withOutputs() {
        movesOutputs = true;
        return this;
    }

    /** Adds {@link Faults#splits}. */
    public FaultSweep<S> splittingReplies() {
        splitsReplies = true;
        return this;
    }

    public FaultSweep<S> everyBit() {
        thorough = true;
        return this;
    }

    /** What the protocol makes impossible. Such cases are counted and printed; a false report is never excused. */
    public FaultSweep<S> except(String reason, Predicate<Breach> unavoidable) {
        limits.put(
                reason,
                unavoidable.and(
                        breach -> breach.guarantee() == Guarantee.REPAIRED || breach.guarantee() == Guarantee.STILL));
        return this;
    }

    /** Fails on any breach; prints and returns the number of cases. */
    public int run(String title) {
        Map<String, ?> before = Map.copyOf(truth.apply(simulators.get()));
        Trial.Run clean = download(board, simulators.get(), Fault.NONE, new MemoryStore(), Trace.NONE);
        checkSetUp(before, clean);
        // Modbus TCP has no checksum of its own, since TCP changes, adds and loses no byte.
        boolean overTcp = PortLines.settingsOf(board.bus()).framing() == LineSettings.Framing.TCP;
        List<Fault> faults = Stream.concat(
                        Faults.along(clean.wire(), thorough).stream(),
                        splitsReplies ? Faults.splits(clean.wire(), thorough).stream() : Stream.empty())
                .filter(fault -> !(overTcp && fault.damagesBytes()))
                .distinct()
                .toList();
        List<Breach> breaches = new ArrayList<>();
        faults.forEach(fault -> breaches.addAll(attempt(new Trial(before, clean, fault), fault)));
        List<Trial> echoes = overTcp ? List.of() : echoes(before, clean);
        echoes.forEach(trial -> breaches.addAll(trial.breaches()));

        int cases = faults.size() + echoes.size();
        System.out.println("Fault sweep, " + title + ": " + cases + " cases");
        limits.forEach((reason, unavoidable) -> {
            long excused = breaches.stream()
                    .filter(unavoidable)
                    .map(Breach::fault)
                    .distinct()
                    .count();
            System.out.println("  of these, " + excused + " meet a limit of the protocol: " + reason);
            breaches.removeIf(unavoidable);
        });
        if (!breaches.isEmpty()) {
            throw new AssertionError(summary(breaches));
        }
        return cases;
    }

    /** The wire trace and the result of one case, for finding out what went wrong in it. */
    public String replay(Fault fault) {
        StringBuilder text = new StringBuilder();
        BoardReport report = download(board, simulators.get(), fault, new MemoryStore(), event -> text.append(event)
                        .append('\n'))
                .report();
        return text + report.summary() + " " + report.failure().orElse("");
    }

    /** A sweep against a truth that lacks the settings, or never changes, could not fail. */
    private void checkSetUp(Map<String, ?> before, Trial.Run clean) {
        assertThat(clean.report().failure()).as("the download on a clean line").isEmpty();
        for (Outcome outcome : clean.report().outcomes()) {
            String key = outcome.setting().key();
            if (outcome.status() == Status.VERIFIED) {
                assertThat(clean.held().keySet())
                        .as("the keys of the true state")
                        .contains(key);
                if (outcome.write() == Outcome.Write.WRITTEN) {
                    assertThat((Object) clean.held().get(key))
                            .as("%s, once written", key)
                            .isNotEqualTo(before.get(key));
                }
            }
        }
        if (!movesOutputs) {
            assertThat(clean.outputs())
                    .as("the outputs' states in a plain download")
                    .hasSize(1);
        }
    }

    private List<Breach> attempt(Trial trial, Fault fault) {
        S simulator = simulators.get();
        Store store = new MemoryStore();
        try {
            Trial.Run run = download(board, simulator, fault, store, Trace.NONE);
            trial.honest(run);
            if (fault.isCut()) {
                trial.exact(run);
                simulator.elapse(MENDING);
                run = download(board, simulator, Fault.NONE, store, Trace.NONE);
                trial.honest(run);
            }
            trial.repaired(run);
        } catch (RuntimeException crash) {
            trial.breach(
                    Guarantee.ACCOUNTED,
                    "",
                    "it threw " + crash + " at "
                            + Stream.of(crash.getStackTrace()).limit(3).toList());
        }
        return trial.breaches();
    }

    /** An echoing adapter that the file declares or does not, with a board behind it or none. */
    private List<Trial> echoes(Map<String, ?> before, Trial.Run clean) {
        List<Trial> trials = new ArrayList<>();
        for (boolean declared : List.of(true, false)) {
            Fault echo = Fault.lasting(Fault.Kind.ECHO, declared ? 1 : 0);
            BoardConfig wired = withEcho(declared);
            Trial.Run run = download(wired, simulators.get(), echo, new MemoryStore(), Trace.NONE);
            Trial answered = new Trial(before, clean, echo).honest(run);
            if (declared || !suggestsEcho(run.report())) {
                answered.repaired(run);
            }
            BoardReport alone = download(wired, new FaultyWire(NO_BOARD, echo), new MemoryStore(), Trace.NONE);
            Trial unanswered = new Trial(before, clean, echo);
            if (alone.failure().isEmpty() || alone.count(Status.VERIFIED) + alone.count(Status.SENT) > 0) {
                unanswered.breach(Guarantee.TRUTHFUL, "", "the adapter's echo was taken for a board");
            } else if (!declared && !suggestsEcho(alone)) {
                unanswered.breach(
                        Guarantee.ACCOUNTED,
                        "",
                        "it does not suggest 'echo on': " + alone.failure().get());
            }
            trials.addAll(List.of(answered, unanswered));
        }
        return trials;
    }

    private static boolean suggestsEcho(BoardReport report) {
        return report.failure().orElse("").contains("echo on");
    }

    private BoardConfig withEcho(boolean echo) {
        BusConfig bus = board.bus();
        return new BoardConfig(
                board.name(),
                board.type(),
                new BusConfig(
                                bus.name(),
                                bus.port(),
                                bus.line(),
                                bus.baud(),
                                bus.parity(),
                                bus.metres(),
                                bus.rtsDirection(),
                                echo,
                                bus.extraWait(),
                                bus.converter())
                        .withFormat(bus.format()),
                board.stated());
    }

    private Trial.Run download(BoardConfig wired, S simulator, Fault fault, Store store, Trace trace) {
        Set<Map<String, ?>> passedThrough = new HashSet<>();
        Runnable look = () -> {
            Map<String, ?> state = outputs.apply(simulator);
            if (!passedThrough.contains(state)) {
                passedThrough.add(Map.copyOf(state));
            }
        };
        look.run();
        Device watched = new Device() {
            @Override
            public byte[] receive(int value) {
                byte[] answer = simulator.receive(value);
                look.run();
                return answer;
            }

            @Override
            public byte[] elapse(Duration quiet) {
                byte[] answer = simulator.elapse(quiet);
                look.run();
                return answer;
            }
        };
        FaultyWire wire = new FaultyWire(watched, fault);
        BoardReport report = download(wired, wire, store, trace);
        return new Trial.Run(report, Map.copyOf(truth.apply(simulator)), passedThrough, wire);
    }

    private BoardReport download(BoardConfig wired, Wire wire, Store store, Trace trace) {
        Download.Request request = new Download.Request(new Site(List.of(wired)), List.of(wired), movesOutputs);
        try (Download download = new Download(request, drivers, new PortLines(settings -> wire, trace), store)) {
            return download.planAndWrite(plan -> {}, Progress.NONE).boards().get(0);
        }
    }

    private static String summary(List<Breach> breaches) {
        Map<String, List<Breach>> kinds = breaches.stream()
                .collect(Collectors.groupingBy(
                        breach -> breach.guarantee() + " " + breach.fault().kind() + " "
                                + breach.fault().direction(),
                        TreeMap::new,
                        Collectors.toList()));
        return kinds.values().stream()
                .limit(MOST_SHOWN)
                .map(alike -> alike.size() + " like " + alike.get(0))
                .collect(Collectors.joining("\n", breaches.size() + " breaches:\n", ""));
    }
}
