package org.boardwright.forms.temp12;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.Slot;
import org.boardwright.forms.pages.SpecPage;
import org.boardwright.forms.pages.StatementForm;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.Choice;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.temp12.Temp12Facts;
import org.boardwright.model.temp12.Temp12Specs;

/** The page of a /TEMP12, which gives the analog pins a table of their own and shows the ranges that result. */
public record Temp12Page(Subject module) {
    private static final List<Part> ANALOG_PARTS =
            List.of(Part.VREF, Part.UNIT, Part.FACTOR, Part.OFFSET, Part.LOW, Part.HIGH);

    public List<Page.Tab> tabs() {
        SpecPage page = new SpecPage(module);
        StatementForm pins = page.form(Temp12Specs.PIN)
                .explained("An alarm watches a limit: set that first, under “" + Temp12Specs.DIFF.group() + "”.")
                .startingWith(Part.MODE, pin -> PinMode.INPUT.getLiteral())
                .droppingWhatNoLongerApplies(Temp12Specs.MODE)
                .changing(Part.WHEN, (row, input) -> input.offering(conditions()));
        pins.append(pins.take(Part.STATE), pins.take(Part.WHEN));
        page.addAbove(Temp12Specs.DIFF, scaling(pins));
        StatementForm diffs =
                page.form(Temp12Specs.DIFF).noting("Pins", "Each channel uses a fixed pair of pins.", Choice::help);
        diffs.append(range(this::diffRange), diffs.take(Part.LOW), diffs.take(Part.HIGH));
        return page.boardTabs("Module");
    }

    private List<Option> conditions() {
        return module.stated().all(Signal.class).stream()
                .filter(signal -> !(signal instanceof Pin pin) || Temp12Facts.isAnalog(pin.getMode()))
                .flatMap(signal -> Temp12Specs.LEVEL.choices().stream()
                        .flatMap(level -> Temp12Facts.limit(signal, Level.get(level.word())).stream()
                                .map(limit -> new Option(
                                        signal.getName() + " " + level.word(),
                                        signal.getName() + " " + level.label() + " " + Literals.number(limit)))))
                .toList();
    }

    private Topic scaling(StatementForm pins) {
        List<Slot> analog = pins.slots().stream()
                .filter(row ->
                        analogPin(row).isPresent() || ANALOG_PARTS.stream().anyMatch(row::has))
                .toList();
        return module.moreColumns(
                "Analog pins",
                analog.isEmpty()
                        ? "Pins are listed here once they are a sensor or an analog input."
                        : "Value = reading × factor + offset. Limits are in the pin's unit.",
                analog,
                Property.shown(
                        "Signal",
                        "Named under “" + Temp12Specs.PIN.group() + "”.",
                        16,
                        row -> row.place() + " " + row.text().get(Part.NAME).orElse("")),
                reference(pins.take(Part.VREF)),
                pins.take(Part.FACTOR),
                pins.take(Part.OFFSET),
                pins.take(Part.UNIT)
                        .changing((row, input) -> input.orElse(
                                row.as(Pin.class).map(Temp12Facts::unit).orElse(""))),
                range(row -> analogPin(row)
                        .map(pin -> Temp12Facts.scaledRange(pin) + " " + Temp12Facts.unit(pin))
                        .orElse("")),
                pins.take(Part.LOW),
                pins.take(Part.HIGH));
    }

    /** One cell takes both a source and a voltage. */
    private static Property reference(Property source) {
        return new Property(
                "Vref",
                source.help() + " Choose the supply's " + Temp12Facts.SUPPLY_VOLTS + " V or the internal "
                        + Temp12Facts.INTERNAL_VOLTS + " V, or type a voltage.",
                12,
                source.input().andThen(choice -> Input.quantity(Part.VREF, Unit.VOLT)
                        .suggesting(choice.options())
                        .orElse(choice.placeholder())
                        .onlyIf(choice.applies())));
    }

    private String diffRange(Slot row) {
        List<Pin> pins = (Temp12Facts.DIFFS.contains(row.number())
                        ? Temp12Facts.diffPins(row.number())
                        : List.<PinId>of())
                .stream()
                        .flatMap(id -> Temp12Facts.pin(module.stated(), id).stream())
                        .toList();
        return pins.size() == 2 && Temp12Facts.areAlike(pins.get(0), pins.get(1))
                ? Temp12Facts.diffRange(pins.get(0)) + " " + Temp12Facts.unit(pins.get(0))
                : "";
    }

    private static Property range(Function<Slot, String> text) {
        return Property.shown("Range", "What the signal can show with this scaling.", 17, text);
    }

    private static Optional<Pin> analogPin(Slot row) {
        return row.as(Pin.class).filter(pin -> pin.isSetMode() && Temp12Facts.isAnalog(pin.getMode()));
    }
}
