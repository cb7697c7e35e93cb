package org.boardwright.cli.download;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.ValidProject;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.download.Replacements;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replace",
        description = "Record that a spare was fitted, and say what to do next. Opens no port.",
        footer = "  boardwright replace examples/brickworks --board pumps")
public final class ReplaceCommand extends Subcommand {
    @Mixin
    PathOption path = new PathOption();

    @Mixin
    BoardOption board = new BoardOption();

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask. Needed without a terminal.")
    boolean yes;

    @Override
    protected int run(Context context) throws Failure, StoreException {
        ValidProject project = path.loadWithHistory(context);
        List<BoardConfig> boards = board.named(project.site(), "the board that was replaced");
        Terminal terminal = context.terminal();
        if (!yes) {
            if (!terminal.attended().in()) {
                throw Failure.usage(
                        "replace asks first, but there is no terminal to ask at. Nothing was recorded; add --yes");
            }
            String names = BoardOption.namesOf(boards);
            if (!terminal.confirm(Replacements.EFFECT + "\nWas a spare fitted for " + names + "?")) {
                terminal.print("Nothing was recorded.");
                return ExitStatus.FAILED;
            }
        }
        for (BoardConfig each : boards) {
            List<Replacements.Task> tasks = Replacements.record(each, context.drivers(), project.store());
            terminal.print(text(each, tasks, path.typed(context) + " --board " + each.name()));
        }
        return ExitStatus.DONE;
    }

    private static List<String> text(BoardConfig board, List<Replacements.Task> tasks, String arguments) {
        List<String> lines = new ArrayList<>(
                Texts.wrapped("", "Recorded that a spare was fitted for " + board.name() + ". " + Replacements.EFFECT));
        lines.addAll(List.of("", "Next:"));
        for (Replacements.Task task : tasks) {
            lines.addAll(Texts.wrapped("  " + (tasks.indexOf(task) + 1) + ". ", Texts.safe(task.instruction())));
            String command =
                    switch (task.kind()) {
                        case BY_HAND -> "plan " + arguments + " --simulate";
                        case DOWNLOAD -> "download " + arguments;
                        case DOWNLOAD_OUTPUTS -> "download " + arguments + " --outputs";
                        case SIGN_OFF -> "signoff " + arguments;
                    };
            lines.add("       boardwright " + command);
        }
        return lines;
    }
}
