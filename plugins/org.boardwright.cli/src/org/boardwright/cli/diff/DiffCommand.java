package org.boardwright.cli.diff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.core.compare.BoardChange;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.json.DiffJson;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = {
            "Compare two states of a project by meaning. Opens no port.",
            "Each is a path or, where no such path exists, a git revision. The exit status is 4 if a board changes."
        },
        footer = {
            "  boardwright diff                  # the last commit with the current folder",
            "  boardwright diff v1.2 plant       # the folder as it was in v1.2 with what it is now",
            "  boardwright diff old/ new/ --format json"
        })
public final class DiffCommand extends Subcommand {
    private static final String LAST_COMMIT = "HEAD";

    @Parameters(
            paramLabel = "OLD NEW",
            arity = "0..2",
            hideParamSyntax = true,
            description = "Default: HEAD and the current folder. A path alone is NEW; a revision alone is OLD.")
    List<Path> words = new ArrayList<>();

    @Mixin
    BoardOption board = new BoardOption();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) throws Failure {
        List<String> sides = words.stream().map(Path::toString).toList();
        List<Path> paths =
                words.stream().map(context::resolve).filter(Files::exists).toList();
        Path project = paths.isEmpty() ? context.folder() : paths.get(0);
        boolean oldIsImplied = sides.size() < 2 && paths.size() == sides.size();
        State before = oldIsImplied
                ? State.atRevision(LAST_COMMIT, project, context)
                : State.named(sides.get(0), project, context);
        State after = sides.size() == 2 ? State.named(sides.get(1), project, context) : State.atPath(project, context);
        SiteChanges changes = chosen(SiteChanges.between(before.site(), after.site(), context.drivers()), after.site());
        if (format.isJson()) {
            context.print(DiffJson.of(before.json(), after.json(), changes));
        } else {
            context.print(DiffText.of(before, after, changes, context.terminal().colours()));
        }
        return changes.changesBoards() ? ExitStatus.DIFFERENT : ExitStatus.DONE;
    }

    /** A renamed board is chosen by its new name. */
    private SiteChanges chosen(SiteChanges all, Site after) throws Failure {
        if (!board.isGiven()) {
            return all;
        }
        Stream<BoardConfig> removed = all.boards().stream()
                .filter(change -> change.kind() == BoardChange.Kind.REMOVED)
                .map(BoardChange::board);
        return all.only(board.choose(
                new Site(Stream.concat(after.boards().stream(), removed).toList())));
    }
}
