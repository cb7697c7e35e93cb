package org.boardwright.core.sheet;

import static org.boardwright.core.sheet.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Route;
import org.boardwright.core.loop.LoopState;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Phrases;

/**
 * A line of the list of what is still open at a board.
 *
 * @param count how many settings, steps or checks it stands for
 * @param what such as "3 loop checks not checked"
 * @param which their names; empty where they are all that the board has
 */
record OpenItem(Tone tone, int count, String what, String which) {
    /** The board's own pages have the rest. What went wrong is always named in full. */
    private static final int MOST_NAMED = 8;

    /** The words that things of one kind share. */
    private record State(Tone tone, String words) {}

    private record Thing(State state, String name) {}

    static OpenItem unfinished(BoardRecord.LastDownload last) {
        return new OpenItem(
                Tone.WRONG,
                1,
                "last download " + last.verdict().id(),
                last.stamp().whole());
    }

    /** What went wrong comes first. */
    static List<OpenItem> of(BoardConfig board, List<RecordedResult> results, List<LoopState> loops) {
        List<OpenItem> items = new ArrayList<>();
        Map<String, List<RecordedResult>> byKind = results.stream()
                .collect(Collectors.groupingBy(OpenItem::kind, LinkedHashMap::new, Collectors.toList()));
        for (String kind : List.of("setting", "output", "step")) {
            items.addAll(of(kind, byKind.getOrDefault(kind, List.of()), OpenItem::thing));
        }
        items.addAll(of("loop", loops, state -> thing(board, state)));
        items.sort(Comparator.comparing(OpenItem::tone).reversed());
        return items;
    }

    Html cells() {
        return Html.all(tag("td", tag("span." + tone.style(), what)), tag("td", which));
    }

    private static <T> List<OpenItem> of(String noun, List<T> all, Function<T, Thing> describe) {
        List<OpenItem> items = new ArrayList<>();
        all.stream()
                .map(describe)
                .filter(thing -> thing.state().tone() != Tone.DONE)
                .collect(Collectors.groupingBy(
                        Thing::state, LinkedHashMap::new, Collectors.mapping(Thing::name, Collectors.toList())))
                .forEach((state, names) -> items.add(new OpenItem(
                        state.tone(),
                        names.size(),
                        Phrases.count(names.size(), noun) + " " + state.words(),
                        named(names, state.tone(), all.size()))));
        return items;
    }

    private static String named(List<String> names, Tone tone, int of) {
        if (tone == Tone.WRONG || names.size() <= MOST_NAMED) {
            return String.join("; ", names);
        }
        return names.size() == of
                ? "all"
                : String.join("; ", names.subList(0, MOST_NAMED)) + "; and " + (names.size() - MOST_NAMED) + " more";
    }

    private static String kind(RecordedResult result) {
        return result.isStep() ? "step" : result.setting().route() instanceof Route.Output ? "output" : "setting";
    }

    private static Thing thing(RecordedResult result) {
        return new Thing(
                new State(result.tone(), (result.isStep() ? "by hand " : "") + result.words()),
                result.setting().label());
    }

    private static Thing thing(BoardConfig board, LoopState state) {
        String signal = state.loop().signal();
        String tag = board.plantName(signal).tag();
        String remark = state.check().map(check -> check.action().remark()).orElse("");
        return new Thing(
                new State(SignalTable.tone(state), state.words()),
                (tag.isBlank() ? signal : tag) + (remark.isBlank() ? "" : " (" + remark + ")"));
    }
}
