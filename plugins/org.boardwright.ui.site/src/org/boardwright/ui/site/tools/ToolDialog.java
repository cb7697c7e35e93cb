package org.boardwright.ui.site.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.boardwright.core.driver.Tool;
import org.boardwright.core.tools.ToolCall;
import org.boardwright.model.BoardConfig;
import org.boardwright.ui.help.Topic;
import org.boardwright.ui.kit.Ui;
import org.boardwright.ui.site.engine.BoardPicker;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.site.engine.OpenSite;
import org.boardwright.ui.site.kit.Choice;
import org.boardwright.ui.site.kit.Controls;
import org.boardwright.ui.site.kit.DialogFrame;
import org.boardwright.ui.site.kit.Notice;
import org.boardwright.ui.site.kit.Row;
import org.boardwright.ui.site.kit.RowTree;
import org.boardwright.ui.site.ports.LineChoice;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Chooses one of a board's tools and asks for its parameters. */
public final class ToolDialog {
    private static final String ALL = "(all)";

    private final DialogFrame frame = new DialogFrame("Board Tools", Topic.TOOLS, 980, 640);
    private final OpenSite.Source source;
    private final Map<String, Supplier<String>> fields = new HashMap<>();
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
                .filter(driver -> driver.type() == board.type())
                .flatMap(driver -> driver.tools().stream())
                .toList();
    }

    private void choose(OpenSite open, BoardConfig board) {
        frame.page(
                "Tools for " + board.name(),
                "The " + board.type().title() + " on the bus " + board.bus().name() + ".");
        Composite halves = Controls.fill(Controls.grid(frame.body(), 2));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(24, 0).applyTo(halves);
        RowTree<Tool> tools = new RowTree<>(Controls.column(halves, 320), SWT.BORDER, new RowTree.Column("Tool", 1));
        tools.show(
                toolsOf(board).stream().map(tool -> Row.of(tool, tool.title())).toList());
        Composite right = Controls.fill(Controls.grid(halves, 1));
        Composite details = Controls.grid(right, 1);
        LineChoice line = new LineChoice(right, frame);
        Optional<String> wanted = toolId;
        tools.onSelection(() -> tools.selected().ifPresent(tool -> describe(details, tool, board)));
        tools.select(tool -> true);
        tools.select(tool -> wanted.equals(Optional.of(tool.id())));
        frame.offer(List.of(), List.of(new Choice("&Run", () -> tools.selected()
                .ifPresent(tool -> run(open, board, tool, line.isSimulated())))));
    }

    private void describe(Composite details, Tool tool, BoardConfig board) {
        toolId = Optional.of(tool.id());
        Controls.empty(details);
        fields.clear();
        frame.notices().clear();
        GridLayoutFactory.fillDefaults()
                .extendedMargins(0, 0, 0, 16)
                .spacing(0, 8)
                .applyTo(details);
        Controls.heading(details, tool.title());
        Controls.paragraph(details, tool.description());
        tool.parameters().forEach(parameter -> fields.put(parameter.id(), field(details, parameter, board)));
        frame.layout();
    }

    private static Supplier<String> field(Composite parent, Tool.Parameter parameter, BoardConfig board) {
        String caption = Ui.plain(parameter.label()) + ":";
        List<String> choices = parameter.choices().apply(board);
        if (choices.isEmpty()) {
            return Controls.text(parent, caption)::getText;
        }
        Combo combo = Controls.combo(parent, caption, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        if (!parameter.required()) {
            combo.add(ALL, 0);
        }
        combo.select(0);
        return () -> combo.getText().equals(ALL) ? "" : combo.getText();
    }

    private void run(OpenSite open, BoardConfig board, Tool tool, boolean simulated) {
        Map<String, String> arguments = new HashMap<>();
        fields.forEach((id, field) -> arguments.put(id, field.get()));
        try {
            ToolCall.of(Engine.drivers(), board, tool.id(), arguments);
        } catch (ToolCall.RefusedException refusal) {
            frame.notices().show(Notice.error(refusal.getMessage()));
            return;
        }
        if (simulated
                || !tool.changesBoard()
                || Ui.confirm(
                        frame.shell(),
                        tool.title(),
                        "This changes " + board.name() + " on " + board.bus().port() + ".\n\n" + tool.description(),
                        "Go On")) {
            new ToolRun(
                            frame,
                            source,
                            board,
                            tool,
                            arguments,
                            simulated,
                            new Choice("< &Tools", () -> choose(open, board)))
                    .begin(open.project().folder());
        }
    }
}
