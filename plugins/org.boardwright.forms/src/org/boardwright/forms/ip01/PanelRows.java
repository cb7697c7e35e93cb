package org.boardwright.forms.ip01;

import static org.boardwright.forms.pages.Subject.property;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Slot;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.ip01.Ip01Facts;

/** The fields for what the IP01's two rows show. */
final class PanelRows {
    /** No board can have this name. */
    private static final String FIXED_TEXT = "\"";

    private final Subject panel;
    private final Map<String, List<String>> signalsByBoard = new LinkedHashMap<>();

    PanelRows(Subject panel) {
        this.panel = panel;
        panel.blocks()
                .filter(block -> block instanceof Board board && !board.isTemplate())
                .forEach(board -> signalsByBoard.put(
                        board.getName(),
                        Configuration.of(board).all(Signal.class).stream()
                                .filter(signal -> !(signal instanceof Channel channel
                                        && (channel.isIdle() || channel.getProbe() == Probe.OFF)))
                                .map(Signal::getName)
                                .toList()));
        signalsByBoard.values().removeIf(List::isEmpty);
    }

    Topic topic() {
        return Subject.topic("Rows", "", List.of(row("top", "Top"), row("bottom", "Bottom")));
    }

    private List<Cell> row(String keyword, String title) {
        Slot slot = panel.slots().of(keyword + " \"\"");
        String board = source(slot.text());
        List<Option> signals = signalsByBoard.entrySet().stream()
                .filter(entry -> Names.same(entry.getKey(), board))
                .flatMap(entry -> entry.getValue().stream())
                .map(signal -> new Option(board + "." + signal, signal))
                .toList();
        Input text = Input.text(Part.TEXT)
                .writing((row, value) -> Optional.of(row.with(Part.TEXT, value.isEmpty() ? "\"\"" : value)));
        List<Option> decimals = Option.noneOr(
                "as the fixed dot says, or 0",
                Ip01Facts.DECIMALS.wholeNumbers().mapToObj(Option::plain).toList());
        return panel.fields(
                slot,
                property(title + " row shows", "", content(signalsByBoard)),
                property(
                        title + " text",
                        "Up to " + Ip01Facts.ROW_DIGITS + " digits or letters A to E, with dots.",
                        text.onlyIf(slot.has(Part.TEXT))),
                property(title + " blinks", "", Input.flag(Part.BLINK).onlyIf(slot.has(Part.TEXT))),
                property(
                        title + " signal",
                        "The monitor keeps it up to date while it holds outputs.",
                        Input.choice(Part.SHOWS, signals).onlyIf(slot.has(Part.SHOWS))),
                property(
                        title + " decimals",
                        "",
                        Input.choice(Part.DECIMALS, decimals).onlyIf(slot.has(Part.SHOWS))));
    }

    private static Input content(Map<String, List<String>> signalsByBoard) {
        Stream<Option> boards =
                signalsByBoard.keySet().stream().map(board -> new Option(board, "a signal of " + board));
        List<Option> options = Option.noneOr(
                "nothing",
                Stream.concat(Stream.of(new Option(FIXED_TEXT, "fixed text")), boards)
                        .toList());
        return Input.kind(
                options,
                PanelRows::source,
                (row, source) -> Optional.of(row.with(Optional.ofNullable(signalsByBoard.get(source))
                        .map(signals ->
                                Map.of(Part.TEXT, "", Part.BLINK, "", Part.SHOWS, source + "." + signals.get(0)))
                        .orElse(Map.of(Part.SHOWS, "", Part.DECIMALS, "", Part.TEXT, "\"0\"")))));
    }

    private static String source(StatementText row) {
        return row.get(Part.SHOWS)
                .map(signal -> signal.substring(0, signal.indexOf('.')))
                .orElse(FIXED_TEXT);
    }
}
