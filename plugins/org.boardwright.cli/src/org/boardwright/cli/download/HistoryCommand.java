package org.boardwright.cli.download;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Json;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.ValidProject;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.Event;
import org.boardwright.core.store.HistoryEntry;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.StoreException;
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
        JsonArray boards = new JsonArray();
        List<String> lines = new ArrayList<>();
        for (BoardConfig each : board.choose(project.site())) {
            List<HistoryEntry> history = project.store().history(each);
            if (format.isJson()) {
                boards.add(json(each, history, context));
            } else {
                lines.addAll(text(each, history, context));
            }
        }
        if (format.isJson()) {
            JsonObject json = new JsonObject();
            json.add("boards", boards);
            context.terminal().print(Json.pretty(json));
        } else {
            context.terminal().print(lines.subList(0, lines.size() - 1));
        }
        return ExitStatus.DONE;
    }

    @Override
    protected boolean printsJson() {
        return format.isJson();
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

    private static JsonObject json(BoardConfig board, List<HistoryEntry> history, Context context) {
        JsonObject json = new JsonObject();
        json.addProperty("name", board.name());
        Json.addType(json, board.type());
        json.add("events", Json.array(history, entry -> event(entry, context)));
        return json;
    }

    private static JsonObject event(HistoryEntry entry, Context context) {
        Event event = entry.event();
        Stamp stamp = event.stamp();
        JsonObject json = new JsonObject();
        json.addProperty("id", event.id());
        json.addProperty("kind", event.action().kind());
        json.addProperty("time", stamp.time().toString());
        json.addProperty("user", stamp.user());
        json.add("commit", Json.orNull(stamp.commit(), JsonPrimitive::new));
        json.addProperty("uncommitted", stamp.uncommitted());
        json.addProperty("board", event.board().name());
        json.addProperty("title", entry.title());
        Optional<String> verdict = event.action() instanceof Action.Download download
                ? Optional.of(download.verdict().id())
                : Optional.empty();
        json.add("verdict", Json.orNull(verdict, JsonPrimitive::new));
        json.add("changes", Json.array(event.action().changes(), HistoryCommand::change));
        json.add("backup", Json.orNull(entry.backup(), file -> new JsonPrimitive(context.show(file))));
        json.addProperty("counts", entry.counts());
        json.addProperty("removed", event.removed());
        json.addProperty("note", entry.remark());
        if (event.action() instanceof Action.LoopCheck check) {
            json.add("loopCheck", loopCheck(check));
        }
        return json;
    }

    private static JsonObject loopCheck(Action.LoopCheck check) {
        JsonObject json = new JsonObject();
        json.addProperty("signal", check.signal().name());
        json.addProperty("tag", check.signal().tag());
        json.addProperty("terminal", check.signal().terminal());
        json.addProperty("result", check.result().id());
        json.addProperty("expected", check.expected());
        json.addProperty("reading", check.reading());
        json.addProperty("remark", check.remark());
        return json;
    }

    private static JsonObject change(Action.Change change) {
        JsonObject json = new JsonObject();
        json.addProperty("key", change.key());
        json.addProperty("label", change.label());
        json.add("before", Json.orNull(change.before(), Json::value));
        json.add("inFile", Json.value(Setting.withoutDigest(change.value())));
        json.addProperty("status", change.status().id());
        return json;
    }
}
