package org.boardwright.cli.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.boardwright.cli.terminal.Colours;
import org.boardwright.cli.terminal.Texts;
import org.boardwright.core.compare.BoardChange;
import org.boardwright.core.compare.SettingChange;
import org.boardwright.core.compare.SiteChanges;
import org.boardwright.model.BoardConfig;

/** A comparison for people. */
final class DiffText {
    private static final String INDENT = "    ";

    private DiffText() {}

    static String of(State before, State after, SiteChanges changes, Colours colours) {
        List<String> lines = new ArrayList<>(List.of(Texts.safe(before.title() + " → " + after.title()), ""));
        for (BoardChange change : changes.boards()) {
            lines.addAll(board(change, colours));
            lines.add("");
        }
        if (!changes.project().isEmpty()) {
            lines.add(colours.bold("In the project only"));
            lines.addAll(Texts.columns(
                    "  ",
                    changes.project().stream()
                            .map(change -> List.of(
                                    change.subject(),
                                    Texts.safe(change.label()),
                                    arrow(change.shownBefore(), change.shownAfter())))
                            .toList()));
            lines.add("");
        }
        lines.add(changes.summary());
        return String.join("\n", lines);
    }

    /** The settings stand under what they need, since that is how the work on site divides. */
    private static List<String> board(BoardChange change, Colours colours) {
        BoardConfig board = change.board();
        String fate =
                switch (change.kind()) {
                    case ADDED -> colours.green(", added");
                    case REMOVED -> colours.red(", removed") + ": the board keeps its settings";
                    case CHANGED -> "";
                };
        List<String> lines = new ArrayList<>(List.of(colours.bold(board.name()) + " ("
                + board.type().title() + " on " + board.bus().name() + ")" + fate));
        change.settings().stream()
                .collect(Collectors.groupingBy(SettingChange::consequence, LinkedHashMap::new, Collectors.toList()))
                .forEach((consequence, settings) -> {
                    lines.add("  " + colours.yellow(consequence + ":"));
                    lines.addAll(Texts.columns(
                            INDENT,
                            settings.stream()
                                    .map(setting -> row(setting, change.kind()))
                                    .toList()));
                });
        return lines;
    }

    private static List<String> row(SettingChange setting, BoardChange.Kind kind) {
        String values = kind == BoardChange.Kind.ADDED
                ? Texts.safe(setting.shownAfter())
                : arrow(setting.shownBefore(), setting.shownAfter());
        return List.of(Texts.safe(setting.label()), values);
    }

    private static String arrow(String before, String after) {
        return Texts.safe(before + " → " + after);
    }
}
