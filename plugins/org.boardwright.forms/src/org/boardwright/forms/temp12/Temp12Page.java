package org.boardwright.forms.temp12;

import static org.boardwright.forms.pages.Subject.tab;
import static org.boardwright.forms.pages.Subject.topic;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.forms.content.Page;
import org.boardwright.forms.content.Topic;
import org.boardwright.forms.pages.HeadingFields;
import org.boardwright.forms.pages.Input;
import org.boardwright.forms.pages.Option;
import org.boardwright.forms.pages.Property;
import org.boardwright.forms.pages.Slot;
import org.boardwright.forms.pages.Subject;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Memory;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.ReferenceSource;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.temp12.Temp12Facts;

/** The page of a /TEMP12. */
public record Temp12Page(Subject module) {
    private static final List<Part> ANALOG_PARTS = List.of(Part.UNIT, Part.FACTOR, Part.OFFSET, Part.LOW, Part.HIGH);

    public List<Page.Tab> tabs() {
        List<Slot> pins = module.slots().rows("pin", PinId.VALUES.stream(), pin -> PinMode.INPUT.getLiteral());
        Topic scaling = scaling(pins);
        return List.of(
                tab("Module", HeadingFields.ofBoard(module), settings()),
                tab("Pins and alarms", pins(pins)),
                tab("Scaling and limits", scaling, diffs()));
    }

    private Topic settings() {
        return topic(
                "Settings",
                "The module's settings are entered in the vendor's program. The download lists the steps.",
                List.of(
                        module.field(
                                "Storage",
                                "Settings in RAM are lost at each reset.",
                                "storage eeprom",
                                Input.setting(Option.of(Memory.VALUES, memory -> memory.getLiteral()
                                        .toUpperCase(Locale.ROOT)))),
                        module.field(
                                "Soft reset",
                                "Jumper J1 is set: opening the port resets the module.",
                                "soft_reset off",
                                Input.toggle()),
                        module.field("LCD", "A display is fitted.", "lcd off", Input.toggle())));
    }

    private Topic pins(List<Slot> pins) {
        List<Option> conditions = module.stated().all(Signal.class).stream()
                .filter(signal -> !(signal instanceof Pin pin) || Temp12Facts.isAnalog(pin.getMode()))
                .flatMap(signal -> Level.VALUES.stream().flatMap(level -> Temp12Facts.limit(signal, level).stream()
                        .map(limit -> new Option(
                                signal.getName() + " " + level.getLiteral(),
                                signal.getName()
                                        + (level == Level.HIGH ? " above " : " below ")
                                        + Literals.number(limit)))))
                .toList();
        return module.grid(
                "Pins",
                "An alarm watches a limit: set that first, under “Scaling and limits”.",
                "Pin",
                pins,
                Property.name(15),
                new Property("Mode", "Only the C pins have an ADC.", 17, Temp12Page::mode),
                new Property(
                        "Label",
                        "Up to " + Temp12Facts.LABEL_LENGTH + " characters, for the module's display and its replies.",
                        11,
                        row -> Input.text(Part.LABEL).onlyIf(row.isFilled())),
                Property.state(14, row -> is(row, PinMode.OUTPUT)),
                new Property(
                        "Alarm when",
                        conditions.isEmpty()
                                ? "No pin or DIFF channel has a limit yet."
                                : "The limits of the analog pins and the DIFF channels are offered.",
                        22,
                        row -> Input.choice(Part.WHEN, conditions).onlyIf(is(row, PinMode.ALARM))));
    }

    /** What only the old mode took goes with it. */
    private static Input mode(Slot row) {
        List<PinMode> modes = Optional.ofNullable(PinId.get(row.place()))
                .map(Temp12Facts::modes)
                .orElse(PinMode.VALUES);
        return Input.choice(Part.MODE, Option.noneOr("unused", Option.of(modes, Temp12Page::title)))
                .writing((pin, value) -> Optional.ofNullable(PinMode.get(value)).map(mode -> {
                    Map<Part, String> parts = new EnumMap<>(Map.of(Part.MODE, value));
                    Stream.concat(ANALOG_PARTS.stream(), Stream.of(Part.STATE, Part.WHEN, Part.VREF))
                            .filter(part -> !takes(mode, part))
                            .forEach(part -> parts.put(part, ""));
                    return pin.with(parts);
                }));
    }

