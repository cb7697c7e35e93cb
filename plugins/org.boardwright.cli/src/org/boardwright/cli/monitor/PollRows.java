package org.boardwright.cli.monitor;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.boardwright.cli.base.Json;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.SampleCsv;
import org.boardwright.core.monitor.Poll;

/** A poll for programs: one line for each signal. */
final class PollRows {
    private PollRows() {}

    static List<String> csv(Poll poll) {
        return poll.values().stream()
                .map(live -> SampleCsv.liveRow(
                        poll.time(), poll.board().name(), live.gauge(), live.sample(), poll.plantName(live)))
                .toList();
    }

    /** The value is a number, true, false or a word; or it is null, and the fault says why. */
    static List<String> json(Poll poll) {
        return poll.values().stream().map(live -> Json.line(json(poll, live))).toList();
    }

    private static JsonObject json(Poll poll, Poll.Live live) {
        JsonObject json = new JsonObject();
        json.addProperty("time", poll.time().truncatedTo(ChronoUnit.MILLIS).toString());
        json.addProperty("board", poll.board().name());
        json.addProperty("signal", live.gauge().signal());
        json.add("value", value(live.sample()));
        json.addProperty("unit", live.unit());
        json.add(
                "fault",
                live.sample() instanceof Sample.Missing missing
                        ? new JsonPrimitive(missing.text())
                        : JsonNull.INSTANCE);
        Json.addPlantName(json, poll.plantName(live));
        return json;
    }

    private static JsonElement value(Sample sample) {
        if (sample instanceof Sample.Measured measured) {
            return new JsonPrimitive(new BigDecimal(measured.text()));
        }
        if (sample instanceof Sample.Word) {
            return new JsonPrimitive(sample.text());
        }
        return sample instanceof Sample.State state ? new JsonPrimitive(state.on()) : JsonNull.INSTANCE;
    }
}
