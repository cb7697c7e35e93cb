package org.boardwright.cli.tools.ipc52;

import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.tools.ToolCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "beep",
        description = "Sound an IPC 52's buzzer, to find the card by ear.",
        footer = "  boardwright beep examples/brickworks --board kiln2 --simulate")
public final class BeepCommand extends ToolCommand {
    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected String toolId() {
        return "beep";
    }
}
