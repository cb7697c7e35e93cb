package org.boardwright.driver.temp12;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.boardwright.core.driver.Drawing;
import org.boardwright.core.driver.Prerequisites;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Lcd;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Memory;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.ReferenceSource;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.SoftReset;
import org.boardwright.model.elements.Storage;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.temp12.Temp12Facts;
import org.boardwright.model.temp12.Temp12Specs;

/** The settings that only the vendor's configuration program can make, then the jumper J1. */
final class ProgramSteps {
    private static final String NEEDS = "a transfer from the vendor's program";

    private final Temp12Layout layout;
    private final List<Setting> steps = new ArrayList<>();

    private ProgramSteps(Temp12Layout layout) {
        this.layout = layout;
    }

    /** Alarm conditions come after all limits, since they choose among them. */
    static List<Setting> of(Temp12Layout layout) {
        ProgramSteps program = new ProgramSteps(layout);
        layout.pins().forEach(program::addPin);
        Temp12Facts.DIFFS.wholeNumbers().forEach(program::addDiff);
        layout.pins(PinMode.ALARM).forEach(program::addAlarm);
        program.addModule();
        return List.copyOf(program.steps);
    }

    private void addPin(Pin pin) {
        String mode = Temp12Layout.modeTitle(pin.getMode());
        add(pin, "mode", Value.of(pin.getMode().getLiteral()), "choose the mode \"" + mode + "\"", false);
        Optional.ofNullable(pin.getLabel())
                .ifPresent(
                        label -> add(pin, "label", quoted(label), "enter the name " + Literals.quoted(label), false));
        if (pin.getMode() == PinMode.ADC) {
            addReference(pin);
        }
        if (Temp12Facts.isAnalog(pin.getMode())) {
            String unit = Temp12Facts.unit(pin);
            add(pin, "unit", quoted(unit), "enter Unit = " + Literals.quoted(unit), pin.getUnit() == null);
            String factor = Literals.number(Temp12Facts.factor(pin));
            String offset = Literals.number(Temp12Facts.offset(pin));
            add(
                    pin,
                    "scaling",
                    Value.of("factor " + factor + ", offset " + offset),
                    "enter Factor = " + factor + " and Offset = " + offset,
                    pin.getFactor() == null && pin.getOffset() == null);
            addLimits(Temp12Layout.key(pin, "limits"), pin, Temp12Facts.scaledRange(pin));
        }
    }

    private void addReference(Pin pin) {
        String volts = Literals.quantity(Temp12Facts.referenceVolts(pin), Unit.VOLT);
        boolean external = pin.getReferenceVoltage() != null;
        String source = pin.getReferenceSource() == ReferenceSource.INTERNAL ? "internal" : "supply";
        add(
                pin,
                "vref",
                Value.of(external ? volts : source),
                external
                        ? "set VREF to the external voltage at the REF input, " + volts
                        : "set VREF to the " + source + " voltage (" + volts + ")",
                !external && !pin.isSetReferenceSource());
    }

    /** The manual names no switch for a DIFF channel, only that its pins must be set up alike. So these are checks. */
    private void addDiff(int number) {
        String channel = "DIFF" + number;
        String check =
                "In the vendor's program, check that " + channel + " (" + Temp12Layout.difference(number) + ") is ";
        Optional<Diff> diff = layout.module().find(Diff.class, number);
        if (diff.isPresent()) {
            add(
                    Temp12Layout.diffKey(number),
                    channel + " " + diff.get().getName(),
                    Value.of("on"),
                    check + "on. For that, both pins must be set up alike.",
                    false);
            addLimits(
                    Temp12Layout.diffKey(number) + ".limits",
                    diff.get(),
                    Temp12Facts.diffRange(layout.sensorOf(diff.get())));
        } else if (layout.rulesOut(number)) {
            add(
                    Temp12Layout.diffKey(number),
                    channel,
                    Value.of("off"),
                    check + "off, since its pins are set up differently.",
                    true);
        }
    }

