package org.boardwright.cli.tools.ipc52;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.Json;
import org.boardwright.cli.base.OutOption;
import org.boardwright.cli.tools.ToolCommand;
import org.boardwright.core.driver.Sample;
import org.boardwright.core.driver.SampleCsv;
import org.boardwright.core.driver.Tool;
import org.boardwright.model.BoardConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "log",
        description = "Print an IPC 52's data logger as CSV. The log stays on the card.",
        footer = "  boardwright log examples/brickworks --board kiln1 --channel firing --simulate")
public final class LogCommand extends ToolCommand {
    enum Format {
        CSV,
        JSON
    }

    @Option(names = "--channel", paramLabel = "CHANNEL", description = "Only this channel, by name or number.")
    String channel = "";

    @Option(
            names = "--format",
            paramLabel = "csv|json",
            description = "CSV (the default) has the columns time,board,signal,value,unit.")
    Format format = Format.CSV;

    @Mixin
    OutOption out = new OutOption();

    @Override
    protected String toolId() {
        return "log";
    }

    @Override
    protected Map<String, String> arguments(BoardConfig board) {
        return Map.of("channel", Channels.name(board, channel));
    }

    @Override
    protected boolean printsJson() {
        return format == Format.JSON;
    }

    @Override
    protected void report(List<Finished> all, Context context) throws Failure {
        if (printsJson()) {
            out.write(Json.pretty(json(all, LogCommand::history)) + "\n", context);
            return;
        }
        StringBuilder rows = new StringBuilder();
        for (Finished each : all) {
            each.result().ifPresent(result -> {
                rows.append(
                        SampleCsv.of(each.board().name(), result.history()).substring(SampleCsv.HEADER.length() + 1));
                context.terminal().note(each.board().name() + ": " + result.message());
            });
        }
        // An earlier file is not replaced by the nothing that a failure gives.
        if (all.stream().anyMatch(each -> each.result().isPresent())) {
            out.write(SampleCsv.HEADER + "\n" + rows, context);
        }
    }

    private static JsonObject history(Tool.Result result) {
        JsonObject json = new JsonObject();
        json.add("signals", Json.array(result.history(), series -> {
            JsonObject signal = new JsonObject();
            signal.addProperty("signal", series.gauge().signal());
            signal.addProperty("unit", series.gauge().unit());
            signal.add(
                    "values",
                    Json.array(
                            IntStream.range(0, series.times().size()).boxed().toList(), index -> entry(series, index)));
            return signal;
        }));
        return json;
    }

    private static JsonObject entry(Tool.Series series, int index) {
        JsonObject json = new JsonObject();
        Sample sample = series.samples().get(index);
        json.addProperty("time", series.times().get(index).toString());
        json.addProperty("value", sample instanceof Sample.Measured measured ? measured.value() : null);
        json.addProperty("fault", sample instanceof Sample.Missing ? sample.text() : null);
        return json;
    }
}
