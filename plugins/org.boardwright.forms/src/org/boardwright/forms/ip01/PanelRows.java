package org.boardwright.forms.ip01;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Slot;
import org.boardwright.forms.pages.StatementForm;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.Names;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Signal;

/** The fields for what the IP01's two rows show. */
final class PanelRows {
    /** No board can have this name. */
    private static final String FIXED_TEXT = "\"";

    private final Map<String, List<String>> signalsByBoard = new LinkedHashMap<>();

    PanelRows(Subject panel) {

        panel.blocks()
                .filter(block -> block instanceof Board board && !board.isTemplate())
                .forEach(board -> signalsByBoard.put(
                        board.getName(),
                        Catalogue.measuredSignals((Board) board).stream()
                                .map(Signal::getName)
                                .toList()));
        signalsByBoard.values().removeIf(List::isEmpty);
    }

    List<Cell> fields(StatementForm row, String title) {
        Slot slot = row.slots().get(0);
        String board = source(slot.text());
        List<Option> signals = signalsByBoard.entrySet().stream()
                .filter(entry -> Names.same(entry.getKey(), board))
                .flatMap(entry -> entry.getValue().stream())
                .map(signal -> new Option(board + "." + signal, signal))
                .toList();
        boolean fixed = slot.has(Part.TEXT);
        boolean live = slot.has(Part.SHOWS);
        return row.labelled(Part.TEXT, title + " text")
                .changing(Part.TEXT, (any, input) -> input.onlyIf(fixed)
                        .writing((old, value) -> Optional.of(old.with(Part.TEXT, value.isEmpty() ? "\"\"" : value))))
                .labelled(Part.BLINK, title + " blinks")
                .changing(Part.BLINK, (any, input) -> input.onlyIf(fixed))
                .labelled(Part.SHOWS, title + " signal")
                .changing(Part.SHOWS, (any, input) -> input.offering(signals).onlyIf(live))
                .labelled(Part.DECIMALS, title + " decimals")
                .changing(Part.DECIMALS, (any, input) -> input.offering(
                                Option.noneOr("as the fixed dot says, or 0", input.options()))
                        .onlyIf(live))
                .fields(Subject.property(title + " row shows", "", content(signalsByBoard)));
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
