package org.boardwright.cli.download;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.ValidProject;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.store.HistoryEntry;
import org.boardwright.core.store.StoreException;
import org.boardwright.json.HistoryJson;
import org.boardwright.model.BoardConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "history",
        description =
                "List the downloads, sign-offs, withdrawals, replacements and loop checks, oldest first. Opens no port.",
        footer = "  boardwright history examples/brickworks --board kiln1")
public final class HistoryCommand extends Subcommand {
    @Mixin
    PathOption path = new PathOption();

    @Mixin
    BoardOption board = new BoardOption();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) throws Failure, StoreException {
        ValidProject project = path.loadWithHistory(context);
        Map<BoardConfig, List<HistoryEntry>> histories = new LinkedHashMap<>();
        for (BoardConfig each : board.choose(project.site())) {
            histories.put(each, project.store().history(each));
        }
        if (format.isJson()) {
            context.print(HistoryJson.of(histories, context::show));
        } else {
            List<String> lines = new ArrayList<>();
            histories.forEach((each, history) -> lines.addAll(text(each, history, context)));
            context.print(lines.subList(0, lines.size() - 1));
        }
        return ExitStatus.DONE;
    }

    private static List<String> text(BoardConfig board, List<HistoryEntry> history, Context context) {
        Colours colours = context.terminal().colours();
        List<String> lines = new ArrayList<>();
        lines.add(colours.bold(board.name()) + ": " + board.type().title() + " on "
                + board.bus().name() + (history.isEmpty() ? ", nothing on record" : ""));
        for (HistoryEntry entry : history) {
            String name = entry.event().board().name();
            lines.add("  "
                    + Texts.safe(entry.event().stamp().whole() + (name.equals(board.name()) ? "" : ", as " + name)));
            lines.add("    " + colours.bold(Texts.safe(entry.title())));
            entry.details().forEach(detail -> lines.add("      " + Texts.safe(detail)));
            entry.backup().ifPresent(file -> lines.add("    Backup: " + Texts.safe(context.show(file))));
            if (!entry.remark().isEmpty()) {
                lines.addAll(Texts.wrapped("    " + colours.yellow("Note:") + " ", Texts.safe(entry.remark())));
            }
        }
        lines.add("");
        return lines;
    }
}
