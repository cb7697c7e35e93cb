package org.boardwright.cli.tools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boardwright.cli.base.Context;
import org.boardwright.cli.base.ExitStatus;
import org.boardwright.cli.base.Failure;
import org.boardwright.cli.base.ReachOptions;
import org.boardwright.cli.base.Subcommand;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Simulator;
import org.boardwright.core.store.StoreException;
import org.boardwright.core.tools.ToolCall;
import org.boardwright.json.ToolJson;
import org.boardwright.model.BoardConfig;
import picocli.CommandLine.Mixin;

/** Runs a tool on each chosen board that has it. A board that fails does not stop the others. */
public abstract class ToolCommand extends Subcommand {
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

    protected void report(List<ToolCall.Ending> all, Context context) throws Failure {
        if (printsJson()) {
            context.print(ToolJson.of(all));
        } else {
            all.forEach(each -> each.result()
                    .ifPresent(result -> context.print(each.board().name() + ": " + Texts.safe(result.message()))));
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
        List<ToolCall.Ending> all = new ArrayList<>();
        calls.forEach((board, call) -> all.add(call.attempt(
                boards.site(),
                boards.lines(),
                new TerminalOperator(context.terminal(), board.name(), isUnattended()))));
        report(all, context);
        all.forEach(each -> each.failure().ifPresent(failure -> context.note("boardwright: " + Texts.safe(failure))));
        return all.stream().allMatch(each -> each.failure().isEmpty()) ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private static boolean offers(Driver driver, String toolId) {
        return driver.tools().stream().anyMatch(tool -> tool.id().equals(toolId));
    }
}
