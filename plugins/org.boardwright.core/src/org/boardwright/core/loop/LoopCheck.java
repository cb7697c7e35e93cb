package org.boardwright.core.loop;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.Sequences;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.monitor.Monitor;
import org.boardwright.core.monitor.Poll;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.CheckResult;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.Phrases;
import org.boardwright.model.Site;

/**
 * A technician's visit to one board: it watches the board, judges one signal at a time, and records the results. An output
 * that it moved is put back with the result, before another one moves, and on closing.
 */
public final class LoopCheck implements AutoCloseable {
    /** To be said before each question. */
    public static final String DANGER =
            "Whatever is wired to it may start or stop at once. Make sure that nobody is in danger.";

    private static final Duration INTERVAL = Duration.ofMillis(200);

    /**
     * What the user must agree to before an output moves.
     *
     * @param on the state that it is about
     * @param consequences whole sentences
     */
    public record Question(boolean on, String text, List<String> consequences) {}

    private final BoardConfig board;
    private final Drivers drivers;
    private final Store store;
    private final List<Loop> loops;
    private final Monitor monitor;
    private final Movements movements;
    private final OutputExercise outputs;
    private final List<String> holdWarnings;

    /** Reads the board's record, and opens no port yet. */
    public LoopCheck(Site site, BoardConfig board, Drivers drivers, Lines lines, Store store) {
        Driver driver = drivers.of(board.type());
        this.board = board;
        this.drivers = drivers;
        this.store = store;
        this.loops = Loop.of(board, driver);
        this.holdWarnings = Monitor.holdWarnings(List.of(board), drivers, store);
        this.monitor = new Monitor(
                new Monitor.Request(site, List.of(board), INTERVAL, Monitor.ENDLESS, false), drivers, lines, store);
        this.movements = new Movements(loops);
        this.outputs = new OutputExercise(board, monitor, driver.gauges(board, false), driver.gauges(board, true));
    }

    public BoardConfig board() {
        return board;
    }

    /** Reads the record anew. */
    public List<LoopState> states() throws StoreException {
        return LoopStates.ofEveryLoop(board, drivers, store.record(board));
    }

    /** Polls the board, with the terminals that the file does not name, until cancelled. Blocks. */
    public void watch(Progress progress) {
        monitor.watchUnnamed(board);
        monitor.run(movements::add, progress);
    }

    /** The last poll, or one without values if that is overdue. */
    public Poll latest() {
        return monitor.latest().get(0);
    }

    /** From now on, movements count for this signal. */
    public void begin(Loop loop) {
        movements.begin(loop);
    }

    /** The signal's value in this poll, or what an output that the board does not report was given. */
    public String reading(Loop loop, Poll poll) {
        return poll.live(loop.signal())
                .filter(live -> !(live.sample() instanceof Sample.Missing)
                        || sent(loop).isEmpty()
                        || poll.failure().isPresent())
                .map(Poll.Live::text)
                .or(() -> sent(loop).map(live -> live.text() + " (sent)"))
                .orElse("not reported");
    }

    /** From the last poll, for showing. */
    public Observation glance(Loop loop, Optional<Expectation> expected) {
        return observe(loop, expected, latest());
    }

    /** Asks the board anew, so that no result rests on an old value. Blocks. */
    public Observation observe(Loop loop, Optional<Expectation> expected) {
        Poll poll;
        try {
            poll = monitor.pollNow(board);
        } catch (LinkException failure) {
            poll = monitor.failed(board, failure);
        }
        movements.add(poll);
        return observe(loop, expected, poll);
    }

    /** Takes the values that later movements are measured from. Fails unless the board answers. Blocks. */
    public void reach() throws LinkException {
        monitor.watchUnnamed(board);
        movements.add(monitor.pollNow(board));
    }

    /** Checks an input with one reading and no person, and records the result. Blocks. */
    public Action.LoopCheck checkOnce(Loop loop, Expectation expected, String remark)
            throws LinkException, StoreException {
        Observation seen = observe(loop, Optional.of(expected), monitor.pollNow(board));
        return save(seen, seen.obstacle().isEmpty() ? CheckResult.PASS : CheckResult.FAIL, remark.strip());
    }

    /**
     * Records the user's verdict, with what speaks against it, and puts back an output that was moved. Skipping leaves a
     * pass or a failure as it stands. Blocks.
     *
     * @return what was recorded
     * @throws LoopException if the signal cannot pass; then nothing was done
     * @throws LinkException if the output was not put back; the result is on record
     */
    public Optional<Action.LoopCheck> record(Observation seen, CheckResult result, String remark)
            throws LoopException, LinkException, StoreException {
        if (result == CheckResult.PASS && seen.obstacle().isPresent()) {
            throw new LoopException(
                    seen.loop().signal() + " cannot pass. " + seen.obstacle().get());
        }
        try {
            if (result == CheckResult.SKIPPED && hasVerdict(seen.loop())) {
                return Optional.empty();
            }
            Optional<String> noticed =
                    switch (result) {
                        case PASS -> seen.doubt();
                        case FAIL -> Optional.of(seen.elsewhere()).filter(any -> seen.movedInstead());
                        case SKIPPED -> Optional.empty();
                    };
            return Optional.of(save(seen, result, Phrases.joined(" – ", remark.strip(), noticed.orElse(""))));
        } finally {
            putBack();
        }
    }

