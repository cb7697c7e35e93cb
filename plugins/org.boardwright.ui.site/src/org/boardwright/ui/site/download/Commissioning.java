package org.boardwright.ui.site.download;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.boardwright.ui.site.engine.SiteException;

/**
 * One visit to the boards: rounds of plan and download, and their results so far. It knows no widgets. A method that
 * takes a {@link Progress} blocks; calls never overlap.
 */
final class Commissioning {
    /** What became of the plan that was shown. */
    sealed interface Ending {
        record Written(Report result) implements Ending {}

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
        Download.Attempt attempt = now.download().write(shown, progress);
        if (attempt instanceof Download.Attempt.PlannedAgain again) {
            return new Ending.PlannedAgain(again.plan(), "A board changed");
        }
        note(((Download.Attempt.Written) attempt).result());
        return new Ending.Written(result());
    }

    /** Adds a round's result, or a plan that has nothing to write, to the results so far. */
    void note(Report report) {
        report.boards()
                .forEach(later -> results.merge(
                        later.board().name(),
                        later,
                        (earlier, now) ->
                                earlier.failure().isPresent() || earlier.cancelled() ? now : earlier.then(now)));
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
    }

    /**
     * The board to go to next. One that was just worked on alone is finished first: left in a mode without addresses,
     * it would be taken for the next board.
     */
    Optional<BoardReport> awaitingVisit() {
        List<String> latest = round.map(Round::names).orElse(List.of());
        return Stream.concat(latest.stream(), chosen.stream())
                .filter(name -> results.containsKey(name) && !skipped.contains(name))
                .map(results::get)
                .filter(report -> report.next().isPresent())
                .min(Comparator.comparing(report -> report.failure().isPresent()));
    }

    void skip(BoardReport report) {
        skipped.add(report.board().name());
    }

    /** The boards whose download failed, was stopped or left a difference. */
    List<String> unfinished() {
        return result().boards().stream()
                .filter(report -> report.verdict() != Verdict.DONE)
                .map(report -> report.board().name())
                .toList();
    }

    /** In a simulation, does to the board what its next step asks of a person. */
    void follow(BoardReport report) {
        simulation.ifPresent(lines -> report.next().ifPresent(step -> lines.follow(report.board(), step)));
    }

    /** Closes the ports, which can block. */
    void release() {
        round.ifPresent(now -> now.download().close());
    }
}
