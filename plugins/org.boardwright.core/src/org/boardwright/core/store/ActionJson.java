package org.boardwright.core.store;

import static org.boardwright.core.store.StoredJson.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The members of an event's file that depend on its kind. */
final class ActionJson {
    private static final Map<String, Function<JsonObject, Action>> READERS = Map.of(
            Action.Download.KIND,
            ActionJson::download,
            Action.SignOff.KIND,
            json -> new Action.SignOff(changes(json)),
            Action.Withdrawal.KIND,
            json -> new Action.Withdrawal(changes(json)),
            Action.Replacement.KIND,
            json -> new Action.Replacement(),
            Action.LoopCheck.KIND,
            ActionJson::loopCheck);

    private ActionJson() {}

    static boolean knows(String kind) {
        return READERS.containsKey(kind);
    }

    static Action read(JsonObject json) {
        return Objects.requireNonNull(READERS.get(text(json, "kind"))).apply(json);
    }

    static void write(JsonObject json, Action action) {
        JsonArray changes = new JsonArray();
        for (Action.Change change : action.changes()) {
            JsonObject item = result(change.key(), new Action.Result(change.label(), change.value(), change.status()));
            change.before().ifPresent(before -> item.add("before", StoredJson.put(new JsonObject(), before)));
            changes.add(item);
        }
        addUnlessEmpty(json, "changes", changes);
        if (action instanceof Action.Download download) {
            json.addProperty("verdict", download.verdict().id());
            json.addProperty("summary", download.summary());
            json.addProperty("mode", download.mode());
            download.backup().ifPresent(name -> json.addProperty("backup", name));
            addUnlessEmpty(json, "reopened", StoredJson.array(download.reopened()));
            JsonArray results = new JsonArray();
            download.findings().results().forEach((key, result) -> results.add(result(key, result)));
            addUnlessEmpty(json, "results", results);
            JsonArray known = new JsonArray();
            download.findings().known().forEach((key, value) -> known.add(StoredJson.put(keyed(key), value)));
            addUnlessEmpty(json, "known", known);
        } else if (action instanceof Action.LoopCheck check) {
            JsonObject signal = new JsonObject();
            signal.addProperty("name", check.signal().name());
            signal.addProperty("tag", check.signal().tag());
            signal.addProperty("terminal", check.signal().terminal());
            signal.addProperty("type", check.signal().type());
            signal.addProperty("scale", check.signal().scale());
            json.add("signal", signal);
            json.addProperty("result", check.result().id());
            json.addProperty("expected", check.expected());
            json.addProperty("reading", check.reading());
            json.addProperty("remark", check.remark());
        }
    }

    private static Action loopCheck(JsonObject json) {
        JsonObject signal = StoredJson.member(json, "signal").getAsJsonObject();
        return new Action.LoopCheck(
                new CheckedSignal(
                        text(signal, "name"),
                        text(signal, "tag"),
                        text(signal, "terminal"),
                        text(signal, "type"),
                        text(signal, "scale")),
                CheckResult.valueOf(StoredJson.constant(json, "result")),
                text(json, "expected"),
                text(json, "reading"),
                text(json, "remark"));
    }

    private static Action download(JsonObject json) {
        return new Action.Download(
                StoredJson.verdict(json),
                text(json, "summary"),
                text(json, "mode"),
                StoredJson.optionalText(json, "backup"),
                changes(json),
                StoredJson.list(json, "reopened", JsonElement::getAsString),
                new Action.Findings(
                        StoredJson.byKey(json, "results", StoredJson::result),
                        StoredJson.byKey(json, "known", StoredJson::value)));
    }

    private static List<Action.Change> changes(JsonObject json) {
        return StoredJson.list(json, "changes", item -> change(item.getAsJsonObject()));
    }

    private static Action.Change change(JsonObject json) {
        Action.Result result = StoredJson.result(json);
        return new Action.Change(
                text(json, "key"),
                result.label(),
                Optional.ofNullable(json.get("before")).map(before -> StoredJson.value(before.getAsJsonObject())),
                result.value(),
                result.status());
    }

    private static JsonObject result(String key, Action.Result result) {
        JsonObject json = keyed(key);
        json.addProperty("label", result.label());
        StoredJson.put(json, result.value());
        json.addProperty("status", result.status().id());
        return json;
    }

    private static JsonObject keyed(String key) {
        JsonObject json = new JsonObject();
        json.addProperty("key", key);
        return json;
    }

    private static void addUnlessEmpty(JsonObject json, String name, JsonArray list) {
        if (!list.isEmpty()) {
            json.add(name, list);
        }
    }
}
