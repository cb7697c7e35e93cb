package org.boardwright.core.store;

import static org.boardwright.core.store.StoredJson.member;
import static org.boardwright.core.store.StoredJson.text;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.boardwright.core.driver.Value;

/** Reads a record of format 1, which holds only a board's latest results and sign-offs, as the events behind them. */
final class FormatOne {
    private final String log;
    private final BoardIdentity board;
    private final List<Event> events = new ArrayList<>();

    private FormatOne(String log, BoardIdentity board) {
        this.log = log;
        this.board = board;
    }

    static List<Event> events(String log, byte[] bytes) throws IOException {
        return StoredJson.parse(bytes, 1, json -> {
            FormatOne record = new FormatOne(
                    log,
                    new BoardIdentity(
                            text(json, "board"),
                            text(json, "family"),
                            "",
                            "",
                            member(json, "address").getAsInt()));
            record.addDownloads(json);
            record.addSignOffs(json);
            return record.events;
        });
    }

    private void addDownloads(JsonObject json) {
        Optional<JsonObject> last = Optional.ofNullable(json.get("download")).map(each -> each.getAsJsonObject());
        Map<Stamp, Map<String, Action.Result>> visits = byStamp(json, "results");
        Optional<Stamp> lastStamp = last.map(StoredJson::stamp);
        List<Stamp> stamps = new ArrayList<>(visits.keySet().stream()
                .filter(stamp -> !lastStamp.equals(Optional.of(stamp)))
                .sorted(Comparator.comparing(Stamp::time))
                .toList());
        lastStamp.ifPresent(stamps::add);
        Map<String, Value> known = new LinkedHashMap<>();
        member(json, "known")
                .getAsJsonObject()
                .asMap()
                .forEach((key, value) -> known.put(key, StoredJson.value(value.getAsJsonObject())));
        for (Stamp stamp : stamps) {
            boolean isLast = stamp.equals(stamps.get(stamps.size() - 1));
            Optional<JsonObject> told = last.filter(any -> isLast);
            Map<String, Action.Result> results = visits.getOrDefault(stamp, Map.of());
            add(
                    stamp,
                    new Action.Download(
                            told.map(StoredJson::verdict).orElseGet(() -> verdictOf(results)),
                            told.map(each -> text(each, "summary"))
                                    .orElse("only " + results.size() + " of its results are on record"),
                            "",
                            Optional.empty(),
                            List.of(),
                            List.of(),
                            new Action.Findings(results, isLast ? known : Map.of())));
        }
    }

    private static Verdict verdictOf(Map<String, Action.Result> results) {
        List<Status> statuses =
                results.values().stream().map(Action.Result::status).toList();
        if (statuses.contains(Status.UNKNOWN)) {
            return Verdict.FAILED;
        }
        return statuses.contains(Status.DIFFERENT) ? Verdict.DIFFERENT : Verdict.DONE;
    }

    private void addSignOffs(JsonObject json) {
        byStamp(json, "signOffs")
                .forEach((stamp, steps) -> add(
                        stamp,
                        new Action.SignOff(steps.entrySet().stream()
                                .map(step -> new Action.Change(
                                        step.getKey(),
                                        step.getValue().label(),
                                        Optional.empty(),
                                        step.getValue().value(),
                                        Status.BY_HAND))
                                .toList())));
    }

    /**
     * The id must be the same at every reading. The milliseconds, which a stamp lacks, keep the last download behind
     * another of the same second.
     */
    private void add(Stamp stamp, Action action) {
        String facts = String.join(
                " ",
                log,
                action.kind(),
                stamp.time().toString(),
                stamp.user(),
                stamp.commit().orElse(""));
        long id = UUID.nameUUIDFromBytes((facts + stamp.uncommitted()).getBytes(StandardCharsets.UTF_8))
                .getLeastSignificantBits();
        EventName name = EventName.of(stamp.time().plusMillis(events.size()), action.kind(), id);
        events.add(new Event(name, stamp, board, List.of(), action, false));
    }

    private static Map<Stamp, Map<String, Action.Result>> byStamp(JsonObject json, String name) {
        Map<Stamp, Map<String, Action.Result>> groups = new LinkedHashMap<>();
        member(json, name).getAsJsonObject().asMap().forEach((key, entry) -> groups.computeIfAbsent(
                        StoredJson.stamp(entry.getAsJsonObject()), any -> new LinkedHashMap<>())
                .put(key, StoredJson.result(entry.getAsJsonObject())));
        return groups;
    }
}
