package org.boardwright.core.sheet;

import static org.boardwright.core.sheet.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drivers;
import org.boardwright.core.store.Stamp;
import org.boardwright.core.store.Store;
import org.boardwright.core.store.StoreException;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.Literals;
import org.boardwright.model.Site;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Unit;

/** The page that is handed over when a site is commissioned. It opens no port: results come from the records. */
public final class CommissioningSheet {
    private static final String TITLE = "Commissioning sheet";

    private CommissioningSheet() {}

    /** The whole page for these boards, to be saved as UTF-8. */
    public static String html(String project, List<BoardConfig> boards, Drivers drivers, Store store)
            throws StoreException {
        List<BoardPages> pages = new ArrayList<>();
        for (BoardConfig board : boards) {
            pages.add(new BoardPages(board, drivers, store.record(board)));
        }
        Stamp stamp = store.stamp();
        Html body = tag(
                "body",
                tag(
                        "header",
                        tag("p.kind", TITLE),
                        tag("h1", project),
                        tag("p.note", "Made with Boardwright, " + stamp.whole() + ".")),
                tag("h3", "Buses"),
                Html.table(
                        "table",
                        List.of("Bus", "Port", "Line", "Speed", "Length", "Converter and adapter"),
                        new Site(boards)
                                .buses().stream().map(CommissioningSheet::bus).toList()),
                tag("h3", "Boards"),
                Html.table(
                        "table",
                        List.of("Board", "Type", "Bus", "Address", "Settings, as last recorded", "Steps by hand"),
                        pages.stream().map(BoardPages::overview).toList()),
                legend(),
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

    private static Html bus(BusConfig bus) {
        String parity = bus.parity() == ParityKind.NONE ? "no" : bus.parity().getLiteral();
        return tag(
                "tr",
                tag("td.name", bus.name()),
                tag("td.port", bus.port()),
                Html.cells(List.of(
                        bus.hasSpeed() || bus.line() != LineType.RS232
                                ? bus.line().getLiteral().replace("rs", "RS-").replace('_', ' ')
                                : "Modbus TCP",
                        bus.hasSpeed()
                                ? bus.baud() + " baud, " + parity + " parity"
                                        + bus.format().statements().stream()
                                                .map(statement -> ", " + statement.replace('_', ' '))
                                                .collect(Collectors.joining())
                                : "as the gateway",
                        bus.metres()
                                .map(metres -> Literals.quantity(metres, Unit.METRE))
                                .orElse(""),
                        equipment(bus))));
    }

    private static String equipment(BusConfig bus) {
        List<String> notes = new ArrayList<>();
        bus.converter().ifPresent(ilph -> {
            notes.add("ILPH, " + (ilph.pairs() == 1 ? "1 pair" : ilph.pairs() + " pairs"));
            notes.add(
                    ilph.terminationOhms().isPresent() ? ilph.terminationOhms().getAsInt() + " Ω" : "no termination");
        });
        if (bus.rtsDirection()) {
            notes.add("direction by RTS");
        }
        if (bus.echo()) {
            notes.add("adapter echoes");
        }
        return String.join(", ", notes);
    }

    private static Html legend() {
        return tag(
                "p.legend",
                Html.text(
                        "Each result tells what a download found at the time beside it, not what the board holds today. "),
                meaning("Verified", "read from the board."),
                meaning("Sent", "written, but the board cannot report it."),
                meaning("Waiting", "needs another mode of the board, or a download with outputs."),
                meaning("Different", "the board held another value."),
                meaning("Unknown", "the line failed."),
                meaning("Changed", "the file asks for another value than the one on record."),
                meaning("Contradicted", "the board showed that a step by hand is not done."),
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
