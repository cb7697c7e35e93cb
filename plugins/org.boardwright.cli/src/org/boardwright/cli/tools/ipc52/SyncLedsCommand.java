package org.boardwright.cli.tools.ipc52;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.tools.ToolCommand;
import org.boardwright.model.BoardConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "sync-leds",
        description = "Bring the LEDs of a bus's IPC 52 cards in step.",
        footer = "  boardwright sync-leds examples/brickworks --simulate")
public final class SyncLedsCommand extends ToolCommand {
    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected String toolId() {
        return "sync-leds";
    }

    /** One card stands for its bus; simulated cards each have a line of their own. */
    @Override
    protected List<BoardConfig> narrow(List<BoardConfig> boards, boolean simulated) {
        Set<String> buses = new HashSet<>();
        return boards.stream()
                .filter(board -> buses.add(board.bus().name()) || simulated)
                .toList();
    }
}
