package org.boardwright.ui.site.tools;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.boardwright.core.download.Failures;
import org.boardwright.core.driver.SampleCsv;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.tools.ToolCall;
import org.boardwright.link.LinkException;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.engine.BoardPicker;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.engine.SiteException;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.ExportDialog;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.boardwright.ui.site.kit.Words;
import org.boardwright.ui.site.ports.LineChoice;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Chooses one of a board's tools, asks for its parameters and runs it. */
public final class ToolDialog {
    private static final String ALL = "(all)";

    private final DialogFrame frame = new DialogFrame("Board Tools", 980, 640);
    private final OpenSite.Source source;
    private final Map<String, Combo> fields = new HashMap<>();
    private Optional<String> toolId;

    private ToolDialog(OpenSite.Source source, Optional<String> toolId) {
        this.source = source;
        this.toolId = toolId;
    }

    public static void open(OpenSite.Source source, Optional<String> board, Optional<String> toolId) {
        ToolDialog dialog = new ToolDialog(source, toolId);
        BoardPicker.open(
                dialog.frame,
                source,
                board,
                each -> !toolsOf(each).isEmpty(),
                "No board of this project has tools.",
                dialog::choose);
    }

    public static List<Tool> toolsOf(BoardConfig board) {
        return Engine.drivers().all().stream()
                .filter(driver -> driver.family() == board.family())
                .flatMap(driver -> driver.tools().stream())
                .toList();
    }

    private void choose(OpenSite open, BoardConfig board) {
        frame.page(
                "Tools for " + board.name(),
                "The " + board.family().title() + " on " + board.bus().port() + ".");
        Composite halves = Controls.fill(Controls.grid(frame.body(), 2));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(24, 0).applyTo(halves);
        Composite left = Controls.grid(halves, 1);
        GridDataFactory.fillDefaults().grab(false, true).hint(290, 1).applyTo(left);
        RowTree<Tool> tools = new RowTree<>(left, SWT.BORDER, new RowTree.Column("Tool", 1));
        tools.show(
                toolsOf(board).stream().map(tool -> Row.of(tool, tool.title())).toList());
        Composite right = Controls.fill(Controls.grid(halves, 1));
        Composite details = Controls.fill(Controls.grid(right, 1));
        LineChoice line = new LineChoice(right, frame);
        tools.onSelection(() -> tools.selected().ifPresent(tool -> describe(details, tool, board)));
        tools.select(tool -> true);
        tools.select(tool -> toolId.equals(Optional.of(tool.id())));
        frame.offer(List.of(), List.of(new Choice("&Run", () -> tools.selected()
                .ifPresent(tool -> run(open, board, tool, line.isSimulated())))));
    }

    private void describe(Composite details, Tool tool, BoardConfig board) {
        Controls.empty(details);
        fields.clear();
        frame.notices().clear();
        Controls.heading(details, tool.title());
        Controls.paragraph(details, tool.description());
        Composite form = Controls.grid(details, 2);
        for (Tool.Parameter parameter : tool.parameters()) {
            List<String> choices = parameter.choices().apply(board);
            Combo field = Controls.combo(
                    form,
                    Ui.plain(Words.capitalised(parameter.label())) + ":",
                    choices.isEmpty() ? SWT.DROP_DOWN : SWT.READ_ONLY);
            field.setItems(choices.toArray(String[]::new));
            if (!parameter.required() && !choices.isEmpty()) {
                field.add(ALL, 0);
            }
            field.select(0);
            fields.put(parameter.id(), field);
        }
        frame.layout();
    }

    private void run(OpenSite open, BoardConfig board, Tool tool, boolean simulated) {
        Map<String, String> arguments = fields.entrySet().stream()
                .filter(field -> !field.getValue().getText().equals(ALL))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> field.getValue().getText()));
        try {
            ToolCall.of(Engine.drivers(), board, tool.id(), arguments);
        } catch (ToolCall.RefusedException refusal) {
            frame.notices().show(Notice.error(refusal.getMessage()));
            return;
        }
        if (tool.changesBoard()
                && !simulated
                && !Controls.confirm(
                        frame.shell(),
                        tool.title(),
                        "This changes " + board.name() + " on " + board.bus().port() + ".\n\n" + tool.description(),
                        "Run")) {
            return;
        }
        toolId = Optional.of(tool.id());
        frame.page(
                tool.title(),
                board.name() + " on "
                        + (simulated ? "a simulated line" : board.bus().port()));
        frame.offer(List.of(), List.of(new Choice("< &Tools", () -> choose(open, board))));
        Guide guide = new Guide(frame);
        frame.run(
                tool.title(),
                progress -> call(board.name(), tool, arguments, simulated, guide.operator(board.name(), progress)),
                result -> {
                    guide.clear();
                    show(open, board, result, simulated);
                },
                message -> {
                    guide.clear();
                    frame.notices().show(Notice.error(message));
                });
    }

    private Tool.Result call(
            String name, Tool tool, Map<String, String> arguments, boolean simulated, Tool.Operator operator)
            throws SiteException, ToolCall.RefusedException {
        OpenSite open = source.load();
        BoardConfig board = open.board(name);
        try {
            return ToolCall.of(Engine.drivers(), board, tool.id(), arguments)
                    .run(open.site(), Engine.lines(simulated), operator);
        } catch (LinkException failure) {
            throw new SiteException(Failures.sentence(board, failure));
        } catch (CancellationException stopped) {
            return Tool.Result.of("Stopped before the end.");
        }
    }

    private void show(OpenSite open, BoardConfig board, Tool.Result result, boolean simulated) {
        frame.notices().show(Notice.hint(Words.capitalised(result.message())));
        if (!result.history().isEmpty()) {
            HistoryPane.show(frame.body(), result.history());
            Path proposal =
                    open.project().folder().resolve(board.name() + (simulated ? "-simulated" : "") + "-log.csv");
            frame.offer(
                    List.of(new Choice(
                            "Save as &CSV…",
                            () -> ExportDialog.open(
                                    "Save as CSV",
                                    "One row for each value, with its time in UTC.",
                                    proposal,
                                    progress -> SampleCsv.of(board.name(), result.history())))),
                    List.of(new Choice("< &Tools", () -> choose(open, board))));
        }
    }
}
