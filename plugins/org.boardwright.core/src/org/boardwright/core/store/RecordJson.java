package org.boardwright.core.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardConfig;

/** The stored form of a record. Later releases must read every earlier format. */
final class RecordJson {
    private static final int FORMAT = 1;
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private RecordJson() {}

    static String format(BoardConfig board, BoardRecord record) {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("board", board.name());
        json.addProperty("family", board.family().keyword());
        json.addProperty("address", record.address());
        record.lastDownload().ifPresent(last -> {
            JsonObject download = new JsonObject();
            addStamp(download, last.stamp());
            download.addProperty("verdict", last.verdict().id());
            download.addProperty("summary", last.summary());
            json.add("download", download);
        });
        json.add("results", object(record.results(), RecordJson::entryJson));
        json.add("known", object(record.known(), RecordJson::valueJson));
        json.add("signOffs", object(record.signOffs(), RecordJson::entryJson));
        return GSON.toJson(json) + "\n";
    }

    static BoardRecord parse(byte[] bytes) throws IOException {
        String text = StoredText.decode(bytes);
        if (text.lines().anyMatch(line -> line.startsWith("<<<<<<<"))) {
            throw new IOException("it holds git conflict markers");
        }
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            if (member(json, "format").getAsInt() > FORMAT) {
                throw new IOException("it was written by a newer Boardwright, so update this one first");
            }
            return new BoardRecord(
                    member(json, "address").getAsInt(),
                    Optional.ofNullable(json.get("download"))
                            .map(JsonElement::getAsJsonObject)
                            .map(RecordJson::lastDownload),
                    map(member(json, "results"), RecordJson::entry),
                    map(member(json, "known"), RecordJson::value),
                    map(member(json, "signOffs"), RecordJson::entry));
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException
                | DateTimeParseException damaged) {
            throw new IOException("it is damaged", damaged);
        }
    }

    private static JsonObject valueJson(Value value) {
        JsonObject json = new JsonObject();
        json.addProperty("wire", value.wire());
        json.addProperty("shown", value.shown());
        return json;
    }

    private static JsonObject entryJson(BoardRecord.Entry entry) {
        JsonObject json = valueJson(entry.value());
        json.addProperty("label", entry.label());
        json.addProperty("status", entry.status().id());
        addStamp(json, entry.stamp());
        return json;
    }

    private static void addStamp(JsonObject json, Stamp stamp) {
        json.addProperty("time", stamp.time().toString());
        json.addProperty("user", stamp.user());
        stamp.commit().ifPresent(commit -> {
            json.addProperty("commit", commit);
            json.addProperty("uncommitted", stamp.uncommitted());
        });
    }

    private static <T> JsonObject object(Map<String, T> map, Function<T, JsonObject> convert) {
        JsonObject json = new JsonObject();
        map.forEach((key, value) -> json.add(key, convert.apply(value)));
        return json;
    }

    private static Value value(JsonObject json) {
        return new Value(text(json, "wire"), text(json, "shown"));
    }

    private static BoardRecord.Entry entry(JsonObject json) {
        return new BoardRecord.Entry(
                text(json, "label"), value(json), Status.valueOf(constant(json, "status")), stamp(json));
    }

    private static BoardRecord.LastDownload lastDownload(JsonObject json) {
        return new BoardRecord.LastDownload(
                stamp(json), Verdict.valueOf(constant(json, "verdict")), text(json, "summary"));
    }

    private static Stamp stamp(JsonObject json) {
        Optional<String> commit = Optional.ofNullable(json.get("commit")).map(JsonElement::getAsString);
        return new Stamp(
                Instant.parse(text(json, "time")),
                text(json, "user"),
                commit,
                commit.isPresent() && member(json, "uncommitted").getAsBoolean());
    }

    private static <T> Map<String, T> map(JsonElement json, Function<JsonObject, T> convert) {
        Map<String, T> map = new LinkedHashMap<>();
        json.getAsJsonObject()
                .entrySet()
                .forEach(entry ->
                        map.put(entry.getKey(), convert.apply(entry.getValue().getAsJsonObject())));
        return map;
    }

    private static String constant(JsonObject json, String name) {
        return text(json, name).toUpperCase(Locale.ROOT);
    }

    private static String text(JsonObject json, String name) {
        return member(json, name).getAsString();
    }

    private static JsonElement member(JsonObject json, String name) {
        return Optional.ofNullable(json.get(name)).orElseThrow(() -> new JsonParseException(name + " is missing"));
    }
}
