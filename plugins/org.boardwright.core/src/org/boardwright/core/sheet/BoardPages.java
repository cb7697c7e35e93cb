package org.boardwright.core.sheet;

import static org.boardwright.core.sheet.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.download.SettingNames;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Table;
import org.boardwright.core.driver.Terminal;
import org.boardwright.core.loop.LoopState;
import org.boardwright.core.loop.LoopStates;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.Verdict;
import org.boardwright.model.BoardConfig;

/** One board's part of the sheet. */
final class BoardPages {
    private static final List<String> RESULT_COLUMNS = List.of("Setting", "Value", "Result then", "Time", "Commit");

    private final BoardConfig board;
    private final Driver driver;
    private final BoardRecord record;
    private final List<RecordedResult> steps;
    private final List<RecordedResult> settings;
    private final List<LoopState> loops;
    private final SettingNames names;

    BoardPages(BoardConfig board, Drivers drivers, BoardRecord record) {
        this.board = board;
        this.driver = drivers.of(board.type());
        this.record = record;
        List<RecordedResult> all = drivers.settings(board).stream()
                .map(setting -> RecordedResult.of(setting, record))
                .toList();
        this.steps = all.stream().filter(RecordedResult::isStep).toList();
        this.settings = all.stream().filter(result -> !result.isStep()).toList();
        this.names = new SettingNames(board);
        this.loops = LoopStates.of(board, drivers, record);
    }

    List<OpenItem> openItems() {
        List<RecordedResult> results =
                Stream.concat(settings.stream(), steps.stream()).toList();
        return Stream.concat(
                        unfinished().map(OpenItem::unfinished).stream(), OpenItem.of(board, results, loops).stream())
                .toList();
    }

    /** The board's name and tag, as a link to its pages. */
    Html link() {
        return Html.all(
                Html.element("a", List.of("href", "#" + anchor()), Html.text(board.name())),
                tag("div.aside", board.plantName().tag()));
    }

    /** The board's row in the table on the first page. */
    Html overview() {
        Html failure = unfinished()
                .map(last -> tag("div.wrong", "last download " + last.verdict().id()))
                .orElse(Html.NOTHING);
        return tag(
                "tr",
                tag("td.name", link()),
                tag(
                        "td",
                        Html.text(board.type().title()),
                        tag("div.aside", board.plantName().description())),
                Html.cells(List.of(board.bus().name(), address())),
                tag("td", failure, counts(settings), asOf()),
                tag("td", counts(steps)),
                tag("td", loopCounts()));
    }

    /** @param page the name of the style for its printed pages */
    Html section(String page) {
        String place = board.type().title() + " on bus " + board.bus().name()
                + (address().isEmpty() ? "" : ", address " + address());
        List<Html> tables = driver.tables(board).stream().map(BoardPages::table).toList();
        return Html.element(
                "section",
                List.of("class", "board", "id", anchor(), "style", "page: " + page),
                tag("h2", Html.text(board.name() + " "), tag("small", place)),
                board.plantName().isEmpty()
                        ? Html.NOTHING
                        : tag("p.plant", board.plantName().text()),
                record.replaced()
                        .map(stamp -> tag(
                                "p.note",
                                "A spare was fitted: " + stamp.whole() + ". Nothing from before that is shown."))
                        .orElse(Html.NOTHING),
                signals(),
                steps(),
                Html.all(tables),
                results());
    }

    /** The counts are of what downloads found in their day. */
    private Html asOf() {
        return record.lastDownload()
                .map(last ->
                        "last download " + last.stamp().when() + last.stamp().ofCommit())
                .or(() -> record.replaced().map(stamp -> "replaced " + stamp.when()))
                .map(words -> tag("div.note", words))
                .orElse(Html.NOTHING);
    }

    private String anchor() {
        return "board-" + board.name();
    }

    private String address() {
        return board.type().addresses().isPresent() ? Integer.toString(board.address()) : "";
    }

    private Optional<BoardRecord.LastDownload> unfinished() {
        return record.lastDownload()
                .filter(last -> last.verdict() == Verdict.FAILED || last.verdict() == Verdict.CANCELLED);
    }

    private static Html counts(List<RecordedResult> results) {
        Map<String, List<RecordedResult>> byWords = results.stream()
                .sorted(Comparator.comparing(RecordedResult::tone))
                .collect(Collectors.groupingBy(RecordedResult::words, LinkedHashMap::new, Collectors.toList()));
        return Html.all(byWords.values().stream()
                .map(alike -> tag(
                        "div." + alike.get(0).tone().style(),
                        alike.size() + " " + alike.get(0).words()))
                .toList());
    }

