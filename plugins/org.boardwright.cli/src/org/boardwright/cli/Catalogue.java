package org.boardwright.cli;

import java.util.List;
import java.util.Set;
import org.boardwright.cli.device.DeviceCommand;
import org.boardwright.cli.diff.DiffCommand;
import org.boardwright.cli.download.DownloadCommand;
import org.boardwright.cli.download.HistoryCommand;
import org.boardwright.cli.download.PlanCommand;
import org.boardwright.cli.download.ReplaceCommand;
import org.boardwright.cli.download.SheetCommand;
import org.boardwright.cli.download.SignoffCommand;
import org.boardwright.cli.editing.FmtCommand;
import org.boardwright.cli.editing.LspCommand;
import org.boardwright.cli.editing.ValidateCommand;
import org.boardwright.cli.iolist.IoListCommand;
import org.boardwright.cli.line.AdoptCommand;
import org.boardwright.cli.line.DiagnoseCommand;
import org.boardwright.cli.line.ImportCommand;
import org.boardwright.cli.line.PortsCommand;
import org.boardwright.cli.line.ScanCommand;
import org.boardwright.cli.line.SimulateCommand;
import org.boardwright.cli.loop.LoopcheckCommand;
import org.boardwright.cli.monitor.MonitorCommand;
import org.boardwright.cli.setup.CompletionCommand;
import org.boardwright.cli.setup.InitCommand;
import org.boardwright.cli.tools.io485.ClearCountsCommand;
import org.boardwright.cli.tools.ipc52.BeepCommand;
import org.boardwright.cli.tools.ipc52.CalibrateCommand;
import org.boardwright.cli.tools.ipc52.LogCommand;
import org.boardwright.cli.tools.ipc52.ResetMinmaxCommand;
import org.boardwright.cli.tools.ipc52.SyncLedsCommand;

/** The commands, in the order of the help. */
final class Catalogue {
    static final List<String> NAMES = List.of("""
            init validate fmt diff iolist device plan download signoff replace history sheet
            ports diagnose scan import adopt monitor loopcheck
            log calibrate reset-minmax beep sync-leds clear-counts
            simulate lsp completion ide""".split("\\s"));

    /** Those that need no project, or whose options come from the model. */
    static final Set<String> WITHOUT_PROJECT =
            Set.of("init", "device", "ports", "scan", "import", "lsp", "completion", "ide");

    private Catalogue() {}

    /** A switch rather than a table, so that only the class of the command that runs is loaded. */
    static Object create(String name) {
        return switch (name) {
            case "init" -> new InitCommand();
            case "validate" -> new ValidateCommand();
            case "fmt" -> new FmtCommand();
            case "diff" -> new DiffCommand();
            case "iolist" -> new IoListCommand();
            case "device" -> new DeviceCommand();
            case "plan" -> new PlanCommand();
            case "download" -> new DownloadCommand();
            case "signoff" -> new SignoffCommand();
            case "replace" -> new ReplaceCommand();
            case "history" -> new HistoryCommand();
            case "sheet" -> new SheetCommand();
            case "ports" -> new PortsCommand();
            case "diagnose" -> new DiagnoseCommand();
            case "scan" -> new ScanCommand();
            case "import" -> new ImportCommand();
            case "adopt" -> new AdoptCommand();
            case "monitor" -> new MonitorCommand();
            case "loopcheck" -> new LoopcheckCommand();
            case "log" -> new LogCommand();
            case "calibrate" -> new CalibrateCommand();
            case "reset-minmax" -> new ResetMinmaxCommand();
            case "beep" -> new BeepCommand();
            case "sync-leds" -> new SyncLedsCommand();
            case "clear-counts" -> new ClearCountsCommand();
            case "simulate" -> new SimulateCommand();
            case "lsp" -> new LspCommand();
            case "completion" -> new CompletionCommand(Commands::parser);
            case "ide" -> new IdeCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
