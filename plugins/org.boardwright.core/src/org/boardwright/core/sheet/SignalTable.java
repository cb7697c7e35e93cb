package org.boardwright.core.sheet;

import static org.boardwright.core.sheet.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Terminal;
import org.boardwright.core.loop.LoopState;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.CheckResult;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.PlantName;

/** A board's I/O list, to be laid beside the plant's drawings. */
final class SignalTable {
    private static final List<String> COLUMNS =
            List.of("Tag", "Description", "Terminal", "Type", "Range or state", "Loop check");

    private SignalTable() {}

    static Html of(BoardConfig board, List<Terminal> terminals, List<LoopState> loops) {
        Map<String, LoopState> bySignal = loops.stream()
                .collect(Collectors.toMap(state -> state.loop().signal(), state -> state, (first, again) -> first));
        return Html.table(
                "table.signals",
                COLUMNS,
                terminals.stream()
                        .map(terminal -> row(
                                terminal,
                                board.plantName(terminal.signal()),
                                Optional.ofNullable(bySignal.get(terminal.signal()))))
                        .toList());
    }

    static Tone tone(LoopState state) {
        return state.result().equals(Optional.of(CheckResult.FAIL))
                ? Tone.WRONG
                : state.isOpen() ? Tone.OPEN : Tone.DONE;
    }

    private static Html row(Terminal terminal, PlantName name, Optional<LoopState> loop) {
        return tag(
                "tr",
                tag("td.name", name.tag()),
                tag(
                        "td",
                        tag("div", name.description()),
                        tag(name.description().isBlank() ? "div" : "div.aside", terminal.signal())),
                Html.cells(List.of(terminal.place(), terminal.type(), terminal.detail())),
                tag("td", loop.map(SignalTable::check).orElse(tag("span.aside", "not in use"))));
    }

    private static Html value(String lead, String text) {
        return text.isEmpty() ? Html.NOTHING : tag("div", lead + text);
    }

    private static Html check(LoopState state) {
        List<Html> lines = new ArrayList<>(List.of(tag("div." + tone(state).style(), state.words())));
        if (state.check().isPresent()) {
            BoardRecord.Check check = state.check().get();
            lines.add(value("expected ", check.action().expected()));
            lines.add(value("read ", check.action().reading()));
            lines.add(tag("div.remark", check.action().remark()));
            lines.add(tag("div.aside", check.stamp().whole()));
        }
        return tag("div.check", Html.tickBox(!state.isOpen()), tag("div.words", Html.all(lines)));
    }
}
