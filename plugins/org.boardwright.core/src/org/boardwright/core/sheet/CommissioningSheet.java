package org.boardwright.core.sheet;

import static org.boardwright.core.sheet.Html.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.overview.BoardState;
import org.boardwright.core.overview.BusWords;
import org.boardwright.core.overview.Overview;
import org.boardwright.core.store.BoardRecord;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Phrases;
import org.boardwright.model.Site;
import org.boardwright.model.SiteHead;
import org.boardwright.model.SiteSpecs;

/** The page that is handed over when a site is commissioned. It opens no port: results come from the records. */
public final class CommissioningSheet {
    private static final String TITLE = "Commissioning sheet";

    private CommissioningSheet() {}

    /** What the site calls its project, or else the name of the project's folder. */
    public static String title(Site site, String folder) {
        return site.head().project().isBlank() ? folder : site.head().project();
    }

    /**
     * The whole page, to be saved as UTF-8.
     *
     * @param boards those of the site's that the sheet is for
     */
    public static String html(
            String project,
            Site site,
            List<BoardConfig> boards,
            Overview.Problems problems,
            Drivers drivers,
            Store store)
            throws StoreException {
        List<BoardPages> pages = new ArrayList<>();
        Map<String, BoardState> states = new HashMap<>();
        for (BoardConfig board : boards) {
            BoardRecord record = store.record(board);
            pages.add(new BoardPages(board, drivers, record));
            states.put(board.name(), BoardState.of(board, drivers, record));
        }
        Stamp stamp = store.stamp();
        Html body = tag(
                "body",
                tag(
                        "header",
                        tag("p.kind", TITLE),
                        tag("h1", project),
                        head(site.head(), project),
                        tag("p.note", scope(site, boards) + "Made with Boardwright, " + stamp.whole() + ".")),
                stillOpen(pages),
                tag("h3", "Boards"),
                Html.table(
                        "table",
                        List.of(
                                "Board",
                                "Type",
                                "Bus",
                                "Address",
                                "Settings, as last recorded",
                                "Steps by hand",
                                "Loop checks"),
                        pages.stream().map(BoardPages::overview).toList()),
                legend(),
                tag("h3", "The site"),
                Html.of(Overview.of(boards, problems, states)),
                tag("h3", "Buses"),
                Html.table(
                        "table",
                        List.of("Bus", "Port", "Line", "Speed", "Length", "Converter and adapter"),
                        new Site(boards)
                                .buses().stream().map(CommissioningSheet::bus).toList()),
                signatures(),
                Html.all(IntStream.range(0, pages.size())
                        .mapToObj(index -> pages.get(index).section(SheetStyle.page(index)))
                        .toList()));
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """
                + tag("title", TITLE + ": " + project).markup() + "\n<style>\n"
                + SheetStyle.withFooter(
                        project + " · " + TITLE + " · " + stamp.when(),
                        boards.stream().map(BoardConfig::name).toList())
                + "</style>\n</head>\n"
                + body.markup() + "\n</html>\n";
    }

    /** A text that the files do not give leaves a line to write on. The project is not said again below its title. */
    private static Html head(SiteHead head, String title) {
        return tag(
                "dl.head",
                Html.all(head.byLabel().entrySet().stream()
                        .filter(each -> !(each.getKey().equals(SiteSpecs.PROJECT.label())
                                && each.getValue().equals(title)))
                        .map(each ->
                                tag("div", tag("dt", Phrases.capitalised(each.getKey())), tag("dd", each.getValue())))
                        .toList()));
    }

    private static String scope(Site site, List<BoardConfig> boards) {
        return boards.size() == site.boards().size()
                ? ""
                : "This sheet is for " + boards.size() + " of the site's "
                        + site.boards().size() + " boards. ";
    }

    private static Html stillOpen(List<BoardPages> pages) {
        List<Html> boards = new ArrayList<>();
        int count = 0;
        for (BoardPages board : pages) {
            List<Html> rows = new ArrayList<>();
            List<OpenItem> items = board.openItems();
            for (OpenItem item : items) {
                count += item.count();
                Html name = rows.isEmpty()
                        ? Html.element("td", List.of("class", "name", "rowspan", items.size()), board.link())
                        : Html.NOTHING;
                rows.add(tag("tr", name, item.cells()));
            }
            if (!rows.isEmpty()) {
                boards.add(tag("tbody", Html.all(rows)));
            }
        }
        return boards.isEmpty()
                ? Html.all(
                        tag("h3", "Still open: nothing"),
                        tag(
                                "p.done",
                                "On record, every setting is verified or sent, every step by hand is signed off, and every loop has passed its check."))
                : Html.all(
                        tag("h3", "Still open: " + Phrases.count(count, "item")),
                        tag("table.punch", Html.head(List.of("Board", "What", "Which")), Html.all(boards)));
    }

    private static Html bus(BusConfig bus) {
        return tag(
                "tr",
                tag(
                        "td.name",
                        Html.text(bus.name()),
                        tag("div.aside", bus.plantName().text())),
                tag("td.port", bus.port()),
                Html.cells(List.of(
                        BusWords.line(bus), BusWords.speed(bus), BusWords.length(bus), BusWords.equipment(bus))));
    }

    private static Html legend() {
        return tag(
                "p.legend",
                Html.text(
                        "Each result tells what a download or a loop check found at the time beside it, not what the board holds today. "),
                meaning("Verified", "read from the board."),
                meaning("Sent", "written, but the board cannot report it."),
                meaning("Waiting", "needs another mode of the board, or a download with outputs."),
                meaning("Different", "the board held another value."),
                meaning("Unknown", "the line failed."),
                meaning("Changed", "the file asks for another value than the one on record."),
                meaning("Contradicted", "the board showed that a step by hand is not done."),
                meaning(
                        "Reopened",
                        "the board, or something that a step or a loop check rested on, has changed since."),
                meaning("Signed off", "a person says that the step is done."),
                Html.text(
                        "A + after a commit means that the files had uncommitted changes. In drawings, black marks a switch's slider or a fitted jumper."));
    }

    private static Html meaning(String word, String meaning) {
        return Html.all(tag("b", word), Html.text(": " + meaning + " "));
    }

    private static Html signatures() {
        Html blanks = Html.all(Stream.of("Name", "Date", "Signature")
                .map(caption -> tag("span.blank", caption))
                .toList());
        return tag(
                "div.signatures",
                tag("h3", "Handover"),
                tag("div.signature", tag("b", "Remarks"), tag("span.blank.wide")),
                tag("div.signature", tag("b", "Commissioned by"), blanks),
                tag("div.signature", tag("b", "Accepted by"), blanks));
    }
}