    /** A limit that the file leaves out is the end of the range, which moves with the sensor's set-up. */
    private void addLimits(String key, Signal signal, Range range) {
        String limits = Temp12Layout.limits(signal);
        String action =
                "enter " + limit(signal, Level.LOW, range.min()) + " and " + limit(signal, Level.HIGH, range.max());
        boolean bothStated = Stream.of(Level.LOW, Level.HIGH)
                .allMatch(level -> Temp12Facts.limit(signal, level).isPresent());
        List<String> rangeKeys = Stream.of("mode", "vref", "scaling")
                .map(part -> Temp12Layout.key(layout.sensorOf(signal), part))
                .toList();
        Route route = route(
                onChannel(signal, action), bothStated ? Prerequisites.NONE : Prerequisites.among(steps, rangeKeys));
        steps.add(new Setting(
                key, label(signal, "limits"), Value.of(limits.isEmpty() ? "none" : limits), route, limits.isEmpty()));
    }

    private void addAlarm(Pin pin) {
        Signal source = layout.sourceOf(pin);
        String level = pin.getAlarm().getLevel().getLiteral();
        String channel = Temp12Layout.channel(source);
        Value value = new Value(channel + " " + level, "when " + source.getName() + " (" + channel + ") is " + level);
        add(pin, "alarm", value, "set CONDITION to " + channel + " " + level.toUpperCase(Locale.ROOT), false);
    }

    private void addModule() {
        Configuration module = layout.module();
        boolean lcd = module.isOn(Lcd.class);
        add(
                "lcd",
                Temp12Specs.LCD.label(),
                Value.of(lcd),
                lcd
                        ? "Wire a 4x20 HD44780 display to port D (D2 to EN, D3 to RS, D4 to D7 alike, R/W to GND), and turn the LCD option on in the vendor's program."
                        : "In the vendor's program, leave the LCD option off.",
                module.find(Lcd.class).isEmpty());
        addTransfer();

        boolean reset = module.isOn(SoftReset.class);
        Route jumper = new Route.ByHand(
                "a change of jumper J1",
                reset
                        ? "Set jumper J1 (SOFT-RESET): opening the port then resets the module."
                        : "Remove jumper J1 (SOFT-RESET), so that opening the port does not reset the module.",
                Optional.of(new Drawing.Jumpers(List.of(Drawing.Jumper.twoPins("J1", reset)))));
        steps.add(new Setting("soft_reset", Temp12Specs.SOFT_RESET.label(), Value.of(reset), jumper)
                .impliedIf(module.find(SoftReset.class).isEmpty()));
    }

    /** Nothing takes effect until it is transferred, so a change of any step before this one opens it again. */
    private void addTransfer() {
        boolean ram = layout.storesInRam();
        Route route = route(
                "In the vendor's program, transfer the configuration to the module's "
                        + (ram ? "RAM, where a reset loses it." : "EEPROM.") + " Do so after every change.",
                Prerequisites.among(steps, List.of("pin.", "diff.", "lcd")));
        steps.add(new Setting(
                "storage",
                Temp12Specs.STORAGE.label(),
                Value.of((ram ? Memory.RAM : Memory.EEPROM).getLiteral()),
                route,
                layout.module().find(Storage.class).isEmpty()));
    }

    private void add(Pin pin, String part, Value value, String action, boolean implied) {
        add(Temp12Layout.key(pin, part), label(pin, part), value, onChannel(pin, action), implied);
    }

    private void add(String key, String label, Value value, String instruction, boolean implied) {
        steps.add(new Setting(key, label, value, route(instruction, Prerequisites.NONE), implied));
    }

    private static Route route(String instruction, Prerequisites prerequisites) {
        return new Route.ByHand(NEEDS, instruction, Optional.empty(), prerequisites);
    }

    private static String limit(Signal signal, Level level, BigDecimal endOfRange) {
        return level.getLiteral().toUpperCase(Locale.ROOT) + " = "
                + Temp12Facts.limit(signal, level)
                        .map(Literals::number)
                        .orElse(Literals.number(endOfRange) + " (the end of the range)");
    }

    private static String label(Signal signal, String part) {
        return Temp12Layout.channel(signal) + " " + signal.getName() + " " + part;
    }

    private static String onChannel(Signal signal, String action) {
        return "In the vendor's program, on channel " + Temp12Layout.channel(signal) + ", " + action + ".";
    }

    static Value quoted(String text) {
        return new Value(text, Literals.quoted(text));
    }
}
