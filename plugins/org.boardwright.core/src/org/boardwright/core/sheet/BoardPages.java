package org.boardwright.core.sheet;

import static org.boardwright.core.sheet.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Table;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.Verdict;
import org.boardwright.model.BoardConfig;

/** One board's part of the sheet. */
final class BoardPages {
    private static final List<String> RESULT_COLUMNS = List.of("Setting", "Value", "Result", "Time", "Commit");

    private final BoardConfig board;
    private final Driver driver;
    private final BoardRecord record;
    private final List<Standing> steps;
    private final List<Standing> settings;

    BoardPages(BoardConfig board, Drivers drivers, BoardRecord record) {
        this.board = board;
        this.driver = drivers.of(board.type());
        this.record = record;
        List<Standing> all = drivers.settings(board).stream()
                .map(setting -> Standing.of(setting, record))
                .toList();
        this.steps = all.stream().filter(Standing::isStep).toList();
        this.settings = all.stream().filter(standing -> !standing.isStep()).toList();
    }

    /** The board's row in the table on the first page. */
    Html overview() {
        Html link = Html.element("a", List.of("href", "#" + anchor()), Html.text(board.name()));
        Html failure = unfinished()
                .map(last -> tag("div.wrong", "last download " + last.verdict().id()))
                .orElse(Html.NOTHING);
        return tag(
                "tr",
                tag("td.name", link),
                Html.cells(List.of(board.type().title(), board.bus().name(), address())),
                tag("td", failure, counts(settings)),
                tag("td", counts(steps)));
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
                terminals(),
                steps(),
                Html.all(tables),
                results());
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

    private static Html counts(List<Standing> standings) {
        Map<String, List<Standing>> byWords = standings.stream()
                .sorted(Comparator.comparing(Standing::tone))
                .collect(Collectors.groupingBy(Standing::words, LinkedHashMap::new, Collectors.toList()));
        return Html.all(byWords.values().stream()
                .map(alike -> tag(
                        "div." + alike.get(0).tone().style(),
                        alike.size() + " " + alike.get(0).words()))
                .toList());
    }

    private Html terminals() {
        List<Html> rows = driver.terminals(board).stream()
                .map(terminal -> tag(
                        "tr",
                        tag("td.name", terminal.signal()),
                        Html.cells(List.of(terminal.place(), terminal.type(), terminal.detail())),
                        tag("td.tick", tickBox(false))))
                .toList();
        return part(
                "I/O list",
                rows,
                Html.table("table.terminals", List.of("Signal", "Terminal", "Type", "Details", "Checked"), rows));
    }

    private Html steps() {
        List<Html> items = steps.stream().map(BoardPages::step).toList();
        return part("Steps by hand", items, tag("ol.steps", Html.all(items)));
    }

    private static Html step(Standing step) {
        Route.ByHand how = (Route.ByHand) step.setting().route();
        Html state = step.words().equals(Standing.OPEN)
                ? Html.NOTHING
                : tag(
                        "span.state",
                        tag("span." + step.tone().style(), step.words()),
                        Html.text(step.stamp()
                                .map(stamp -> " " + Stamps.whole(stamp))
                                .orElse("")));
        return tag(
                "li",
                tickBox(step.tone() == Standing.Tone.DONE),
                tag(
                        "div.words",
                        tag(
                                "p.what",
                                tag(
                                        "span",
                                        tag("b", step.setting().label() + ": "),
                                        Html.text(step.setting().value().shown())),
                                state),
                        tag("p.how", how.instruction())),
                how.drawing().map(Figures::of).orElse(Html.NOTHING));
    }

    private static Html tickBox(boolean ticked) {
        return Html.element(
                "span",
                List.of(
                        "class",
                        ticked ? "box ticked" : "box",
                        "role",
                        "img",
                        "aria-label",
                        ticked ? "ticked" : "not ticked"));
    }

    private static Html table(Table table) {
        List<Html> rows =
                table.rows().stream().map(row -> tag("tr", Html.cells(row))).toList();
        return part(table.title(), rows, Html.table("table", table.columns(), rows));
    }

    /** Defaults that share a result share a row, so that two dozen unused channels do not fill a page. */
    private Html results() {
        List<Html> rows = new ArrayList<>();
        Map<List<Object>, List<Standing>> defaults = new LinkedHashMap<>();
        for (Standing standing : settings) {
            Setting setting = standing.setting();
            if (setting.implied() && standing.tone() != Standing.Tone.WRONG) {
                defaults.computeIfAbsent(List.of(standing.words(), standing.stamp()), key -> new ArrayList<>())
                        .add(standing);
            } else {
                rows.add(tag("tr", result(setting.label(), setting.value().shown(), standing)));
            }
        }
        defaults.values().forEach(alike -> rows.add(defaults(alike)));
        return part("Settings", rows, Html.all(lastDownload(), Html.table("table.results", RESULT_COLUMNS, rows)));
    }

    private static Html defaults(List<Standing> alike) {
        List<Html> items = alike.stream()
                .map(each -> tag(
                        "div",
                        each.setting().label() + ": " + each.setting().value().shown()))
                .toList();
        return Html.all(
                tag("tr.leads", result("left at the default", "as listed", alike.get(0))),
                tag(
                        "tr",
                        Html.element(
                                "td",
                                List.of("colspan", RESULT_COLUMNS.size()),
                                tag("div.defaults", Html.all(items)))));
    }

    private static Html result(String label, String value, Standing standing) {
        return Html.all(
                Html.cells(List.of(label, value)),
                tag("td", tag("span." + standing.tone().style(), standing.words())),
                tag("td.stamp", standing.stamp().map(Stamp::when).orElse("")),
                tag("td.stamp", standing.stamp().map(Stamps::commit).orElse("")));
    }

    private Html lastDownload() {
        return Html.all(
                tag(
                        "p.note",
                        record.lastDownload()
                                .map(last -> "Last download: " + Stamps.whole(last.stamp()) + ".")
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
