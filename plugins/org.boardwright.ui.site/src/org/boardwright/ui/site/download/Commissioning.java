package org.boardwright.ui.site.download;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Report;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.core.store.Verdict;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.Records;
import org.boardwright.ui.site.engine.RunningMonitors;
import org.boardwright.ui.site.engine.SiteException;

/**
 * One visit to the boards: rounds of plan and download, and their results so far. It knows no widgets. A method that
 * takes a {@link Progress} blocks; calls never overlap.
 */
final class Commissioning {
    /** What became of the plan that was shown. */
    sealed interface Ending {
        /** It is part of the {@link Commissioning#result} now. */
        record Written() implements Ending {}

        /** Nothing was written. */
        record PlannedAgain(Report plan, String reason) implements Ending {}
    }

    /** A step by hand that somebody has done. */
    record Tick(BoardConfig board, Setting step) {}

    private record Round(OpenSite open, List<String> names, boolean outputs, Download download, Store store) {}

    private final OpenSite.Source source;
    private final List<String> chosen;
    private final Optional<SimulatedLines> simulation;
    private final Store memory = new MemoryStore();
    private final Map<String, BoardReport> results = new HashMap<>();
    private final Map<String, Errand> errands = new HashMap<>();
    private final Set<String> skipped = new HashSet<>();
    private volatile Optional<Round> round = Optional.empty();

    Commissioning(OpenSite.Source source, List<String> chosen, boolean simulated) {
        this.source = source;
        this.chosen = chosen;
        simulation = simulated
                ? Optional.of(new SimulatedLines(Engine.drivers(), Simulator.Start.FRESH, Engine.TRACE))
                : Optional.empty();
    }

    boolean isSimulated() {
        return simulation.isPresent();
    }

    Report plan(List<String> names, boolean outputs, Progress progress) throws SiteException {
        OpenSite open = source.load();
        Download.Request request = new Download.Request(open.site(), open.boards(names, isSimulated()), outputs);
        Store store = isSimulated() ? memory : open.store();
        Lines lines = simulation.isPresent() ? simulation.get() : Engine.PORTS;
        Download download = new Download(request, Engine.drivers(), lines, store);
        // The new round holds the ports before the old one lets go, because opening a port resets some boards.
        release();
        round = Optional.of(new Round(open, names, outputs, download, store));
        return download.plan(progress);
    }

    Ending write(Report shown, Progress progress) throws SiteException {
        Round now = round.orElseThrow();
        if (!source.load().sameAs(now.open())) {
            return new Ending.PlannedAgain(plan(now.names(), now.outputs(), progress), "The project changed");
        }
        if (movesRealOutputs()) {
            shown.boards().forEach(board -> RunningMonitors.giveWayTo(board.board()));
        }
        Download.Attempt attempt = now.download().write(shown, progress);
        if (attempt instanceof Download.Attempt.PlannedAgain again) {
            return new Ending.PlannedAgain(again.plan(), "A board changed");
        }
        note(((Download.Attempt.Written) attempt).result());
        Records.changed();
        return new Ending.Written();
    }

    /** The boards whose outputs a monitor holds otherwise than this plan sets them. */
    List<String> heldOtherwise(Report plan) {
        return plan.boards().stream()
                .map(BoardReport::board)
                .filter(board -> movesRealOutputs() && RunningMonitors.wouldUndo(board))
                .map(BoardConfig::name)
                .toList();
    }

    private boolean movesRealOutputs() {
        return !isSimulated() && round.filter(Round::outputs).isPresent();
    }

    /** Takes note of a plan that reached no board. Nothing was tried, so earlier results stand. */
    void noteMissed(Report plan) {
        for (BoardReport board : plan.boards()) {
            results.putIfAbsent(board.board().name(), board);
            noteErrand(board);
        }
    }

    private void note(Report result) {
        for (BoardReport board : result.boards()) {
            results.merge(board.board().name(), board, Commissioning::merged);
            noteErrand(board);
        }
    }

    /** A board that is missed between two phases keeps its errand. */
    private void noteErrand(BoardReport report) {
        String name = report.board().name();
        if (Errand.wasRead(report)
                || !errands.containsKey(name)
                || errands.get(name).firstContact()) {
            errands.remove(name);
            Errand.after(report).ifPresent(errand -> errands.put(name, errand));
        }
    }

    /** Nothing carries over from a round that missed the board or broke off. */
    private static BoardReport merged(BoardReport earlier, BoardReport later) {
        return Errand.wasRead(earlier) && !Headlines.unread(earlier) ? earlier.then(later) : later;
    }

    /** The boards whose download began and broke off. */
    List<String> interrupted() {
        return names(report -> Errand.wasRead(report) && Headlines.unread(report));
    }

    private List<String> names(Predicate<BoardReport> wanted) {
        return result().boards().stream()
                .filter(wanted)
                .map(report -> report.board().name())
                .toList();
    }

    Report result() {
        return new Report(
                chosen.stream().filter(results::containsKey).map(results::get).toList());
    }

    /** Blocks. */
    void signOff(List<Tick> ticks) throws StoreException {
        for (Tick tick : ticks) {
            SignOffs.signOff(
                    tick.board(), List.of(tick.step()), round.orElseThrow().store());
        }
        Records.changed();
    }

    /**
     * A board that was just worked on is finished first: left in a mode without addresses, it would be taken for the
     * next one.
     */
    Optional<Errand> nextErrand() {
        return Stream.concat(round.stream().flatMap(now -> now.names().stream()), chosen.stream())
                .filter(name -> errands.containsKey(name) && !skipped.contains(name))
                .map(errands::get)
                .min(Comparator.comparing(Errand::firstContact));
    }

    /** Skipped ones count. */
    boolean hasErrands() {
        return !errands.isEmpty();
    }

    void skip(Errand errand) {
        skipped.add(errand.board().name());
    }

    void forgetSkips() {
        skipped.clear();
    }

    /** The boards that were skipped, or whose download failed, was stopped or left a difference. */
    List<String> unfinished() {
        return names(report -> report.verdict() != Verdict.DONE
                || errands.containsKey(report.board().name()));
    }

    /** In a simulation, does to the board what a person would. */
    void follow(Errand errand) {
        simulation.ifPresent(lines -> lines.follow(errand.board(), errand.step()));
    }

    /** Closes the ports, which can block. */
    void release() {
        round.ifPresent(now -> now.download().close());
    }
}
