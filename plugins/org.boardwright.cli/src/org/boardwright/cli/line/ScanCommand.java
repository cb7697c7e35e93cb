package org.boardwright.cli.line;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Json;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Terminal;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.scan.Findings;
import org.boardwright.core.scan.Found;
import org.boardwright.core.scan.Search;
import org.boardwright.model.BusConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "scan",
        description = "Find the boards on a port, and print text to paste. Changes nothing.",
        footer = {"  boardwright scan --port /dev/ttyUSB0", "  boardwright scan --port COM4 --baud 9600 --address 1-32"
        })
public final class ScanCommand extends Subcommand {
    @Mixin
    SearchOptions options = new SearchOptions();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) throws Failure {
        Search search = options.search(Descriptions.here(context));
        Drivers drivers = context.drivers();
        Terminal terminal = context.terminal();
        Findings findings = Scanning.run(
                search, drivers, options.opener(search, drivers, context), options.trace.trace(context), terminal);
        Optional<String> failure = Scanning.failure(search, findings);
        if (format.isJson()) {
            terminal.print(Json.pretty(json(search, findings, failure)));
        } else if (!findings.boards().isEmpty()) {
            terminal.print(Texts.safe(findings.text()));
        }
        if (findings.cancelled() && failure.isEmpty()) {
            terminal.note("The scan was stopped, so there may be more boards.");
        }
        failure.ifPresent(sentence -> terminal.note("boardwright: " + Texts.safe(sentence)));
        return failure.isPresent() ? ExitStatus.FAILED : ExitStatus.DONE;
    }

    @Override
    protected boolean printsJson() {
        return format.isJson();
    }

    private static JsonObject json(Search search, Findings findings, Optional<String> failure) {
        JsonObject json = new JsonObject();
        json.addProperty("port", search.line().port());
        json.add("boards", Json.array(findings.boards(), ScanCommand::json));
        json.addProperty("text", findings.text());
        json.add("notes", Json.array(findings.notes(), JsonPrimitive::new));
        json.addProperty("cancelled", findings.cancelled());
        json.add("error", Json.orNull(failure, JsonPrimitive::new));
        return json;
    }

    private static JsonObject json(Found found) {
        Optional<BusConfig> speed = Optional.of(found.board().bus()).filter(bus -> found.isSpeedKnown());
        JsonObject json = new JsonObject();
        Json.addType(json, found.board().type());
        json.add("address", Json.orNull(found.address().stream().boxed().findAny(), JsonPrimitive::new));
        json.add("baud", Json.orNull(speed.map(BusConfig::baud), JsonPrimitive::new));
        json.add("parity", Json.orNull(speed.map(bus -> bus.parity().getLiteral()), JsonPrimitive::new));
        json.addProperty("echo", found.board().bus().echo());
        json.addProperty("detail", found.detail());
        return json;
    }
}
