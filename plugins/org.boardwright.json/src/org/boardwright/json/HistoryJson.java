package org.boardwright.json;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.store.Action;
import org.boardwright.core.store.Event;
import org.boardwright.core.store.HistoryEntry;
import org.boardwright.core.store.Stamp;
import org.boardwright.model.BoardConfig;

/** The boards' histories. */
public final class HistoryJson {
    private HistoryJson() {}

    /** @param shown gives a path as the user would type it */
    public static Json of(Map<BoardConfig, List<HistoryEntry>> histories, Function<Path, String> shown) {
        return new Json().with("boards", List.copyOf(histories.entrySet()), board -> new Json()
                .with("name", board.getKey().name())
                .with(board.getKey().type())
                .with("events", board.getValue(), entry -> event(entry, shown)));
    }

    private static Json event(HistoryEntry entry, Function<Path, String> shown) {
        Event event = entry.event();
        Action action = event.action();
        Stamp stamp = event.stamp();
        Json json = new Json()
                .with("id", event.id())
                .with("kind", action.kind())
                .with("time", stamp.time().toString())
                .with("user", stamp.user())
                .with("commit", stamp.commit())
                .with("uncommitted", stamp.uncommitted())
                .with("board", event.board().name())
                .with("title", entry.title())
                .with(
                        "verdict",
                        action instanceof Action.Download download
                                ? download.verdict().id()
                                : null)
                .with("changes", action.changes(), HistoryJson::change)
                .with("backup", entry.backup().map(shown))
                .with("counts", entry.counts())
                .with("removed", event.removed())
                .with("note", entry.remark());
        return action instanceof Action.LoopCheck check ? json.with("loopCheck", loopCheck(check)) : json;
    }

    private static Json loopCheck(Action.LoopCheck check) {
        return new Json()
                .with("signal", check.signal().name())
                .with("tag", check.signal().tag())
                .with("terminal", check.signal().terminal())
                .with("result", check.result().id())
                .with("expected", check.expected())
                .with("reading", check.reading())
                .with("remark", check.remark());
    }

    private static Json change(Action.Change change) {
        return new Json()
                .with("key", change.key())
                .with("label", change.label())
                .with("before", change.before(), Json::of)
                .with("inFile", Json.of(Setting.withoutDigest(change.value())))
                .with("status", change.status().id());
    }
}
