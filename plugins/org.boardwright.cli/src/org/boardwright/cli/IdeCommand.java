package org.boardwright.cli;

import java.nio.file.Path;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.Subcommand;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The start scripts open the workbench themselves; this gives the command its help. */
@Command(name = "ide", description = "Open the workbench.", footer = "  boardwright ide examples/brickworks")
final class IdeCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "0..1", description = "The project folder or file to open.")
    @Nullable
    Path path;

    @Override
    protected int run(Context context) throws Failure {
        throw Failure.usage(
                "the workbench is opened by the 'boardwright' start script, not by its jar; run that script");
    }
}
