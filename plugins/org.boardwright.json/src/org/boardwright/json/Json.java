package org.boardwright.json;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardType;
import org.boardwright.model.PlantName;
import org.eclipse.jdt.annotation.Nullable;

/** A JSON object that is built member by member. Absent values are null. */
public final class Json {
    /** Control characters, the marks that turn the direction of writing, and Unicode's noncharacters. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069\\uFDD0-\\uFDEF&&[^\\t\\n]]");

    private final JsonObject members = new JsonObject();

    Json() {}

    public String pretty() {
        return text(new GsonBuilder().setPrettyPrinting());
    }

    public String line() {
        return text(new GsonBuilder());
    }

    static Json of(Value value) {
        return new Json().with("shown", value.shown()).with("wire", value.wire());
    }

    Json with(String name, @Nullable String text) {
        members.addProperty(name, text);
        return this;
    }

    Json with(String name, boolean flag) {
        members.addProperty(name, flag);
        return this;
    }

    Json with(String name, @Nullable Number number) {
        members.addProperty(name, number);
        return this;
    }

    Json with(String name, Json object) {
        members.add(name, object.members);
        return this;
    }

    Json with(String name, Optional<String> text) {
        return with(name, text.orElse(null));
    }

    <T> Json with(String name, Optional<T> item, Function<T, Json> toJson) {
        return item.isPresent() ? with(name, toJson.apply(item.get())) : with(name, Optional.empty());
    }

    Json with(String name, List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        members.add(name, array);
        return this;
    }

    <T> Json with(String name, List<T> items, Function<T, Json> toJson) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(toJson.apply(item).members));
        members.add(name, array);
        return this;
    }

    /** Adds a board's type, and the name of its description if it has one. */
    Json with(BoardType type) {
        with("type", type.keyword());
        return type.device().isPresent() ? with("device", type.device()) : this;
    }

    Json with(PlantName name) {
        return with("tag", name.tag().isEmpty() ? null : name.tag())
                .with("description", name.description().isEmpty() ? null : name.description());
    }

    /** What could steer a terminal is escaped, which loses nothing. */
    private String text(GsonBuilder builder) {
        return UNSAFE.matcher(
                        builder.serializeNulls().disableHtmlEscaping().create().toJson(members))
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
    }
}
