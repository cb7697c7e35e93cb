package org.boardwright.cli.base;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.core.commission.ChosenBoards;
import org.boardwright.core.commission.Restore;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.core.store.MemoryStore;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Names;
import org.boardwright.model.Site;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reaches a project's boards. */
public final class ReachOptions {
    /** The chosen boards with their ports settled, and the way to them. No port is open yet. */
    public record Reach(
            Project project, Site site, List<BoardConfig> boards, Drivers drivers, Lines lines, Store store) {
        public Optional<SimulatedLines> simulation() {
            return Optional.of(lines).filter(SimulatedLines.class::isInstance).map(SimulatedLines.class::cast);
        }
    }

    @Mixin
    PathOption path = new PathOption();

    @Mixin
    BoardOption board = new BoardOption();

    @Option(names = "--port", paramLabel = "BUS=PORT", description = "Use this port for that bus; may be repeated.")
    List<String> ports = new ArrayList<>();

    @Option(names = "--simulate", description = "Use built-in boards: open no port and store nothing.")
    boolean simulate;

    @Mixin
    TraceOption trace = new TraceOption();

    private String bus = "";

    /** Narrows the choice to the boards of this bus, unless the name is empty. */
    public ReachOptions onBus(String name) {
        bus = name.strip();
        return this;
    }

    public Trace trace(Context context) {
        return trace.trace(context);
    }

    public boolean traces() {
        return trace.enabled;
    }

    /** The project's paths for a command that the user may paste into a shell. */
    public String typedPaths(Context context) {
        return path.typed(context);
    }

    public boolean namesBoards() {
        return board.isGiven();
    }

    /** @param start the state of the boards under {@code --simulate} */
    public Reach reach(Context context, Simulator.Start start) throws Failure, StoreException {
        ValidProject project = path.loadValid(context);
        List<BoardConfig> named = board.choose(project.site(), bus);
        Drivers drivers = context.drivers();
        if (simulate) {
            givenPorts(project.site(), named);
            return new Reach(
                    project.project(),
                    project.site(),
                    named,
                    drivers,
                    new SimulatedLines(drivers, start, trace.trace(context)),
                    new MemoryStore());
        }
        ChosenBoards chosen = choose(project, named, context);
        chosen = chosen.withPorts(givenPorts(chosen.site(), chosen.boards()));
        String remedy =
                chosen.restore().isPresent() ? " with --port" : ", or choose the boards of one bus with --board";
        Failure.refuse(PortLines.misfit(chosen.boards()));
        Failure.refuse(chosen.portClash().map(clash -> clash + remedy));
        return new Reach(
                project.project(),
                chosen.site(),
                chosen.boards(),
                drivers,
                new PortLines(context.ports(), trace.trace(context)),
                chosen.store());
    }

    private static ChosenBoards choose(ValidProject given, List<BoardConfig> named, Context context)
            throws Failure, StoreException {
        SourceFile file = given.project().files().get(0).source();
        if (given.project().files().size() == 1 && Restore.isBackup(file.path())) {
            Optional<Site> around = Project.siteIn(given.store().project());
            if (around.isPresent()) {
                try {
                    ChosenBoards chosen = ChosenBoards.restoring(file.path(), given.site(), file.text(), around.get());
                    chosen.restore().orElseThrow().warnings().forEach(context::warn);
                    return chosen;
                } catch (SiteException refusal) {
                    throw Failure.usage(refusal.getMessage());
                }
            }
            // A backup must stay usable while the project's files are broken or gone.
            context.warn("the project around this backup has errors or no files."
                    + " Check yourself that no other board has the backup's address today.");
        }
        return ChosenBoards.of(given.site(), named, given.store());
    }

    private Map<String, String> givenPorts(Site site, List<BoardConfig> boards) throws Failure {
        List<String> buses = site.buses().stream().map(BusConfig::name).toList();
        List<String> chosen =
                boards.stream().map(each -> each.bus().name()).distinct().toList();
        Map<String, String> given = new HashMap<>();
        for (String option : ports) {
            // The bus may be left out where there is only one.
            String[] parts =
                    (option.contains("=") || chosen.size() > 1 ? option : chosen.get(0) + "=" + option).split("=", 2);
            if (parts.length < 2 || parts[1].isBlank()) {
                throw Failure.usage(
                        "--port " + option + ": name a bus and a port, such as --port " + chosen.get(0) + "=COM4");
            }
            if (buses.stream().noneMatch(bus -> Names.same(bus, parts[0].strip()))) {
                throw Failure.usage("--port " + option + ": no board is on a bus of that name; the buses are "
                        + BoardOption.listed(buses));
            }
            if (given.put(Names.fold(parts[0].strip()), parts[1].strip()) != null) {
                throw Failure.usage("--port " + option + ": that bus has been given a port already; give it only one");
            }
        }
        return given;
    }
}
