package org.boardwright.core.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.Attachment;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.line.Lease;
import org.boardwright.core.line.Lines;
import org.boardwright.core.line.SimulatedLines;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Names;
import org.boardwright.model.Site;

/** A tool with arguments that suit one board. Making one opens no port. */
public final class ToolCall {
    private static final int MOST_CHOICES_SHOWN = 30;

    /** The board has no such tool, or an argument does not suit it. The message says what would. */
    public static final class RefusedException extends Exception {
        RefusedException(String message) {
            super(message);
        }
    }

    /** What a tool gave for one board, or why it failed. */
    public record Ending(BoardConfig board, Optional<Tool.Result> result, Optional<String> failure) {}

    private final Drivers drivers;
    private final BoardConfig board;
    private final Tool tool;
    private final Map<String, String> arguments;

    private ToolCall(Drivers drivers, BoardConfig board, Tool tool, Map<String, String> arguments) {
        this.drivers = drivers;
        this.board = board;
        this.tool = tool;
        this.arguments = Map.copyOf(arguments);
    }

    /** A blank argument counts as left out. Choices take any letter case, and reach the driver as it spells them. */
    public static ToolCall of(Drivers drivers, BoardConfig board, String toolId, Map<String, String> arguments)
            throws RefusedException {
        Tool tool = drivers.of(board.type()).tools().stream()
                .filter(offered -> offered.id().equals(toolId))
                .findFirst()
                .orElseThrow(() -> new RefusedException(board.name() + ": the "
                        + board.type().title() + " has no tool '" + toolId + "'; choose another board"));
        for (String id : arguments.keySet()) {
            if (tool.parameters().stream().noneMatch(parameter -> parameter.id().equals(id))) {
                throw new RefusedException(board.name() + ": '" + toolId + "' takes no '" + id + "'; leave it out");
            }
        }
        Map<String, String> checked = new HashMap<>();
        for (Tool.Parameter parameter : tool.parameters()) {
            String given = arguments.getOrDefault(parameter.id(), "").strip();
            if (!given.isEmpty() || parameter.required()) {
                checked.put(parameter.id(), check(board, parameter, given));
            }
        }
        return new ToolCall(drivers, board, tool, checked);
    }

    public Tool tool() {
        return tool;
    }

    /**
     * Blocks, and has the line alone until the tool ends, also while it waits for the operator.
     *
     * @throws CancellationException if the operator cancelled before anything was sent
     */
    public Tool.Result run(Site site, Lines lines, Tool.Operator operator) throws LinkException {
        Optional<Tool.Detour> detour = drivers.of(board.type()).detour(tool, board);
        if (detour.isEmpty() || !(lines instanceof SimulatedLines simulation)) {
            return runOnLine(site, lines, operator);
        }
        simulation.follow(board, detour.get().before());
        try {
            return runOnLine(site, lines, operator);
        } finally {
            simulation.follow(board, detour.get().after());
        }
    }

    /** As {@link #run}, for one of several boards: a failure is an ending like any other. */
    public Ending attempt(Site site, Lines lines, Tool.Operator operator) {
        try {
            return new Ending(board, Optional.of(run(site, lines, operator)), Optional.empty());
        } catch (LinkException failure) {
            return new Ending(board, Optional.empty(), Optional.of(Failures.sentence(board, failure)));
        } catch (CancellationException cancelled) {
            String state = cancelled.getMessage() == null ? "" : ". " + cancelled.getMessage();
            return new Ending(board, Optional.empty(), Optional.of(board.name() + ": cancelled" + state));
        }
    }

    private Tool.Result runOnLine(Site site, Lines lines, Tool.Operator operator) throws LinkException {
        Attachment attachment = new Attachment(lines.neighbours(site, board), Optional.of(board));
        try (Lease lease = lines.lease(board)) {
            return lease.use(link -> {
                if (operator.isCancelled()) {
                    throw new CancellationException();
                }
                return drivers.of(board.type()).attach(link, attachment).run(tool, board, arguments, operator);
            });
        }
    }

    private static String check(BoardConfig board, Tool.Parameter parameter, String given) throws RefusedException {
        List<String> choices = parameter.choices().apply(board);
        if (choices.isEmpty() && !given.isEmpty() && parameter.fits().test(given)) {
            return given;
        }
        String cause = given.isEmpty()
                ? "'" + parameter.id() + "' is missing"
                : "'" + given + "' does not suit '" + parameter.id() + "'";
        String remedy = choices.isEmpty()
                ? "it takes: " + parameter.label()
                : "choose from " + choices.stream().limit(MOST_CHOICES_SHOWN).collect(Collectors.joining(", "))
                        + (choices.size() > MOST_CHOICES_SHOWN ? ", …" : "");
        return choices.stream()
                .filter(choice -> Names.same(choice, given))
                .findFirst()
                .orElseThrow(() -> new RefusedException(board.name() + ": " + cause + "; " + remedy));
    }
}
