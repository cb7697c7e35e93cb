package org.boardwright.cli.tools;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.Json;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.store.StoreException;
import org.boardwright.core.tools.ToolCall;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import picocli.CommandLine.Mixin;

/** Runs a tool on each chosen board that has it. A board that fails does not stop the others. */
public abstract class ToolCommand extends Subcommand {
    /** What a tool gave for one board, or why it failed. */
    public record Finished(BoardConfig board, Optional<Tool.Result> result, Optional<String> failure) {}

    @Mixin
    protected ReachOptions reach = new ReachOptions();

    protected abstract String toolId() throws Failure;

    protected Map<String, String> arguments(BoardConfig board) {
        return Map.of();
    }

    /** Which of the boards that have the tool it runs on. */
    protected List<BoardConfig> narrow(List<BoardConfig> boards, boolean simulated) throws Failure {
        return boards;
    }

    /** Whether the user has agreed to every step beforehand. */
    protected boolean isUnattended() {
        return false;
    }

    protected void report(List<Finished> all, Context context) throws Failure {
        if (printsJson()) {
            context.terminal().print(Json.pretty(json(all, result -> new JsonObject())));
        } else {
            all.forEach(each -> each.result().ifPresent(result -> context.terminal()
                    .print(each.board().name() + ": " + Texts.safe(result.message()))));
        }
    }

    @Override
    protected final int run(Context context) throws Failure, StoreException {
        String id = toolId();
        ReachOptions.Reach boards = reach.reach(context, Simulator.Start.COMMISSIONED);
        List<BoardConfig> able = boards.boards().stream()
                .filter(board -> reach.namesBoards() || offers(boards.drivers().of(board.type()), id))
                .toList();
        if (able.isEmpty()) {
            String owners = boards.drivers().all().stream()
                    .filter(driver -> offers(driver, id))
                    .map(driver -> driver.type().title() + "'s")
                    .collect(Collectors.joining(" and the "));
            throw Failure.usage("no board of this project has the tool '" + id + "'; it is the " + owners);
        }
        // Every call is checked before the first port opens.
        Map<BoardConfig, ToolCall> calls = new LinkedHashMap<>();
        for (BoardConfig board : narrow(able, boards.simulation().isPresent())) {
            try {
                calls.put(board, ToolCall.of(boards.drivers(), board, id, arguments(board)));
            } catch (ToolCall.RefusedException refusal) {
                throw Failure.usage(refusal.getMessage());
            }
        }
        List<Finished> all = new ArrayList<>();
        calls.forEach((board, call) -> all.add(attempt(board, call, boards, context)));
        report(all, context);
        all.forEach(each ->
                each.failure().ifPresent(failure -> context.terminal().note("boardwright: " + Texts.safe(failure))));
        return all.stream().allMatch(each -> each.failure().isEmpty()) ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    /** The function gives the members that a command adds for a result. */
    protected static JsonObject json(List<Finished> all, Function<Tool.Result, JsonObject> details) {
        JsonObject json = new JsonObject();
        json.add("boards", Json.array(all, each -> {
            JsonObject board = new JsonObject();
            board.addProperty("name", each.board().name());
            board.add("message", Json.orNull(each.result().map(Tool.Result::message), JsonPrimitive::new));
            board.add("failure", Json.orNull(each.failure(), JsonPrimitive::new));
            each.result().ifPresent(result -> board.asMap()
                    .putAll(details.apply(result).asMap()));
            return board;
        }));
        return json;
    }

    private static boolean offers(Driver driver, String toolId) {
        return driver.tools().stream().anyMatch(tool -> tool.id().equals(toolId));
    }

    private Finished attempt(BoardConfig board, ToolCall call, ReachOptions.Reach boards, Context context) {
        try {
            Tool.Result result = call.run(
                    boards.site(),
                    boards.lines(),
                    new TerminalOperator(context.terminal(), board.name(), isUnattended()));
            return new Finished(board, Optional.of(result), Optional.empty());
        } catch (LinkException failure) {
            return new Finished(board, Optional.empty(), Optional.of(Failures.sentence(board, failure)));
        } catch (CancellationException cancelled) {
            String state = Optional.ofNullable(cancelled.getMessage())
                    .map(message -> ". " + message)
                    .orElse("");
            return new Finished(board, Optional.empty(), Optional.of(board.name() + ": cancelled" + state));
        }
    }
}
