package org.boardwright.core.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.driver.BoardException;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.monitor.Monitor;
import org.boardwright.core.monitor.Poll;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.Phrases;
import org.boardwright.model.elements.SwitchedSignal;

/** Moves one of a board's outputs at a time, and puts it back. */
final class OutputExercise {
    private static final int TRIES = 3;

    /**
     * @param back the state to go back to; empty for an output that is left as the file says
     * @param sent what it was given; empty until the board has taken it
     */
    record Moved(Loop loop, Optional<Boolean> back, Optional<Poll.Live> sent) {}

    private final BoardConfig board;
    private final Monitor monitor;
    private final List<String> readable;
    private final List<String> held;
    private volatile Optional<Moved> moved = Optional.empty();
    private volatile boolean leftRest;
    private boolean over;

    OutputExercise(BoardConfig board, Monitor monitor, List<Gauge> watched, List<Gauge> held) {
        this.board = board;
        this.monitor = monitor;
        this.readable = watched.stream().map(Gauge::signal).toList();
        this.held = held.stream().map(Gauge::signal).toList();
    }

    Optional<Moved> moved() {
        return moved;
    }

    /** Whether the output that is moved now has had the other state. Switching on what is on proves nothing. */
    boolean hasLeftRest() {
        return leftRest;
    }

    boolean canMove(Loop loop) {
        return loop.kind() == Loop.Kind.SWITCHED || loop.isOutput() && needsHold(loop);
    }

    /** The board takes it only together with its other outputs. */
    boolean needsHold(Loop loop) {
        return held.contains(loop.signal()) && !readable.contains(loop.signal());
    }

    /** What will happen besides the move itself, and afterwards. */
    List<String> consequences(Loop loop, List<Loop> loops, Poll now) {
        List<String> sentences = new ArrayList<>();
        Optional<Boolean> before = stateBefore(loop, now);
        if (before.isPresent()) {
            sentences.add("Afterwards it is put back to " + Literals.onOff(before.get()) + ".");
        } else if (loop.kind() == Loop.Kind.SWITCHED) {
            sentences.add(
                    "The board does not report its present state, so that cannot be put back. Afterwards it is switched "
                            + Literals.onOff(stated(loop)) + ".");
        } else {
            sentences.add(
                    "The board does not report its present value, so that cannot be put back. It keeps the file's value.");
        }
        List<String> others = loops.stream()
                .filter(other -> needsHold(loop) && needsHold(other) && !other.equals(loop))
                .map(other ->
                        Phrases.joined(" ", other.signal(), other.terminal().detail()))
                .toList();
        if (!others.isEmpty()) {
            sentences.add(
                    "The board cannot set this output alone. These outputs also get the file's values, and keep them: "
                            + String.join(", ", others) + ".");
        }
        return sentences;
    }

    /** The state that shows that the output works: the one that it does not have at rest. */
    boolean otherState(Loop loop, Poll now) {
        return !stateBefore(loop, now).orElseGet(() -> stated(loop));
    }

    /** @param on ignored for an output that is not {@link Loop.Kind#SWITCHED}, which gets the file's value */
    synchronized void move(Loop loop, boolean on) throws LinkException {
        if (over) {
            throw new BoardException("the loop check has ended");
        }
        if (moved.filter(other -> !other.loop().equals(loop)).isPresent()) {
            putBack();
        }
        Poll now = monitor.pollNow(board);
        Optional<Boolean> back = Optional.of(stateBefore(loop, now).orElseGet(() -> stated(loop)))
                .filter(any -> loop.kind() == Loop.Kind.SWITCHED);
        Optional<Moved> earlier = moved;
        // Noted first: a command may take effect although its answer is lost.
        moved = Optional.of(new Moved(loop, back, Optional.empty()));
        Poll.Live sent = send(loop, on);
        if (sent.sample() instanceof Sample.Missing) {
            // The driver has left it alone.
            moved = earlier;
            throw notSet(sent);
        }
        leftRest |= !back.equals(Optional.of(on));
        moved = Optional.of(new Moved(loop, back, Optional.of(sent)));
    }

    /** After a failure the output still counts as moved, so the next call tries again. */
    synchronized void putBack() throws LinkException {
        for (int attempt = 1; moved.flatMap(Moved::back).isPresent(); attempt++) {
            Moved output = moved.orElseThrow();
            boolean back = output.back().orElseThrow();
            moved = Optional.of(new Moved(output.loop(), output.back(), Optional.empty()));
            try {
                Poll.Live sent = send(output.loop(), back);
                if (sent.sample() instanceof Sample.Missing) {
                    throw notSet(sent);
                }
                break;
            } catch (LinkException failure) {
                if (attempt == TRIES) {
                    throw new BoardException(output.loop().signal() + " was NOT put back, and may still be "
                            + Literals.onOff(!back) + ". Switch it " + Literals.onOff(back) + " by hand. The cause: "
                            + failure.getMessage());
                }
            }
        }
        moved = Optional.empty();
        leftRest = false;
    }

    /** Nothing can be moved after this, so a switch that was on its way cannot outlive the check. */
    synchronized void end() throws LinkException {
        over = true;
        putBack();
    }

    private Poll.Live send(Loop loop, boolean on) throws LinkException {
        if (!needsHold(loop)) {
            monitor.switchOutput(board, loop.signal(), on);
            return new Poll.Live(Gauge.output(loop.signal()), new Sample.State(on));
        }
        Sample sent = monitor.holdOnce(board, loop.kind() == Loop.Kind.SWITCHED ? Map.of(loop.signal(), on) : Map.of())
                .getOrDefault(loop.signal(), new Sample.Missing("not sent"));
        return new Poll.Live(Gauge.analog(loop.signal(), loop.unit()), sent);
    }

    private static BoardException notSet(Poll.Live output) {
        return new BoardException(output.gauge().signal() + " cannot be set: " + output.text());
    }

    private Optional<Boolean> stateBefore(Loop loop, Poll now) {
        Optional<Moved> already = moved.filter(output -> output.loop().equals(loop));
        return now.sample(loop.signal())
                .filter(Sample.State.class::isInstance)
                .map(sample -> already.flatMap(Moved::back).orElse(((Sample.State) sample).on()));
    }

    /** Off where the file is silent. */
    private boolean stated(Loop loop) {
        return board.stated()
                .signal(loop.signal())
                .flatMap(signal ->
                        signal instanceof SwitchedSignal output ? Outputs.stated(output) : Optional.<Boolean>empty())
                .orElse(false);
    }
}
