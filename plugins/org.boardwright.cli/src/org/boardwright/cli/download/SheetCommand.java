package org.boardwright.cli.download;

import java.nio.file.Path;
import java.util.Objects;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.OutOption;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.ValidProject;
import org.boardwright.core.overview.Overview;
import org.boardwright.core.sheet.CommissioningSheet;
import org.boardwright.core.store.StoreException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sheet",
        description = "Make the commissioning sheet, one HTML page that prints on A4. Opens no port.",
        footer = "  boardwright sheet examples/brickworks --out brickworks.html")
public final class SheetCommand extends Subcommand {
    @Mixin
    PathOption path = new PathOption();

    @Mixin
    BoardOption board = new BoardOption();

    @Mixin
    OutOption out = new OutOption();

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The sheet's title. Default: the site's project, or the folder's name.")
    String title = "";

    @Override
    protected int run(Context context) throws Failure, StoreException {
        ValidProject project = path.loadWithHistory(context);
        Path folder = project.project().folder();
        String name = title.isBlank()
                ? CommissioningSheet.title(
                        project.site(),
                        Objects.requireNonNullElse(folder.getFileName(), folder).toString())
                : title;
        out.write(
                CommissioningSheet.html(
                        name,
                        project.site(),
                        board.choose(project.site()),
                        block -> project.project().problemsOf(block).stream()
                                .map(problem -> new Overview.Problem(problem.message(), problem.isError()))
                                .toList(),
                        context.drivers(),
                        project.store()),
                context);
        return ExitStatus.DONE;
    }
}
