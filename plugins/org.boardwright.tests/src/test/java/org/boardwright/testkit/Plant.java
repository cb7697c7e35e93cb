package org.boardwright.testkit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.dsl.project.Project;
import org.boardwright.dsl.source.ProjectException;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.link.Device;
import org.boardwright.link.MemoryWire;
import org.boardwright.link.Trace;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;

/** A site with a simulator for each board, wired as its file says. */
public final class Plant {
    public static final Drivers DRIVERS = Drivers.onClassPath(failure -> {
        throw new AssertionError(failure);
    });
    public static final Path EXAMPLE = Path.of(System.getProperty("boardwright.root"), "examples/brickworks");

    private final Site site;
    private final Map<String, Tap> taps = new HashMap<>();

    public Plant(Site site, Simulator.Start start) {
        this.site = site;
        site.boards()
                .forEach(board ->
                        taps.put(board.name(), new Tap(DRIVERS.of(board.type()).simulate(board, start))));
    }

    /** The example's boards, commissioned. */
    public static Plant example() throws ProjectException {
        return new Plant(Project.load(EXAMPLE).site().orElseThrow(), Simulator.Start.COMMISSIONED);
    }

    /** Fails unless the text is a valid project. */
    public static Site site(String text) {
        Project project = Project.of(List.of(SourceFile.of(Path.of("plant.boards"), text)));
        return project.site().orElseThrow(() -> new AssertionError(project.problems() + " in\n" + text));
    }

    public Site site() {
        return site;
    }

    public BoardConfig board(String name) {
        return site.board(name).orElseThrow();
    }

    public Tap tap(String board) {
        return taps.get(board);
    }

    /** All the boards on this one's bus. */
    public Device busOf(String board) {
        return Device.shared(site.boardsOn(board(board).bus()).stream()
                .map(each -> tap(each.name()))
                .toList());
    }

    /** What hangs on a port that the file names. */
    public Device at(String port) {
        return busOf(site.boards().stream()
                .filter(board -> board.bus().port().equals(port))
                .findFirst()
                .orElseThrow()
                .name());
    }

    /** The file's ports, as wires in memory. */
    public PortLines lines(Trace trace) {
        return new PortLines(settings -> new MemoryWire(at(settings.port())), trace);
    }
}
