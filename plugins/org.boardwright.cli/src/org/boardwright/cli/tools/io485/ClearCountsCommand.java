package org.boardwright.cli.tools.io485;

import java.util.List;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.tools.ToolCommand;
import org.boardwright.model.BoardConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "clear-counts",
        description = "Set an IO485's counter and encoder to 0. This also writes its analog outputs.",
        footer = "  boardwright clear-counts examples/brickworks --board pumps --outputs --simulate --yes")
public final class ClearCountsCommand extends ToolCommand {
    @Option(names = "--outputs", description = "Needed: the analog outputs get the file's voltages, or 0 V.")
    boolean outputs;

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask.")
    boolean yes;

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected String toolId() throws Failure {
        if (!outputs) {
            throw Failure.usage(
                    "the board's command that clears the counts (Z) also writes the outputs: both analog outputs get"
                            + " the file's voltage, or 0 V if the file gives none; add --outputs to allow that");
        }
        return "clear-counts";
    }

    /** A count cannot be put back, so no board is cleared that was not named. */
    @Override
    protected List<BoardConfig> narrow(List<BoardConfig> boards, boolean simulated) throws Failure {
        if (boards.size() > 1 && !reach.namesBoards()) {
            throw Failure.usage("name the board to clear with --board: " + BoardOption.namesOf(boards));
        }
        return boards;
    }

    @Override
    protected boolean isUnattended() {
        return yes;
    }
}
