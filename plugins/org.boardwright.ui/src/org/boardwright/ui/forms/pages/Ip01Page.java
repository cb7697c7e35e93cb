package org.boardwright.ui.forms.pages;

import static org.boardwright.ui.forms.pages.Subject.property;
import static org.boardwright.ui.forms.pages.Subject.tab;
import static org.boardwright.ui.forms.pages.Subject.topic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.model.Configuration;
import org.boardwright.model.boards.Ip01Facts;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DotMode;
import org.boardwright.model.elements.Glyph;
import org.boardwright.model.elements.OptoOutput;
import org.boardwright.model.elements.Signal;
import org.boardwright.ui.forms.content.Cell;
import org.boardwright.ui.forms.content.Page;
import org.boardwright.ui.forms.content.Topic;

/** The page of an IP01. */
record Ip01Page(Subject panel) {
    private static final String TEXT = "text";

    List<Page.Tab> tabs() {
        List<Option> contents = contents();
        return List.of(
                tab("Panel", HeadingFields.ofBoard(panel), dotsAndMinus()),
                tab(
                        "Display",
                        PanelPreview.of(panel.stated()),
                        topic("Rows", "", List.of(row("top", "Top", contents), row("bottom", "Bottom", contents)))),
                tab(
                        "Inputs and output",
                        opto(),
                        panel.grid(
                                "Inputs",
                                "",
                                "No.",
                                panel.slots().rows("input", Ip01Facts.INPUTS),
                                Property.name(65))));
    }

    private Topic dotsAndMinus() {
        Slot dots = panel.slots().of("dots software");
        Input mode = Input.choice(
                        Part.MODE,
                        Option.of(
                                DotMode.VALUES,
                                each -> each == DotMode.FIXED ? "fixed by solder bridges" : "set by software"))
                .orElse("set by software")
                .writing((old, value) -> value.isEmpty()
                        ? Optional.empty()
                        : Optional.of(old.with(Map.of(Part.MODE, value, Part.NUMBERS, ""))));
        return topic(
                "Dots and minus sign",
                "",
                List.of(
                        panel.fields(
                                dots,
                                property("Decimal dots", "The opto line works only with fixed dots.", mode),
                                property(
                                        "Lit after digits",
                                        "1 to 4 are the top row, 5 to 8 the bottom row.",
                                        Input.numbers(Ip01Facts.DIGITS, dots)
                                                .onlyIf(!Ip01Facts.hasSoftwareDots(panel.stated())))),
                        panel.field(
                                "Minus sign",
                                "Show the letters on the panel to see which one is a minus.",
                                "minus A",
                                Input.choice(
                                        Part.VALUE,
                                        Option.noneOr("not known", Option.of(Glyph.VALUES, Glyph::getLiteral))))));
    }

    /** Fixed text, then every signal of every other board. */
    private List<Option> contents() {
        Stream<Option> signals = panel.project().blocks().stream()
                .filter(block -> block instanceof Board board && !board.isTemplate() && board != panel.block())
                .flatMap(board -> Configuration.of(board).all(Signal.class).stream()
                        .map(signal -> Option.plain(board.getName() + "." + signal.getName())));
        return Option.noneOr(
                "nothing",
                Stream.concat(Stream.of(new Option(TEXT, "fixed text")), signals)
                        .toList());
    }

    private List<Cell> row(String keyword, String title, List<Option> contents) {
        Slot slot = panel.slots().of(keyword + " \"\"");
        Input content = Input.kind(
                contents,
                row -> row.get(Part.SHOWS).orElse(TEXT),
                (row, value) -> Optional.of(row.with(
                        value.equals(TEXT)
                                ? Map.of(
                                        Part.SHOWS,
                                        "",
                                        Part.DECIMALS,
                                        "",
                                        Part.TEXT,
                                        row.get(Part.TEXT).orElse("\"0\""))
                                : Map.of(Part.TEXT, "", Part.BLINK, "", Part.SHOWS, value))));
        Input text = Input.text(Part.TEXT)
                .writing((row, value) -> Optional.of(row.with(Part.TEXT, value.isEmpty() ? "\"\"" : value)));
        List<Option> decimals = Option.noneOr(
                "not set",
                Ip01Facts.DECIMALS.wholeNumbers().mapToObj(Option::plain).toList());
        return panel.fields(
                slot,
                property(title + " row shows", "A signal is kept up to date by the monitor, with outputs.", content),
                property(
                        title + " text",
                        "Up to " + Ip01Facts.ROW_DIGITS + " digits or letters A to E, with dots.",
                        text.onlyIf(slot.has(Part.TEXT))),
                property(title + " blinks", "", Input.flag(Part.BLINK).onlyIf(slot.has(Part.TEXT))),
                property(
                        title + " decimals",
                        "",
                        Input.choice(Part.DECIMALS, decimals).onlyIf(slot.has(Part.SHOWS))));
    }

    private Topic opto() {
        Slot slot = panel.slots().of("opto input " + panel.slots().freeName("opto_line"));
        Input direction = Input.kind(
                Option.noneOr("not used", List.of(Option.plain("input"), Option.plain("output"))),
                line -> line.kind() == BoardsPackage.Literals.OPTO_OUTPUT ? "output" : "input",
                (line, value) -> Optional.of(StatementText.parse(
                        "opto " + value + " " + line.get(Part.NAME).orElseThrow())));
        return topic(
                "Opto line",
                "",
                List.of(panel.fields(
                        slot,
                        property(
                                "Used as",
                                "It needs fixed dots. The optocoupler's position sets the direction.",
                                direction),
                        property("Signal name", "", Input.name().onlyIf(slot.isFilled())),
                        Property.state(1, line -> line.as(OptoOutput.class).isPresent()))));
    }
}
