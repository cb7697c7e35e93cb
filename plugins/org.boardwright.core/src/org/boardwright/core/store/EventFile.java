package org.boardwright.core.store;

import static org.boardwright.core.store.StoredJson.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * An event as it is stored, in format 2. Later releases must read every earlier format.
 *
 * @param folder the one that the command was given, from the top of the project; empty for the top
 * @param continues the other logs that hold this board's events
 * @param earlier the exclusive or of the ids of all the board's events that its writer had
 * @param sameAs the download that holds this one's findings
 */
record EventFile(Event event, String folder, List<String> continues, long earlier, Optional<String> sameAs) {
    private static final int FORMAT = 2;

    static EventFile parse(EventName name, byte[] bytes, boolean removed) throws IOException {
        return StoredJson.parse(bytes, FORMAT, json -> {
            JsonObject board = StoredJson.member(json, "board").getAsJsonObject();
            return new EventFile(
                    new Event(
                            name,
                            StoredJson.stamp(json),
                            new BoardIdentity(
                                    text(board, "name"),
                                    text(board, "type"),
                                    text(board, "bus"),
                                    text(board, "port"),
                                    StoredJson.member(board, "address").getAsInt()),
                            StoredJson.list(json, "after", JsonElement::getAsString),
                            ActionJson.read(json),
                            removed),
                    StoredJson.optionalText(json, "folder").orElse(""),
                    StoredJson.list(json, "continues", JsonElement::getAsString),
                    HexFormat.fromHexDigitsToLong(text(json, "earlier")),
                    StoredJson.optionalText(json, "sameAs"));
        });
    }

    String format() {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("kind", event.action().kind());
        StoredJson.put(json, event.stamp());
        JsonObject board = new JsonObject();
        board.addProperty("name", event.board().name());
        board.addProperty("type", event.board().type());
        board.addProperty("bus", event.board().bus());
        board.addProperty("port", event.board().port());
        board.addProperty("address", event.board().address());
        json.add("board", board);
        if (!folder.isEmpty()) {
            json.addProperty("folder", folder);
        }
        if (!continues.isEmpty()) {
            json.add("continues", StoredJson.array(continues));
        }
        json.add("after", StoredJson.array(event.after()));
        json.addProperty("earlier", Long.toHexString(earlier));
        sameAs.ifPresent(id -> json.addProperty("sameAs", id));
        ActionJson.write(json, event.action());
        return StoredJson.format(json);
    }
}