    private static boolean takes(PinMode mode, Part part) {
        return switch (mode) {
            case OUTPUT -> part == Part.STATE;
            case ALARM -> part == Part.WHEN;
            case INPUT -> false;
            case DS18B20 -> ANALOG_PARTS.contains(part);
            case ADC -> ANALOG_PARTS.contains(part) || part == Part.VREF;
        };
    }

    private static String title(PinMode mode) {
        return switch (mode) {
            case DS18B20 -> "DS18B20 sensor";
            case ADC -> "analog input";
            case INPUT -> "digital input";
            case OUTPUT -> "digital output";
            case ALARM -> "alarm output";
        };
    }

    private Topic scaling(List<Slot> pins) {
        List<Slot> analog = pins.stream()
                .filter(row -> is(row, PinMode.ADC)
                        || is(row, PinMode.DS18B20)
                        || row.has(Part.VREF)
                        || ANALOG_PARTS.stream().anyMatch(row::has))
                .toList();
        List<Option> references = Option.of(ReferenceSource.VALUES, ReferenceSource::getLiteral);
        String referenceHelp = "The top of the ADC's range: the supply's " + Temp12Facts.SUPPLY_VOLTS
                + " V, the internal " + Temp12Facts.INTERNAL_VOLTS + " V, or a voltage that you type.";
        return module.moreColumns(
                "Analog pins",
                analog.isEmpty()
                        ? "Pins are listed here once they are a sensor or an analog input."
                        : "Value = reading × factor + offset. Limits are in the pin's unit.",
                analog,
                Property.shown(
                        "Signal",
                        "Named under “Pins and alarms”.",
                        16,
                        row -> row.place() + " " + row.text().get(Part.NAME).orElse("")),
                new Property("Vref", referenceHelp, 12, row -> Input.quantity(Part.VREF, Unit.VOLT)
                        .suggesting(references)
                        .orElse(ReferenceSource.SUPPLY.getLiteral())
                        .onlyIf(is(row, PinMode.ADC))),
                new Property(
                        "Factor",
                        "The reading, in °C or V, is multiplied by it.",
                        9,
                        Input.number(Part.FACTOR).orElse("1")),
                new Property(
                        "Offset",
                        "Added after the factor.",
                        9,
                        Input.number(Part.OFFSET).orElse("0")),
                new Property("Unit", "The unit of the scaled value, such as % or bar.", 7, row -> Input.text(Part.UNIT)
                        .orElse(row.as(Pin.class).map(Temp12Facts::unit).orElse(""))),
                range(row -> row.as(Pin.class)
                        .map(pin -> range(pin, Temp12Facts::scaledRange))
                        .orElse("")),
                limit("Low", Part.LOW),
                limit("High", Part.HIGH));
    }

    private Topic diffs() {
        return module.grid(
                "DIFF channels",
                "Each is the difference of two pins that are set up alike.",
                "No.",
                module.slots().rows("diff", Temp12Facts.DIFFS),
                Property.shown(
                        "Pins", "The module fixes which pins each channel takes.", 12, row -> diffPins(row).stream()
                                .map(PinId::getLiteral)
                                .collect(Collectors.joining(" − "))),
                Property.name(25),
                range(this::diffRange),
                limit("Low", Part.LOW),
                limit("High", Part.HIGH));
    }

    private String diffRange(Slot row) {
        List<Pin> pins = diffPins(row).stream()
                .flatMap(id -> Temp12Facts.pin(module.stated(), id).stream())
                .toList();
        return pins.size() == 2 && Temp12Facts.areAlike(pins.get(0), pins.get(1))
                ? range(pins.get(0), Temp12Facts::diffRange)
                : "";
    }

    private static List<PinId> diffPins(Slot row) {
        return Temp12Facts.DIFFS.contains(row.number()) ? Temp12Facts.diffPins(row.number()) : List.of();
    }

    private static Property range(Function<Slot, String> text) {
        return Property.shown("Range", "What the signal can show with this scaling.", 17, text);
    }

    private static String range(Pin pin, Function<Pin, Range> range) {
        return Temp12Facts.isAnalog(pin.getMode()) ? range.apply(pin) + " " + Temp12Facts.unit(pin) : "";
    }

    private static Property limit(String label, Part part) {
        return new Property(label, "A limit within the range, for an alarm output to watch.", 8, Input.number(part));
    }

    private static boolean is(Slot row, PinMode mode) {
        return row.as(Pin.class)
                .filter(pin -> pin.isSetMode() && pin.getMode() == mode)
                .isPresent();
    }
}
