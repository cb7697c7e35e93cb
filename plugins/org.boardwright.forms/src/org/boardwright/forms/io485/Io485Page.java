package org.boardwright.forms.io485;

import static org.boardwright.forms.pages.Subject.property;
import static org.boardwright.forms.pages.Subject.tab;
import static org.boardwright.forms.pages.Subject.topic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.forms.content.Cell;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.HeadingFields;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.Slot;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.elements.AnalogRange;
import org.boardwright.model.elements.CountMode;
import org.boardwright.model.elements.Counter;
import org.boardwright.model.elements.FirmwareKind;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.io485.Io485Facts;

/** The page of an IO485. */
public record Io485Page(Subject board) {
    private static final String ENCODER = "encoder";

    public List<Page.Tab> tabs() {
        return List.of(
                tab("Board", HeadingFields.ofBoard(board), settings()),
                tab("Filters and counter", filters()),
                tab(
                        "Digital inputs",
                        board.grid(
                                "Inputs",
                                "",
                                "No.",
                                board.slots().rows("input", Io485Facts.DIGITAL),
                                Property.name(65))),
                tab("Analog inputs", analogInputs(), temperatures()),
                tab("Outputs", relays(), analogOutputs()));
    }

    private Topic settings() {
        return topic(
                "Settings",
                "The address, the watchdog, filters and offsets are entered on the keypad. The download lists the steps.",
                List.of(
                        board.field(
                                "Firmware",
                                "Before March 2015 it has no analog outputs and no counter.",
                                "firmware current",
                                Input.setting(Option.of(FirmwareKind.VALUES, FirmwareKind::getLiteral))),
                        board.field(
                                "Watchdog",
                                Io485Facts.WATCHDOG_SECONDS + " s. Outputs drop this long after the last request.",
                                "watchdog 0 s",
                                Input.quantity(Part.VALUE, Unit.SECOND).orElse(Option.AS_IT_IS))));
    }

    private Topic filters() {
        return topic(
                "Digital inputs",
                "",
                List.of(
                        board.field(
                                "Input filter",
                                "Shorter changes of an input are ignored.",
                                "input_filter 0 ms",
                                milliseconds(Part.VALUE)),
                        counter()));
    }

    private List<Cell> counter() {
        Slot slot = board.slots().of("counter up");
        boolean counts = slot.as(Counter.class).isPresent();
        List<Option> options = new ArrayList<>(Option.noneOr(
                "not used",
                Option.of(
                        CountMode.VALUES,
                        mode -> mode == CountMode.HOLD ? "hold the count" : "count " + mode.getLiteral())));
        options.add(Option.plain(ENCODER));
        return board.fields(
                slot,
                property(
                        "Counter",
                        "The counter takes input 1; the encoder takes inputs 1 and 2.",
                        Input.kind(
                                options, statement -> statement.get(Part.MODE).orElse(ENCODER), Io485Page::counting)),
                property(
                        "High filter",
                        "The shortest high level that counts as a pulse.",
                        milliseconds(Part.HIGH_FILTER).onlyIf(counts)),
                property(
                        "Low filter",
                        "The shortest low level between two pulses.",
                        milliseconds(Part.LOW_FILTER).onlyIf(counts)));
    }

    private static Optional<StatementText> counting(StatementText old, String mode) {
        if (mode.equals(ENCODER)) {
            return Optional.of(StatementText.parse(ENCODER));
        }
        return Optional.of(
                old.get(Part.MODE).isPresent() ? old.with(Part.MODE, mode) : StatementText.parse("counter " + mode));
    }

    private static Input milliseconds(Part part) {
        return Input.quantity(part, Unit.MILLISECOND).orElse(Option.AS_IT_IS);
    }

    private Topic analogInputs() {
        List<Option> ranges = Option.noneOr(
                "unused",
                Option.of(
                        AnalogRange.VALUES, range -> Io485Facts.inputSpan(range) + " " + Io485Facts.inputUnit(range)));
        return board.grid(
                "Voltage and current",
                "",
                "No.",
                board.slots()
                        .rows(
                                "analog_in",
                                Io485Facts.ANALOG.wholeNumbers().boxed(),
                                number -> AnalogRange.VOLTAGE.getLiteral()),
                Property.name(25),
                new Property(
                        "Range",
                        "A current input is also selected on the keypad.",
                        18,
                        Input.choice(Part.RANGE, ranges)),
                Property.scale(22, Slot::isFilled));
    }

    private Topic temperatures() {
        return board.grid(
                "Temperatures",
                "The probes measure " + Io485Facts.PROBE_CELSIUS + " °C.",
                "No.",
                board.slots().rows("temperature", Io485Facts.ANALOG),
                Property.name(40),
                new Property(
                        "Offset",
                        "Added to each reading, to correct the probe.",
                        25,
                        Input.quantity(Part.OFFSET, Unit.CELSIUS)));
    }

    private Topic relays() {
        return board.grid(
                "Relays",
                "",
                "No.",
                board.slots().rows("relay", Io485Facts.DIGITAL),
                Property.name(40),
                Property.state(25, Slot::isFilled));
    }

    private Topic analogOutputs() {
        return board.grid(
                "Analog outputs",
                "Both are written together: if only one has a voltage, the other goes to 0 V.",
                "No.",
                board.slots().rows("analog_out", Io485Facts.ANALOG),
                Property.name(40),
                new Property(
                        "Voltage",
                        Io485Facts.OUTPUT_VOLTS + " V, written only by a download with outputs.",
                        25,
                        Input.quantity(Part.VOLTAGE, Unit.VOLT)));
    }
}