    private Html loopCounts() {
        Map<Tone, String> words = Map.of(Tone.DONE, "passed", Tone.OPEN, "open", Tone.WRONG, "failed");
        return Html.all(loops.stream()
                .collect(Collectors.groupingBy(SignalTable::tone, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(each -> tag("div." + each.getKey().style(), each.getValue() + " " + words.get(each.getKey())))
                .toList());
    }

    private Html signals() {
        List<Terminal> terminals = driver.terminals(board);
        return Html.all(
                tag("h3", "I/O list"),
                terminals.isEmpty()
                        ? tag("p.note", "The files name no signal of this board, so it has no loop check.")
                        : SignalTable.of(board, terminals, loops));
    }

    private Html steps() {
        List<Html> items = steps.stream().map(this::step).toList();
        return part("Steps by hand", items, tag("ol.steps", Html.all(items)));
    }

    private Html step(RecordedResult step) {
        Route.ByHand how = (Route.ByHand) step.setting().route();
        Html state = step.words().equals(RecordedResult.OPEN)
                ? Html.NOTHING
                : tag(
                        "span.state",
                        tag("span." + step.tone().style(), step.words()),
                        Html.text(step.stamp().map(stamp -> " " + stamp.whole()).orElse("")));
        return tag(
                "li",
                Html.tickBox(step.tone() == Tone.DONE),
                tag(
                        "div.words",
                        tag(
                                "p.what",
                                tag(
                                        "span",
                                        tag("b", step.setting().label() + ": "),
                                        Html.text(step.setting().value().shown()),
                                        tagOf(step.setting())),
                                state),
                        tag("p.how", how.instruction())),
                how.drawing().map(Figures::of).orElse(Html.NOTHING));
    }

    private Html tagOf(Setting setting) {
        String tag = names.of(setting).tag();
        return tag.isBlank() ? Html.NOTHING : tag("span.aside", " · " + tag);
    }

    private static Html table(Table table) {
        List<Html> rows =
                table.rows().stream().map(row -> tag("tr", Html.cells(row))).toList();
        return part(table.title(), rows, Html.table("table", table.columns(), rows));
    }

    /** Defaults that share a result share a row, so that two dozen unused channels do not fill a page. */
    private Html results() {
        List<Html> rows = new ArrayList<>();
        Map<List<Object>, List<RecordedResult>> defaults = new LinkedHashMap<>();
        for (RecordedResult result : settings) {
            Setting setting = result.setting();
            if (setting.implied() && result.tone() != Tone.WRONG) {
                defaults.computeIfAbsent(List.of(result.words(), result.stamp()), key -> new ArrayList<>())
                        .add(result);
            } else {
                rows.add(tag(
                        "tr",
                        result(
                                Html.all(Html.text(setting.label()), tagOf(setting)),
                                setting.value().shown(),
                                result)));
            }
        }
        defaults.values().forEach(alike -> rows.add(defaults(alike)));
        return part("Settings", rows, Html.all(lastDownload(), Html.table("table.results", RESULT_COLUMNS, rows)));
    }

    private static Html defaults(List<RecordedResult> alike) {
        List<Html> items = alike.stream()
                .map(each -> tag(
                        "div",
                        each.setting().label() + ": " + each.setting().value().shown()))
                .toList();
        return Html.all(
                tag("tr.leads", result(Html.text("left at the default"), "as listed", alike.get(0))),
                tag(
                        "tr",
                        Html.element(
                                "td",
                                List.of("colspan", RESULT_COLUMNS.size()),
                                tag("div.defaults", Html.all(items)))));
    }

    private static Html result(Html label, String value, RecordedResult result) {
        return Html.all(
                tag("td", label),
                tag("td", value),
                tag("td", tag("span." + result.tone().style(), result.words())),
                tag("td.stamp", result.stamp().map(Stamp::when).orElse("")),
                tag("td.stamp", result.stamp().map(Stamp::shortCommit).orElse("")));
    }

    private Html lastDownload() {
        return Html.all(
                tag(
                        "p.note",
                        record.lastDownload()
                                .map(last -> "Last download: " + last.stamp().whole() + ".")
                                .orElse("No download is on record.")),
                unfinished()
                        .map(last ->
                                tag("p.note", tag("span.wrong", last.verdict().id()), Html.text(" " + last.summary())))
                        .orElse(Html.NOTHING));
    }

    private static Html part(String title, List<Html> items, Html body) {
        return items.isEmpty() ? Html.NOTHING : Html.all(tag("h3", title), body);
    }
}
