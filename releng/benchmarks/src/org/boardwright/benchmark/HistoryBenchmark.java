package org.boardwright.benchmark;

import static org.boardwright.benchmark.Figures.target;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.core.download.Download;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.core.line.Progress;
import org.boardwright.core.store.ProjectStore;
import org.boardwright.dsl.project.Project;
import org.boardwright.link.DeviceServer;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Site;
import org.boardwright.testkit.GitFolder;
import org.boardwright.testkit.Plant;

/** Times {@code plan} and {@code sheet} on the example, with a short history and a long one. */
public final class HistoryBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 9);
    private static final int EVENTS = Integer.getInteger("events", 1000);

    /** Eight downloads, a withdrawal and a sign-off. */
    private static final int EVENTS_IN_A_COMMIT = 10;

    private HistoryBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path few = project(Path.of(arguments[0], "few"), EVENTS_IN_A_COMMIT);
        Path many = project(Path.of(arguments[0], "many"), EVENTS);
        Site site = Project.load(many).site().orElseThrow();
        Plant plant = new Plant(site, Simulator.Start.COMMISSIONED);
        List<DeviceServer> servers = new ArrayList<>();
        try {
            List<String> ports = new ArrayList<>();
            for (BusConfig bus : site.buses()) {
                DeviceServer server =
                        DeviceServer.start(PortLines.settingsOf(bus.onPort("tcp://127.0.0.1:0")), plant.at(bus.port()));
                servers.add(server);
                ports.add("--port=" + bus.name() + "=" + server.port());
            }
            TimedCommand planFew = command("plan", few, ports, EVENTS_IN_A_COMMIT);
            TimedCommand planMany = command("plan", many, ports, EVENTS);
            TimedCommand sheetFew = command("sheet", few, List.of(), EVENTS_IN_A_COMMIT);
            TimedCommand sheetMany = command("sheet", many, List.of(), EVENTS);
            TimedCommand history = command("history", many, List.of(), EVENTS);
            TimedCommand.measure("Events for each board", ROUNDS, planFew, planMany, sheetFew, sheetMany, history);
            target("plan, long against short", planMany.seconds() / planFew.seconds(), 1.2);
            target("sheet, long against short", sheetMany.seconds() / sheetFew.seconds(), 1.2);
        } finally {
            servers.forEach(DeviceServer::close);
        }
    }

    private static TimedCommand command(String name, Path project, List<String> options, int events) {
        return new TimedCommand(
                name + ", " + events,
                Product.command(Stream.concat(Stream.of(name, project.toString()), options.stream())
                        .toArray()));
    }

    /** The engine itself makes the events. A set-point changes with each commit. */
    private static Path project(Path folder, int events) throws Exception {
        Files.createDirectory(folder);
        try (Stream<Path> files = Files.list(Plant.EXAMPLE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        GitFolder git = GitFolder.init(folder);
        Path kilns = folder.resolve("kilns.boards");
        String text = Files.readString(kilns);
        for (int commit = 0; commit < events / EVENTS_IN_A_COMMIT; commit++) {
            Files.writeString(kilns, text.replace("450 °C", (450 + commit) + " °C"));
            addEvents(folder);
            git.commit();
        }
        return folder;
    }

    private static void addEvents(Path folder) throws Exception {
        Site site = Project.load(folder).site().orElseThrow();
        ProjectStore store = ProjectStore.of(folder, site);
        PortLines lines = new Plant(site, Simulator.Start.COMMISSIONED).lines(Trace.NONE);
        for (int count = 2; count < EVENTS_IN_A_COMMIT; count++) {
            try (Download download =
                    new Download(new Download.Request(site, site.boards(), false), Plant.DRIVERS, lines, store)) {
                download.planAndWrite(plan -> {}, Progress.NONE);
            }
        }
        for (BoardConfig board : site.boards()) {
            List<Setting> steps = SignOffs.steps(board, Plant.DRIVERS, store).stream()
                    .map(Outcome::setting)
                    .toList();
            SignOffs.withdraw(board, steps, store);
            SignOffs.signOff(board, steps, store);
        }
    }
}
