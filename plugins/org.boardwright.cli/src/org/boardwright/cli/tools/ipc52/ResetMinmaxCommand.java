package org.boardwright.cli.tools.ipc52;

import java.util.Map;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.tools.ToolCommand;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.ipc52.ChannelNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reset-minmax",
        description = "Reset an IPC 52's minimum and maximum.",
        footer = "  boardwright reset-minmax examples/brickworks --board kiln1 --channel firing --simulate")
public final class ResetMinmaxCommand extends ToolCommand {
    @Option(names = "--channel", paramLabel = "CHANNEL", description = "Only this channel, by name or number.")
    String channel = "";

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected String toolId() {
        return "reset-minmax";
    }

    @Override
    protected Map<String, String> arguments(BoardConfig board) {
        return Map.of("channel", ChannelNames.of(board, channel));
    }
}
