package org.boardwright.cli.tools.ipc52;

import java.util.List;
import java.util.Map;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.OutOption;
import org.boardwright.cli.tools.ToolCommand;
import org.boardwright.core.driver.SampleCsv;
import org.boardwright.core.tools.ToolCall;
import org.boardwright.json.ToolJson;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.ipc52.ChannelNames;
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
        return Map.of("channel", ChannelNames.of(board, channel));
    }

    @Override
    protected void report(List<ToolCall.Ending> all, Context context) throws Failure {
        if (printsJson()) {
            out.write(ToolJson.withHistory(all).pretty() + "\n", context);
            return;
        }
        StringBuilder rows = new StringBuilder();
        for (ToolCall.Ending each : all) {
            each.result().ifPresent(result -> {
                rows.append(
                        SampleCsv.of(each.board().name(), result.history()).substring(SampleCsv.HEADER.length() + 1));
                context.note(each.board().name() + ": " + result.message());
            });
        }
        // An earlier file is not replaced by the nothing that a failure gives.
        if (all.stream().anyMatch(each -> each.result().isPresent())) {
            out.write(SampleCsv.HEADER + "\n" + rows, context);
        }
    }
}
