package org.boardwright.core.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Value;

/** What all stored formats share. */
final class StoredJson {
    /** The file is sound, but from a later release. */
    static final class NewerFormat extends IOException {
        NewerFormat() {
            super("it was written by a newer Boardwright");
        }
    }

    private StoredJson() {}

    static <T> T parse(byte[] bytes, int newestFormat, Function<JsonObject, T> convert) throws IOException {
        String text = StoredText.decode(bytes);
        if (text.startsWith("<<<<<<<") || text.contains("\n<<<<<<<")) {
            throw new IOException("it holds git conflict markers");
        }
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            if (member(json, "format").getAsInt() > newestFormat
                    || json.has("kind") && !ActionJson.knows(text(json, "kind"))) {
                throw new NewerFormat();
            }
            return convert.apply(json);
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException
                | DateTimeParseException damaged) {
            throw new IOException("it is damaged", damaged);
        }
    }

    static StoreException unreadable(Object file, IOException failure) {
        return new StoreException("the record " + file + " cannot be read: " + AtomicFiles.reason(failure)
                + (failure instanceof NewerFormat
                        ? "; update Boardwright, and keep the file as it is"
                        : "; restore it from version control, or move it out of the project to go on without it"));
    }

    /** One line for each member, and for each setting within a member. */
    static String format(JsonObject json) {
        return json.entrySet().stream()
                .map(member -> "  \"" + member.getKey() + "\": " + formatMember(member.getValue()))
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }

    private static String formatMember(JsonElement value) {
        if (value instanceof JsonArray list && !list.isEmpty() && list.get(0).isJsonObject()) {
            return list.asList().stream()
                    .map(JsonElement::toString)
                    .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
        }
        return value.toString();
    }

    static JsonObject put(JsonObject json, Value value) {
        json.addProperty("wire", value.wire());
        json.addProperty("shown", value.shown());
        return json;
    }

    static void put(JsonObject json, Stamp stamp) {
        json.addProperty("time", stamp.time().toString());
        json.addProperty("user", stamp.user());
        stamp.commit().ifPresent(commit -> {
            json.addProperty("commit", commit);
            json.addProperty("uncommitted", stamp.uncommitted());
        });
    }

    static JsonArray array(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    static Value value(JsonObject json) {
        return new Value(text(json, "wire"), text(json, "shown"));
    }

    static Stamp stamp(JsonObject json) {
        Optional<String> commit = optionalText(json, "commit");
        return new Stamp(
                Instant.parse(text(json, "time")),
                text(json, "user"),
                commit,
                commit.isPresent() && member(json, "uncommitted").getAsBoolean());
    }

    static Action.Result result(JsonObject json) {
        return new Action.Result(text(json, "label"), value(json), Status.valueOf(constant(json, "status")));
    }

    static Verdict verdict(JsonObject json) {
        return Verdict.valueOf(constant(json, "verdict"));
    }

    /** A list that is left out is empty. */
    static <T> List<T> list(JsonObject json, String name, Function<JsonElement, T> convert) {
        return json.has(name)
                ? member(json, name).getAsJsonArray().asList().stream()
                        .map(convert)
                        .toList()
                : List.of();
    }

    static <T> Map<String, T> byKey(JsonObject json, String name, Function<JsonObject, T> convert) {
        Map<String, T> map = new LinkedHashMap<>();
        list(json, name, JsonElement::getAsJsonObject).forEach(item -> map.put(text(item, "key"), convert.apply(item)));
        return map;
    }

    static String text(JsonObject json, String name) {
        return member(json, name).getAsString();
    }

    static Optional<String> optionalText(JsonObject json, String name) {
        return Optional.ofNullable(json.get(name)).map(JsonElement::getAsString);
    }

    static JsonElement member(JsonObject json, String name) {
        return Optional.ofNullable(json.get(name)).orElseThrow(() -> new JsonParseException(name + " is missing"));
    }

    static String constant(JsonObject json, String name) {
        return text(json, name).toUpperCase(Locale.ROOT);
    }
}
