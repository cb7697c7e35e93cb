package org.boardwright.ui.site.download;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.commission.Commissioning;
import org.boardwright.core.commission.Plan;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Download;
import org.boardwright.core.driver.Origin;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Progress;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.Store;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.RecordChanges;
import org.boardwright.ui.site.engine.RunningMonitors;

/** A commissioning in the workbench, where the files may change and a monitor may run meanwhile. */
final class DownloadSession {
    /** Nothing was written, and this plan must be shown instead. */
    record PlannedAgain(Plan plan, String reason) {}

    private final OpenSite.Source source;
    private final boolean simulated;
    private final Commissioning commissioning;
    private final Store memory = new MemoryStore();
    private Optional<OpenSite> planned = Optional.empty();
    private boolean outputs;
    private Optional<Origin> origin;

    /** @param origin where the one chosen board answers now, if it is new */
    DownloadSession(OpenSite.Source source, List<String> chosen, boolean simulated, Optional<Origin> origin) {
        this.origin = origin;
        this.source = source;
        this.simulated = simulated;
        commissioning = new Commissioning(
                chosen,
                Engine.drivers(),
                simulated ? new SimulatedLines(Engine.drivers(), Simulator.Start.FRESH, Engine.TRACE) : Engine.PORTS);
    }

    Commissioning commissioning() {
        return commissioning;
    }

    boolean isSimulated() {
        return simulated;
    }

    Plan plan(List<String> names, boolean withOutputs, Progress progress) throws SiteException {
        OpenSite open = source.load();
        Download.Request request =
                new Download.Request(open.site(), open.boards(names, simulated), withOutputs, origin);
        planned = Optional.of(open);
        outputs = withOutputs;
        return commissioning.plan(request, simulated ? memory : open.store(), progress);
    }

    Optional<PlannedAgain> write(Plan shown, Progress progress) throws SiteException {
        if (!source.load().sameAs(planned.orElseThrow())) {
            return Optional.of(new PlannedAgain(plan(shown.names(), outputs, progress), "The project changed"));
        }
        movingOutputs(shown).forEach(RunningMonitors::giveWayTo);
        Optional<Plan> again = commissioning.write(shown, progress);
        if (again.isEmpty() && commissioning.nextPhase().isPresent()) {
            // A later phase meets the device at its own address.
            origin = Optional.empty();
        }
        RecordChanges.announce();
        return again.map(plan -> new PlannedAgain(plan, "A board changed"));
    }

    /** The boards whose outputs a monitor holds otherwise than this plan sets them. */
    List<String> heldOtherwise(Plan plan) {
        return movingOutputs(plan)
                .filter(RunningMonitors::wouldUndo)
                .map(BoardConfig::name)
                .toList();
    }

    private Stream<BoardConfig> movingOutputs(Plan plan) {
        return plan.report().boards().stream().map(BoardReport::board).filter(any -> outputs && !simulated);
    }
}
