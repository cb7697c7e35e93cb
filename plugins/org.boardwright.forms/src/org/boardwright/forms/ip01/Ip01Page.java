package org.boardwright.forms.ip01;

import static org.boardwright.forms.pages.Subject.property;
import static org.boardwright.forms.pages.Subject.tab;
import static org.boardwright.forms.pages.Subject.topic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.HeadingFields;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.Slot;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DotMode;
import org.boardwright.model.elements.Glyph;
import org.boardwright.model.elements.OptoOutput;
import org.boardwright.model.ip01.Ip01Facts;

/** The page of an IP01. */
public record Ip01Page(Subject panel) {

    public List<Page.Tab> tabs() {

        return List.of(
                tab("Panel", HeadingFields.ofBoard(panel), dotsAndMinus()),
                tab("Display", PanelPreview.of(panel.stated()), new PanelRows(panel).topic()),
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
