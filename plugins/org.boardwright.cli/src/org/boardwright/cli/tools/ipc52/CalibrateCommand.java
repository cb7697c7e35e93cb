package org.boardwright.cli.tools.ipc52;

import java.util.List;
import java.util.Map;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.tools.ToolCommand;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.ipc52.ChannelNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description = "Calibrate an IPC 52's voltage or current input, or adjust its cold junction.",
        footer = {
            "  boardwright calibrate examples/brickworks --board kiln1 --channel draught --simulate --yes",
            "  boardwright calibrate examples/brickworks --board kiln1 --cold-junction 23.5C --simulate"
        })
public final class CalibrateCommand extends ToolCommand {
    @Option(names = "--channel", paramLabel = "CHANNEL", description = "The input, by name or number (16 to 23).")
    String channel = "";

    @Option(
            names = "--step",
            paramLabel = "offset|gain",
            description = "Only this step. Default: the offset, then the gain.")
    String step = "";

    @Option(
            names = "--cold-junction",
            paramLabel = "T",
            description = "The true temperature at the card, such as 23.5C or 74F.")
    String temperature = "";

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask: the signal for --step is connected already.")
    boolean yes;

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected String toolId() throws Failure {
        if (channel.isEmpty() == temperature.isEmpty() || !temperature.isEmpty() && !step.isEmpty()) {
            throw Failure.usage(
                    "say what to calibrate: either --channel CHANNEL, or --cold-junction with the temperature at the card");
        }
        return channel.isEmpty() ? "cold-junction" : "calibrate";
    }

    @Override
    protected Map<String, String> arguments(BoardConfig board) {
        return channel.isEmpty()
                ? Map.of("temperature", temperature)
                : Map.of("channel", ChannelNames.of(board, channel), "step", step);
    }

    @Override
    protected List<BoardConfig> narrow(List<BoardConfig> boards, boolean simulated) throws Failure {
        if (boards.size() > 1) {
            throw Failure.usage("a card is calibrated alone; name it with --board: " + BoardOption.namesOf(boards));
        }
        if (yes && !simulated && !channel.isEmpty() && step.isEmpty()) {
            throw Failure.usage(
                    "the offset and the gain need different signals, so --yes needs --step offset or --step gain");
        }
        return boards;
    }

    @Override
    protected boolean isUnattended() {
        return yes;
    }
}
