package org.boardwright.cli.download;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boardwright.cli.base.BoardOption;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.FormatOption;
import org.boardwright.cli.base.Json;
import org.boardwright.cli.base.PathOption;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.base.ValidProject;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.download.Outcome;
import org.boardwright.core.download.SignOffs;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "signoff",
        description = "Record that a board's steps by hand are done. Opens no port.",
        footer = "  boardwright signoff examples/brickworks --board pumps")
public final class SignoffCommand extends Subcommand {
    @Mixin
    PathOption path = new PathOption();

    @Mixin
    BoardOption board = new BoardOption();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    protected int run(Context context) throws Failure, StoreException {
        ValidProject project = path.loadValid(context);
        List<BoardConfig> boards = board.choose(project.site());
        if (!board.isGiven()) {
            throw Failure.usage("name the board whose steps are done with --board; the project has "
                    + BoardOption.listed(boards.stream().map(BoardConfig::name).toList()));
        }
        Drivers drivers = context.drivers();
        Map<String, List<Outcome>> signed = new LinkedHashMap<>();
        for (BoardConfig each : boards) {
            List<Outcome> steps = SignOffs.signOffOpen(each, drivers, project.store());
            signed.put(each.name(), steps);
            if (!format.isJson()) {
                context.terminal().print(text(each, steps));
            }
        }
        if (format.isJson()) {
            context.terminal().print(Json.pretty(json(signed)));
        }
        return ExitStatus.DONE;
    }

    @Override
    protected boolean printsJson() {
        return format.isJson();
    }

    private static List<String> text(BoardConfig board, List<Outcome> steps) {
        if (steps.isEmpty()) {
            return List.of(board.name() + " has no open step by hand.");
        }
        List<String> lines = new ArrayList<>(
                List.of("Signed off " + Texts.count(steps.size(), "step") + " by hand for " + board.name() + ":"));
        steps.forEach(step -> lines.add("  " + Texts.safe(step.setting().label()) + ": " + SettingsText.change(step)));
        return lines;
    }

    private static JsonObject json(Map<String, List<Outcome>> signed) {
        JsonObject json = new JsonObject();
        json.add("boards", Json.array(List.copyOf(signed.keySet()), name -> {
            JsonObject board = new JsonObject();
            board.addProperty("name", name);
            board.add("signedOff", Json.array(signed.get(name), SignoffCommand::step));
            return board;
        }));
        return json;
    }

    private static JsonObject step(Outcome outcome) {
        JsonObject json = new JsonObject();
        json.addProperty("key", outcome.setting().key());
        json.addProperty("label", outcome.setting().label());
        json.add("inFile", Json.value(outcome.setting().value()));
        return json;
    }
}
