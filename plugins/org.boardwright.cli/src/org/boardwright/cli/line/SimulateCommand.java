package org.boardwright.cli.line;

import java.util.List;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Cancellation;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.line.PortLines;
import org.boardwright.link.Device;
import org.boardwright.link.DeviceServer;
import org.boardwright.link.LineSettings;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Answer on a port as a bus's commissioned boards would, until stopped.",
        footer = "  boardwright simulate examples/brickworks --bus kilns --port tcp://127.0.0.1:4001")
public final class SimulateCommand extends Subcommand {
    @Mixin
    PathOption path = new PathOption();

    @Option(
            names = "--bus",
            paramLabel = "NAME",
            description = "The bus whose boards answer; not needed if there is only one.")
    String bus = "";

    @Mixin
    BoardOption board = new BoardOption();

    @Option(
            names = "--port",
            required = true,
            paramLabel = "PORT",
            description = "A device; or tcp://HOST:PORT or modbus-tcp://HOST[:PORT], to listen there.")
    String port = "";

    @Option(names = "--fresh", description = "Simulate a board that has had no download.")
    boolean fresh;

    // Only on request, since a background job that reads its terminal is suspended.
    @Option(
            names = "--modes",
            description = "At each Enter, restart the board in its other mode, with its memory kept.")
    boolean modes;

    @Override
    protected int run(Context context) throws Failure, LinkException {
        List<BoardConfig> boards = boards(path.loadValid(context).site());
        Drivers drivers = context.drivers();
        Simulator.Start start = fresh ? Simulator.Start.FRESH : Simulator.Start.COMMISSIONED;
        List<Simulator> simulators = boards.stream()
                .map(each -> drivers.of(each.type()).simulate(each.onPort(port), start))
                .toList();
        BoardConfig first = boards.get(0).onPort(port);
        Failure.refuse(PortLines.misfit(List.of(first)));
        LineSettings settings = PortLines.settingsOf(first.bus());
        Device line = drivers.of(boards.get(0).type()).simulateLine(settings, simulators);
        Terminal terminal = context.terminal();
        Cancellation cancellation = terminal.cancellation().watched();
        try (DeviceServer server = DeviceServer.start(settings, line)) {
            terminal.print(Texts.safe("Simulating "
                    + BoardOption.namesOf(boards) + " on " + server.port()
                    + (settings.framing() == LineSettings.Framing.TCP ? "" : " at " + settings.speed())
                    + ". Ctrl-C stops it."));
            if (terminal.outputLoss().isPresent()) {
                return ExitStatus.FAILED;
            }
            cancellation.whenRequested(server::close);
            if (modes) {
                switchModes(server, simulators.get(0), terminal);
            }
            server.await();
        }
        return ExitStatus.DONE;
    }

    private static void switchModes(DeviceServer server, Simulator simulator, Terminal terminal) {
        while (terminal.ask("Enter switches the mode.").isPresent()) {
            terminal.print(server.between(simulator::switchMode)
                    .map(mode -> "Now in " + mode + ".")
                    .orElse("This board has only one mode."));
        }
    }

    private List<BoardConfig> boards(Site site) throws Failure {
        List<BoardConfig> boards = board.choose(site, bus);
        if (boards.stream().map(BoardConfig::bus).distinct().count() != 1) {
            throw Failure.usage("--bus is missing; choose from " + BoardOption.busesOf(boards));
        }
        if ((modes || fresh && !boards.get(0).type().isModbus()) && boards.size() > 1) {
            throw Failure.usage("boards are commissioned one at a time; choose one, such as --board "
                    + boards.get(0).name());
        }
        return boards;
    }
}
