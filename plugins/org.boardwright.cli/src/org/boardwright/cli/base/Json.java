package org.boardwright.cli.base;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardType;
import org.boardwright.model.PlantName;

/** Writes JSON for programs: absent values are null, and nothing is escaped that need not be. */
public final class Json {
    private Json() {}

    /** Adds the members {@code tag} and {@code description}; each is null where the file has none. */
    public static void addPlantName(JsonObject json, PlantName name) {
        json.addProperty("tag", name.tag().isEmpty() ? null : name.tag());
        json.addProperty("description", name.description().isEmpty() ? null : name.description());
    }

    public static String pretty(JsonElement json) {
        return Texts.safeJson(builder().setPrettyPrinting().create().toJson(json));
    }

    public static String line(JsonElement json) {
        return Texts.safeJson(builder().create().toJson(json));
    }

    public static <T> JsonArray array(List<T> items, Function<T, JsonElement> toJson) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(toJson.apply(item)));
        return array;
    }

    public static <T> JsonElement orNull(Optional<T> item, Function<T, JsonElement> toJson) {
        return item.isPresent() ? toJson.apply(item.get()) : JsonNull.INSTANCE;
    }

    /** Adds a board's type, and the name of its description if it has one. */
    public static void addType(JsonObject json, BoardType type) {
        json.addProperty("type", type.keyword());
        type.device().ifPresent(device -> json.addProperty("device", device));
    }

    public static JsonObject value(Value value) {
        JsonObject json = new JsonObject();
        json.addProperty("shown", value.shown());
        json.addProperty("wire", value.wire());
        return json;
    }

    private static GsonBuilder builder() {
        return new GsonBuilder().serializeNulls().disableHtmlEscaping();
    }
}
