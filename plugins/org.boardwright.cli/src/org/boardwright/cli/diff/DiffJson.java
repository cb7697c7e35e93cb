package org.boardwright.cli.diff;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.boardwright.cli.base.Json;
import org.boardwright.core.compare.BoardChange;
import org.boardwright.core.compare.ProjectChange;
import org.boardwright.core.compare.SettingChange;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.core.driver.Route;

/** A comparison for programs. */
final class DiffJson {
    private DiffJson() {}

    static String of(State before, State after, SiteChanges changes) {
        JsonObject json = new JsonObject();
        json.add("old", state(before));
        json.add("new", state(after));
        json.addProperty("changesBoards", changes.changesBoards());
        json.add("boards", Json.array(changes.boards(), DiffJson::board));
        json.add("projectOnly", Json.array(changes.project(), DiffJson::projectChange));
        return Json.pretty(json);
    }

    private static JsonObject state(State state) {
        JsonObject json = new JsonObject();
        json.addProperty("name", state.name());
        json.add("commit", Json.orNull(state.commit(), JsonPrimitive::new));
        return json;
    }

    private static JsonObject board(BoardChange change) {
        JsonObject json = new JsonObject();
        json.addProperty("name", change.board().name());
        Json.addType(json, change.board().type());
        json.addProperty("bus", change.board().bus().name());
        json.addProperty("change", change.kind().id());
        json.add("needs", Json.array(change.needs(), JsonPrimitive::new));
        json.add("settings", Json.array(change.settings(), DiffJson::setting));
        return json;
    }

    private static JsonObject setting(SettingChange change) {
        JsonObject json = new JsonObject();
        json.addProperty("key", change.key());
        json.addProperty("label", change.label());
        json.add("before", Json.orNull(change.before(), Json::value));
        json.add("after", Json.orNull(change.after(), Json::value));
        json.addProperty("route", route(change.route()));
        json.add("needs", Json.orNull(change.needs(), JsonPrimitive::new));
        return json;
    }

    private static String route(Route route) {
        if (route instanceof Route.ByHand) {
            return "by_hand";
        }
        if (route instanceof Route.Fitted) {
            return "fitted";
        }
        return route instanceof Route.Output ? "output" : "download";
    }

    private static JsonObject projectChange(ProjectChange change) {
        JsonObject json = new JsonObject();
        json.addProperty("subject", change.subject());
        json.addProperty("label", change.label());
        json.add("before", Json.orNull(change.before(), JsonPrimitive::new));
        json.add("after", Json.orNull(change.after(), JsonPrimitive::new));
        return json;
    }
}