    /** Whether {@link #move} can do anything with this output. */
    public boolean canMove(Loop loop) {
        return outputs.canMove(loop);
    }

    /** For the state that this output does not have at rest. Blocks. */
    public Question question(Loop loop) throws LinkException {
        Poll now = monitor.pollNow(board);
        return question(loop, outputs.otherState(loop, now), now);
    }

    /** Blocks. */
    public Question question(Loop loop, boolean on) throws LinkException {
        return question(loop, on, monitor.pollNow(board));
    }

    private Question question(Loop loop, boolean on, Poll now) {
        List<String> consequences = new ArrayList<>(outputs.consequences(loop, loops, now));
        if (outputs.needsHold(loop)) {
            consequences.addAll(holdWarnings);
        }
        if (!drivers.of(board.type()).sequences(board).equals(Sequences.NONE)) {
            consequences.add("Each switch also runs the steps that the device needs before and after a write.");
        }
        String detail = loop.terminal().detail();
        String output = loop.signal() + " of " + board.name();
        return new Question(
                on,
                loop.kind() == Loop.Kind.SWITCHED
                        ? "Switch " + output + " " + Literals.onOff(on) + "?"
                        : "Set " + output + " as the file says" + (detail.isEmpty() ? "" : ", to " + detail) + "?",
                consequences);
    }

    /** Only after the user has agreed to the {@link #question}. After a failure it tries to put the output back. Blocks. */
    public void move(Loop loop, boolean on) throws LinkException {
        try {
            outputs.move(loop, on);
        } catch (LinkException failure) {
            putBack();
            throw failure;
        }
    }

    /** The output that has yet to be put back. */
    public Optional<Loop> moved() {
        return outputs.moved().map(OutputExercise.Moved::loop);
    }

    /** Blocks. */
    public void putBack() throws LinkException {
        outputs.putBack();
    }

    /** Call it after {@link #watch} has returned. It fails if an output was not put back. */
    @Override
    public void close() throws LinkException {
        try (monitor) {
            outputs.end();
        }
    }

    private Optional<Poll.Live> sent(Loop loop) {
        return outputs.moved().filter(output -> output.loop().equals(loop)).flatMap(OutputExercise.Moved::sent);
    }

    private Observation observe(Loop loop, Optional<Expectation> expected, Poll poll) {
        Movements.Seen seen = movements.seen();
        Optional<Poll.Live> sent = sent(loop);
        Optional<Expectation> wanted = sent.map(Poll.Live::sample)
                .<Expectation>flatMap(sample -> sample instanceof Sample.State state
                        ? Optional.of(new Expectation.State(state.on()))
                        : Optional.empty())
                .or(() -> expected);
        boolean instead = !loop.isOutput() && seen.own().isEmpty();
        String elsewhere = seen.others().isEmpty()
                ? ""
                : (instead ? "Another terminal moved instead: " : "Also moved: ") + seen.others() + ".";
        Optional<String> doubt = Optional.empty();
        if (instead && !elsewhere.isEmpty()) {
            doubt = Optional.of(elsewhere);
        } else if (instead && !(wanted.orElse(null) instanceof Expectation.Near)) {
            doubt = Optional.of("It did not move during the check.");
        } else if (loop.isOutput() && sent.isEmpty()) {
            doubt = Optional.of("Boardwright did not move it during the check.");
        }
        return new Observation(
                loop, wanted, reading(loop, poll), seen.own(), elsewhere, obstacle(loop, wanted, poll), doubt);
    }

    private Optional<String> obstacle(Loop loop, Optional<Expectation> expected, Poll poll) {
        if (poll.failure().isPresent()) {
            return poll.failure().map(failure -> failure + ".");
        }
        if (loop.kind() == Loop.Kind.SWITCHED && (sent(loop).isEmpty() || !outputs.hasLeftRest())) {
            return Optional.of("It has not been switched to its other state.");
        }
        // An output that the board does not report is judged by the person alone.
        return poll.live(loop.signal()).flatMap(live -> {
            if (live.sample() instanceof Sample.Missing) {
                return Optional.of("It gives no value: " + live.text() + ".")
                        .filter(any -> sent(loop).isEmpty());
            }
            return expected.filter(wanted -> !wanted.isMetBy(live.sample()))
                    .map(wanted -> "It reads " + live.text() + ", not " + wanted.text() + ".");
        });
    }

    private boolean hasVerdict(Loop loop) throws StoreException {
        return states().stream()
                .filter(state -> state.loop().equals(loop))
                .flatMap(state -> state.result().stream())
                .anyMatch(result -> result != CheckResult.SKIPPED);
    }

    private Action.LoopCheck save(Observation seen, CheckResult result, String remark) throws StoreException {
        Action.LoopCheck check = new Action.LoopCheck(
                seen.loop().checked(),
                result,
                seen.expected().map(Expectation::text).orElse(""),
                seen.moved()
                        .filter(any ->
                                seen.expected().isEmpty() && seen.obstacle().isEmpty())
                        .orElse(seen.reading()),
                remark);
        store.add(board, check);
        return check;
    }
}
