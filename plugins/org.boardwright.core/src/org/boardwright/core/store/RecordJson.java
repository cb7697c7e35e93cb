package org.boardwright.core.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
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

    private interface Members<T> {
        void write(JsonWriter json, T value) throws IOException;
    }

    private RecordJson() {}

    static String format(BoardConfig board, BoardRecord record) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject();
            json.name("format").value(FORMAT);
            json.name("board").value(board.name());
            json.name("family").value(board.type().keyword());
            json.name("address").value(record.address());
            if (record.lastDownload().isPresent()) {
                writeDownload(json.name("download"), record.lastDownload().get());
            }
            writeAll(json.name("results"), record.results(), RecordJson::writeEntry);
            writeAll(json.name("known"), record.known(), RecordJson::writeValue);
            writeAll(json.name("signOffs"), record.signOffs(), RecordJson::writeEntry);
            json.endObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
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

    private static void writeDownload(JsonWriter json, BoardRecord.LastDownload last) throws IOException {
        writeStamp(json.beginObject(), last.stamp());
        json.name("verdict").value(last.verdict().id());
        json.name("summary").value(last.summary());
        json.endObject();
    }

    private static void writeValue(JsonWriter json, Value value) throws IOException {
        json.name("wire").value(value.wire());
        json.name("shown").value(value.shown());
    }

    private static void writeEntry(JsonWriter json, BoardRecord.Entry entry) throws IOException {
        writeValue(json, entry.value());
        json.name("label").value(entry.label());
        json.name("status").value(entry.status().id());
        writeStamp(json, entry.stamp());
    }

    private static void writeStamp(JsonWriter json, Stamp stamp) throws IOException {
        json.name("time").value(stamp.time().toString());
        json.name("user").value(stamp.user());
        if (stamp.commit().isPresent()) {
            json.name("commit").value(stamp.commit().get());
            json.name("uncommitted").value(stamp.uncommitted());
        }
    }

    private static <T> void writeAll(JsonWriter json, Map<String, T> map, Members<T> members) throws IOException {
        json.beginObject();
        for (Map.Entry<String, T> entry : map.entrySet()) {
            members.write(json.name(entry.getKey()).beginObject(), entry.getValue());
            json.endObject();
        }
        json.endObject();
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
