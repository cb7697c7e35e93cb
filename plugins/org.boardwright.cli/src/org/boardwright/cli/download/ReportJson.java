package org.boardwright.cli.download;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.Json;
import org.boardwright.core.download.BoardReport;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.Report;
import org.boardwright.core.download.SettingNames;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Sequences;
import org.boardwright.core.driver.Setting;
import org.boardwright.model.BoardConfig;

/** Plans and results for programs. */
final class ReportJson {
    private ReportJson() {}

    static JsonObject of(Report report, boolean simulated, Context context) {
        JsonObject json = new JsonObject();
        json.addProperty("verdict", report.verdict().id());
        json.addProperty("simulated", simulated);
        json.add("boards", Json.array(report.boards(), board -> board(board, context)));
        return json;
    }

    private static JsonObject setting(Outcome outcome, SettingNames names) {
        Setting setting = outcome.setting();
        JsonObject json = new JsonObject();
        json.addProperty("key", setting.key());
        json.addProperty("label", setting.label());
        json.addProperty("status", outcome.status().id());
        json.addProperty("write", outcome.write().id());
        json.addProperty("differs", outcome.differs());
        json.addProperty("output", setting.route() instanceof Route.Output);
        json.add("inFile", Json.value(setting.value()));
        // What was last signed off is no reading, so it has a name of its own.
        json.add("onBoard", Json.orNull(outcome.onBoard().filter(value -> outcome.wasRead()), Json::value));
        json.addProperty("note", outcome.note());
        if (setting.route() instanceof Route.ByHand step) {
            json.addProperty("instruction", step.instruction());
            json.addProperty("signedOff", outcome.signedOff());
            json.add("lastSignedOff", Json.orNull(outcome.onBoard().filter(value -> !outcome.wasRead()), Json::value));
        }
        Json.addPlantName(json, names.of(setting));
        return json;
    }

    private static JsonObject board(BoardReport report, Context context) {
        BoardConfig board = report.board();
        JsonObject json = new JsonObject();
        json.addProperty("name", board.name());
        Json.addType(json, board.type());
        json.addProperty("bus", board.bus().name());
        json.addProperty("port", board.bus().port());
        json.add("address", Json.orNull(board.type().addresses(), range -> new JsonPrimitive(board.address())));
        json.addProperty("mode", report.mode());
        json.addProperty("verdict", report.verdict().id());
        json.add("failure", Json.orNull(report.failure(), JsonPrimitive::new));
        json.add("warnings", Json.array(report.warnings(), JsonPrimitive::new));
        json.add("backup", Json.orNull(report.backup(), file -> new JsonPrimitive(context.show(file))));
        json.add("next", Json.orNull(report.next(), step -> {
            JsonObject next = new JsonObject();
            next.addProperty("id", step.id());
            next.addProperty("instruction", step.instruction());
            return next;
        }));
        if (!report.sequences().equals(Sequences.NONE)) {
            json.add("before", Json.array(report.sequences().before(), JsonPrimitive::new));
            json.add("after", Json.array(report.sequences().after(), JsonPrimitive::new));
        }
        SettingNames names = new SettingNames(board);
        json.add("settings", Json.array(report.outcomes(), outcome -> setting(outcome, names)));
        Json.addPlantName(json, board.plantName());
        return json;
    }
}
