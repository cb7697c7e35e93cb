package org.boardwright.cli.loop;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.loop.Expectation;
import org.boardwright.core.loop.Loop;
import org.boardwright.core.loop.LoopCheck;
import org.boardwright.core.loop.LoopException;
import org.boardwright.core.loop.LoopState;
import org.boardwright.core.loop.LoopStates;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.CheckResult;
import org.boardwright.core.store.StoreException;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "loopcheck",
        description = "Check that each wire is on its terminal, and record it. Moves nothing without --outputs.",
        footer = {
            "  boardwright loopcheck examples/brickworks --board pumps --simulate --outputs",
            "  boardwright loopcheck --board kiln1 --signal draught --expect 12mA --tolerance 0.1mA"
        })
public final class LoopcheckCommand extends Subcommand {
    @Mixin
    ReachOptions reach = new ReachOptions();

    @Option(names = "--all", description = "Also the signals that have passed already.")
    boolean all;

    @Option(names = "--outputs", description = "Also the outputs: each is switched after a question, and put back.")
    boolean outputs;

    @Option(names = "--signal", paramLabel = "NAME", description = "Only the signal with this name or tag.")
    @Nullable
    String signal;

    @Option(
            names = "--expect",
            paramLabel = "VALUE",
            description = "Ask nothing: read that signal once, and compare it with on, off or a number.")
    @Nullable
    String expect;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "How far it may be off. Default: 2 °C, or 1 %% of the range.")
    @Nullable
    String tolerance;

    @Option(names = "--remark", paramLabel = "TEXT", description = "Record this with the result of --expect.")
    @Nullable
    String remark;

    @Override
    protected int run(Context context) throws Failure, StoreException {
        if (expect == null && (tolerance != null || remark != null)) {
            throw Failure.usage("--tolerance and --remark go with --expect; add that, or leave them out");
        }
        if (expect != null && signal == null) {
            throw Failure.usage("--expect needs the signal to read; name it with --signal");
        }
        ReachOptions.Reach boards = reach.reach(context, Simulator.Start.COMMISSIONED);
        if (boards.boards().size() != 1) {
            throw Failure.usage("name one board with --board, out of " + BoardOption.namesOf(boards.boards()));
        }
        BoardConfig board = boards.boards().get(0);
        Terminal terminal = context.terminal();
        if (boards.simulation().isPresent()) {
            terminal.note("Simulation: no port is opened, and nothing is stored.");
        }
        try (LoopCheck check = new LoopCheck(boards.site(), board, boards.drivers(), boards.lines(), boards.store())) {
            List<Loop> loops = choose(check.states(), board);
            String value = expect;
            return value == null ? lead(check, loops, terminal) : checkOnce(check, loops.get(0), value, terminal);
        } catch (LoopException mistake) {
            throw Failure.usage(mistake.getMessage());
        } catch (LinkException failure) {
            throw new Failure(ExitStatus.FAILED, Failures.sentence(board, failure));
        }
    }

    private List<Loop> choose(List<LoopState> states, BoardConfig board) throws Failure {
        if (states.isEmpty()) {
            throw Failure.usage(board.name() + " has no signal to check; name its signals in the file");
        }
        String name = signal;
        if (name == null) {
            return states.stream()
                    .filter(state ->
                            (all || state.isOpen()) && (outputs || !state.loop().isOutput()))
                    .map(LoopState::loop)
                    .toList();
        }
        List<Loop> loops = states.stream().map(LoopState::loop).toList();
        List<Loop> found = Loop.called(name.strip(), loops);
        if (found.size() != 1) {
            throw Failure.usage("--signal " + name + ": " + board.name()
                    + (found.isEmpty() ? " has no such signal to check; it has " : " has that tag twice; name one of ")
                    + BoardOption.listed((found.isEmpty() ? loops : found)
                            .stream().map(Loop::signal).toList()));
        }
        if (found.get(0).isOutput() && !outputs && expect == null) {
            throw Failure.usage("--signal " + name + ": that is an output; add --outputs to check it");
        }
        return found;
    }

    private int checkOnce(LoopCheck check, Loop loop, String value, Terminal terminal)
            throws LoopException, LinkException, StoreException {
        Expectation expected = tolerance == null
                ? Expectation.parse(loop, value)
                : Expectation.parse(loop, value, Optional.ofNullable(tolerance));
        Action.LoopCheck done = check.checkOnce(loop, expected, Objects.toString(remark, ""));
        terminal.print(Walk.line(loop, done, terminal.colours()));
        return done.result() == CheckResult.PASS ? ExitStatus.DONE : ExitStatus.DIFFERENT;
    }

    private int lead(LoopCheck check, List<Loop> loops, Terminal terminal) throws LinkException, StoreException {
        boolean passed = loops.isEmpty() || new Walk(check, terminal).through(loops);
        List<LoopState> states = check.states();
        terminal.print(check.board().name() + ": " + LoopStates.summary(states) + ".");
        long openOutputs = states.stream()
                .filter(state -> state.isOpen() && state.loop().isOutput())
                .count();
        if (openOutputs > 0 && !outputs && signal == null) {
            terminal.print("Add --outputs to check " + Phrases.count(openOutputs, "output") + ".");
        } else if (loops.isEmpty()) {
            terminal.print("Add --all to check the signals again.");
        }
        return passed ? ExitStatus.DONE : ExitStatus.DIFFERENT;
    }
}
