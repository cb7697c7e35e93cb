package org.boardwright.core.commission;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.Report;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.core.store.Verdict;
import org.boardwright.model.BoardConfig;

/**
 * Leads one visit to the boards through its phases. A phase is a plan and its download; a board that needs a change of
 * mode gets further phases of its own. Ports stay open until this is closed. A method that reaches a board or the store
 * blocks, and calls must not overlap.
 */
public final class Commissioning implements AutoCloseable {
    private record Phase(Download.Request request, Download download, Store store) {}

    private record SignedStep(String board, String key, String wire) {
        SignedStep(BoardConfig board, Outcome step) {
            this(board.name(), step.setting().key(), step.setting().value().wire());
        }
    }

    private final List<String> chosen;
    private final Drivers drivers;
    private final Lines lines;
    private final Map<String, BoardReport> results = new HashMap<>();
    private final Map<String, NextPhase> pending = new HashMap<>();
    private final Map<String, Set<String>> warned = new HashMap<>();
    private final Set<String> skipped = new HashSet<>();
    private final Set<SignedStep> signed = new HashSet<>();
    private volatile Optional<Phase> phase = Optional.empty();

    /** @param chosen the names of the boards, in the order of the result */
    public Commissioning(List<String> chosen, Drivers drivers, Lines lines) {
        this.chosen = chosen;
        this.drivers = drivers;
        this.lines = lines;
    }

    /** Begins a phase for some of the chosen boards. It changes nothing, on them or in the project. */
    public Plan plan(Download.Request request, Store store, Progress progress) {
        return planned(begin(request, store).plan(progress));
    }

    /** @return the new plan, if a board has changed since this one was shown; then nothing was written */
    public Optional<Plan> write(Plan shown, Progress progress) {
        Download.Attempt attempt = phase.orElseThrow().download().write(shown.report(), progress);
        if (attempt instanceof Download.Attempt.PlannedAgain again) {
            return Optional.of(planned(again.plan()));
        }
        noteWarnings(shown.report());
        noteResult(((Download.Attempt.Written) attempt).result());
        return Optional.empty();
    }

    /** A whole phase without a pause. The plan is handed over to be shown. */
    public void planAndWrite(Download.Request request, Store store, Consumer<Report> show, Progress progress) {
        noteResult(begin(request, store).planAndWrite(show.andThen(this::noteWarnings), progress));
    }

    /** A further phase for these boards, on the terms of the last one. */
    void planAndWrite(List<BoardConfig> boards, Consumer<Report> show, Progress progress) {
        Phase last = phase.orElseThrow();
        planAndWrite(last.request().only(boards), last.store(), show, progress);
    }

    public Result result() {
        Report report = new Report(
                chosen.stream().filter(results::containsKey).map(results::get).toList());
        // A board whose download broke off comes first: it may still have the line alone.
        List<String> interrupted = names(report, board -> board.wasRead() && board.brokeOff());
        List<String> unfinished = names(
                report,
                board -> board.verdict() != Verdict.DONE
                        || pending.containsKey(board.board().name()));
        Optional<NextPhase> next = nextPhase().filter(any -> interrupted.isEmpty());
        return new Result(
                report,
                Warning.of(report, (board, text) -> !warned.getOrDefault(board, Set.of())
                        .contains(text)),
                !pending.isEmpty(),
                next,
                interrupted.isEmpty() && next.isEmpty() ? unfinished : interrupted);
    }

    /**
     * A board that was just worked on is finished first: left in a mode without addresses, it would be taken for the
     * next one.
     */
    public Optional<NextPhase> nextPhase() {
        return Stream.concat(
                        phase.stream()
                                .flatMap(now -> now.request().boards().stream())
                                .map(BoardConfig::name),
                        chosen.stream())
                .filter(name -> pending.containsKey(name) && !skipped.contains(name))
                .map(pending::get)
                .min(Comparator.comparing(NextPhase::firstContact));
    }

    /** In the order of the chosen boards. */
    Stream<NextPhase> pendingPhases() {
        return chosen.stream().filter(pending::containsKey).map(pending::get);
    }

    /** The step is done. A simulation now does to its board what a person did to the real one. */
    public void stepDone(NextPhase next) {
        if (lines instanceof SimulatedLines simulation) {
            simulation.follow(next.board(), next.step());
        }
    }

    public void skip(NextPhase next) {
        skipped.add(next.board().name());
    }

    public void forgetSkips() {
        skipped.clear();
    }

    /**
     * The steps by hand to do before this plan is written. A board with another phase to come gets its steps then,
     * because they include the switches for its final mode.
     */
    public List<BoardSteps> dueSteps(Plan plan) {
        return plan.report().boards().stream()
                .filter(board -> board.next().isEmpty())
                .map(board -> new BoardSteps(
                        board.board(),
                        board.openSteps().stream()
                                .filter(step -> step.differs() || !signed.contains(new SignedStep(board.board(), step)))
                                .toList()))
                .filter(board -> !board.steps().isEmpty())
                .toList();
    }

    public void signOff(List<BoardSteps> done) throws StoreException {
        for (BoardSteps each : done) {
            SignOffs.signOff(
                    each.board(),
                    each.steps().stream().map(Outcome::setting).toList(),
                    phase.orElseThrow().store());
            each.steps().forEach(step -> signed.add(new SignedStep(each.board(), step)));
        }
    }

    @Override
    public void close() {
        phase.ifPresent(now -> now.download().close());
    }

    private Download begin(Download.Request request, Store store) {
        Download download = new Download(request, drivers, lines, store);
        // The new phase holds the ports before the old one lets go, because opening a port resets some boards.
        close();
        phase = Optional.of(new Phase(request, download, store));
        return download;
    }

    /** A plan that reached no board has tried nothing, so earlier results stand. */
    private Plan planned(Report report) {
        Plan plan = new Plan(report);
        if (plan.readNoBoard()) {
            for (BoardReport board : report.boards()) {
                results.putIfAbsent(board.board().name(), board);
                notePending(board);
            }
        }
        return plan;
    }

    private void noteWarnings(Report plan) {
        plan.boards().forEach(board -> warned.computeIfAbsent(board.board().name(), any -> new HashSet<>())
                .addAll(board.warnings()));
    }

    private void noteResult(Report result) {
        for (BoardReport board : result.boards()) {
            results.merge(board.board().name(), board, Commissioning::merged);
            notePending(board);
        }
    }

    /** A board that is missed between two phases keeps its next phase. */
    private void notePending(BoardReport report) {
        String name = report.board().name();
        if (report.wasRead() || !pending.containsKey(name) || pending.get(name).firstContact()) {
            pending.remove(name);
            NextPhase.after(report, drivers).ifPresent(next -> pending.put(name, next));
        }
    }

    /** Nothing carries over from a phase that missed the board or broke off. */
    private static BoardReport merged(BoardReport earlier, BoardReport later) {
        return earlier.wasRead() && !earlier.brokeOff() ? earlier.then(later) : later;
    }

    private static List<String> names(Report report, Predicate<BoardReport> wanted) {
        return report.boards().stream()
                .filter(wanted)
                .map(board -> board.board().name())
                .toList();
    }
}
