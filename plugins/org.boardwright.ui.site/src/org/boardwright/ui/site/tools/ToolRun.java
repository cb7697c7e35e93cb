package org.boardwright.ui.site.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.boardwright.core.commission.SiteException;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.SampleCsv;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.tools.ToolCall;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.ExportDialog;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.StepPanel;

/** One run of a tool: putting the board in the mode that it needs, the tool's own instructions, and its result. */
record ToolRun(
        DialogFrame frame,
        OpenSite.Source source,
        BoardConfig board,
        Tool tool,
        Map<String, String> arguments,
        boolean simulated,
        Choice back) {

    /** The folder is where a history is saved unless the user names another. */
    void begin(Path folder) {
        detour().ifPresentOrElse(
                        detour -> {
                            turn();
                            StepPanel.show(StepPanel.page(frame.body()), detour.before());
                            frame.offer(List.of(), List.of(back, new Choice("&Done, Go On >", () -> run(folder))));
                        },
                        () -> run(folder));
    }

    private void run(Path folder) {
        turn();
        frame.offer(List.of(), List.of(back));
        ToolInstructions instructions = new ToolInstructions(frame);
        frame.run(
                tool.title(),
                progress -> call(instructions.operator(board.name(), progress)),
                result -> {
                    end(Notice.good(result.message()));
                    if (!result.history().isEmpty()) {
                        showHistory(result.history(), folder);
                    }
                },
                message -> end(Notice.error(message)));
    }

    private Tool.Result call(Tool.Operator operator) throws SiteException, ToolCall.RefusedException {
        OpenSite open = source.load();
        BoardConfig now = open.board(board.name());
        try {
            return ToolCall.of(Engine.drivers(), now, tool.id(), arguments)
                    .run(open.site(), Engine.lines(simulated), operator);
        } catch (LinkException failure) {
            throw new SiteException(Failures.sentence(now, failure));
        } catch (CancellationException stopped) {
            throw new SiteException(("Stopped. " + Objects.requireNonNullElse(stopped.getMessage(), "")).strip());
        }
    }

    /** However the tool ended, the board must not be left in the mode that it needed. */
    private void end(Notice notice) {
        turn();
        frame.notices().show(notice);
        detour().ifPresent(detour -> StepPanel.show(StepPanel.page(frame.body()), detour.after()));
    }

    private void showHistory(List<Tool.Series> history, Path folder) {
        LogPane.show(frame.body(), history);
        Path proposal = folder.resolve(board.name() + (simulated ? "-simulated-" : "-") + tool.id() + ".csv");
        Choice save = new Choice(
                "Save as &CSV…",
                () -> ExportDialog.open(
                        "Save as CSV",
                        "One row for each value, with its time in UTC.",
                        proposal,
                        progress -> SampleCsv.of(board.name(), history)));
        frame.offer(List.of(save), List.of(back));
    }

    private Optional<Tool.Detour> detour() {
        return simulated ? Optional.empty() : Engine.drivers().of(board.type()).detour(tool, board);
    }

    private void turn() {
        frame.page(
                tool.title(),
                board.name() + " on "
                        + (simulated ? "a simulated line" : board.bus().port()));
    }
}
