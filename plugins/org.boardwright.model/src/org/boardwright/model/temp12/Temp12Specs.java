package org.boardwright.model.temp12;

import static org.boardwright.model.StatementSpec.setting;
import static org.boardwright.model.ValueSpec.choice;
import static org.boardwright.model.ValueSpec.quantity;
import static org.boardwright.model.ValueSpec.toggle;
import static org.boardwright.model.elements.BoardsPackage.Literals.ALARM__LEVEL;
import static org.boardwright.model.elements.BoardsPackage.Literals.ALARM__SOURCE;
import static org.boardwright.model.elements.BoardsPackage.Literals.DIFF__HIGH;
import static org.boardwright.model.elements.BoardsPackage.Literals.DIFF__LOW;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__FACTOR;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__HIGH;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__LABEL;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__LOW;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__MODE;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__OFFSET;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__PIN;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__REFERENCE_SOURCE;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__REFERENCE_VOLTAGE;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__UNIT;
import static org.boardwright.model.elements.BoardsPackage.Literals.STORAGE__VALUE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.Choice;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.SignalSpecs;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.ValueSpec.Kind;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Memory;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.ReferenceSource;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Unit;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The statements of a /TEMP12. */
public final class Temp12Specs {
    public static final StatementSpec STORAGE = setting(
            BoardsPackage.Literals.STORAGE,
            "storage",
            choice(
                            STORAGE__VALUE,
                            "storage",
                            "Where the vendor's program puts the configuration.",
                            Choice.of(Memory.EEPROM, "EEPROM", "The configuration survives a reset."),
                            Choice.of(Memory.RAM, "RAM", "The configuration is lost at the next reset."))
                    .byDefault(Memory.EEPROM));

    public static final StatementSpec SOFT_RESET = setting(
            BoardsPackage.Literals.SOFT_RESET,
            "soft_reset",
            toggle("soft reset", "Whether jumper J1 is set, so that opening the port resets the module."));

    public static final StatementSpec LCD =
            setting(BoardsPackage.Literals.LCD, "lcd", toggle("LCD", "Whether a display is fitted."));

    public static final ValueSpec MODE = choice(
                    PIN__MODE,
                    "mode",
                    "Only the C pins have an ADC.",
                    Choice.of(PinMode.DS18B20, "DS18B20 sensor", "A DS18B20 temperature sensor."),
                    Choice.of(PinMode.ADC, "analog input", "A voltage from 0 V to the reference."),
                    Choice.of(PinMode.INPUT, "digital input", "A digital input; open, it reads on."),
                    Choice.of(PinMode.OUTPUT, "digital output", "A digital output that the computer switches."),
                    Choice.of(
                            PinMode.ALARM,
                            "alarm output",
                            "A digital output that the module switches when a limit is passed."))
            .choicesFrom((pin, module) -> modes((Pin) pin));

    public static final ValueSpec LEVEL = choice(
                    ALARM__LEVEL,
                    "limit",
                    "",
                    Choice.of(Level.HIGH, "above", "On while the signal is above its high limit."),
                    Choice.of(Level.LOW, "below", "On while the signal is below its low limit."))
            .onlyIf(inMode(PinMode.ALARM))
            .choicesFrom((pin, module) -> levels((Pin) pin, module));

    public static final StatementSpec PIN = new StatementSpec(
                    BoardsPackage.Literals.PIN,
                    "pin",
                    "pin",
                    "A screw terminal: its number, name and mode.",
                    MODE,
                    SignalSpecs.STATE.onlyIf(inMode(PinMode.OUTPUT)),
                    new ValueSpec(
                                    Kind.SIGNAL,
                                    ALARM__SOURCE,
                                    "alarm when",
                                    "The signal and the limit that turn this alarm output on.")
                            .after("when")
                            .onlyIf(inMode(PinMode.ALARM))
                            .choicesFrom((pin, module) -> signalsWithLimits(module)),
                    LEVEL,
                    new ValueSpec(
                                    Kind.TEXT,
                                    PIN__LABEL,
                                    "label",
                                    "The pin's name on the display and in the module's replies.")
                            .after("label")
                            .within(Range.of(0, Temp12Facts.LABEL_LENGTH)),
                    choice(
                                    PIN__REFERENCE_SOURCE,
                                    "reference",
                                    "The reference voltage, which is the top of the input's range.",
                                    Choice.of(ReferenceSource.SUPPLY, "The module's supply voltage."),
                                    Choice.of(ReferenceSource.INTERNAL, "The module's own reference."))
                            .after("vref")
                            .byDefault(ReferenceSource.SUPPLY)
                            .onlyIf(inMode(PinMode.ADC)),
                    quantity(
                                    PIN__REFERENCE_VOLTAGE,
                                    "reference",
                                    List.of(Unit.VOLT),
                                    "The voltage on the module's one REF input, which is the top of the input's range.")
                            .after("vref")
                            .onlyIf(inMode(PinMode.ADC)),
                    analog(new ValueSpec(Kind.TEXT, PIN__UNIT, "unit", "The unit after scaling.").after("unit")),
                    analog(new ValueSpec(
                                    Kind.DECIMAL,
                                    PIN__FACTOR,
                                    "factor",
                                    "What the reading is multiplied by, before the offset is added.")
                            .after("factor")
                            .byDefault(1)),
                    analog(new ValueSpec(
                                    Kind.DECIMAL,
                                    PIN__OFFSET,
                                    "offset",
                                    "What is added to the reading, after the factor.")
                            .after("offset")
                            .byDefault(0)),
                    analog(low(PIN__LOW)),
                    analog(high(PIN__HIGH)))
            .at(choice(PIN__PIN, "pin", "").among(Choice.plain(PinId.VALUES)))
            .inGroup("Pins and alarms");

    public static final StatementSpec DIFF = new StatementSpec(
                    BoardsPackage.Literals.DIFF,
                    "diff",
                    "DIFF channel",
                    "The difference between two pins that are set up alike.",
                    low(DIFF__LOW),
                    high(DIFF__HIGH))
            .numbered(
                    Temp12Facts.DIFFS,
                    number -> Temp12Facts.diffPins(number).get(0) + " minus "
                            + Temp12Facts.diffPins(number).get(1))
            .inGroup("Scaling and limits")
            .offeredIf((diff, module) -> mayBeAlike((Diff) diff, module));

    static final BlockSpec ALL = new BlockSpec(
            "A /TEMP12 module: twelve pins for temperature sensors, voltages, inputs, outputs and alarms.",
            STORAGE,
            SOFT_RESET,
            LCD,
            PIN,
            DIFF);

    private Temp12Specs() {}

    private static ValueSpec low(EStructuralFeature feature) {
        return new ValueSpec(Kind.DECIMAL, feature, "low", "The lower limit, in scaled units, for an alarm to watch.")
                .after("low");
    }

    private static ValueSpec high(EStructuralFeature feature) {
        return new ValueSpec(Kind.DECIMAL, feature, "high", "The upper limit, in scaled units, for an alarm to watch.")
                .after("high");
    }

    private static ValueSpec analog(ValueSpec option) {
        return option.onlyIf(inMode(PinMode.DS18B20, PinMode.ADC));
    }

    private static BiPredicate<Statement, Configuration> inMode(PinMode... modes) {
        return (statement, module) -> statement instanceof Pin pin
                && (!pin.isSetMode() || List.of(modes).contains(pin.getMode()));
    }

    private static List<Choice> modes(Pin pin) {
        return MODE.choices().stream()
                .filter(mode ->
                        !pin.isSetPin() || Temp12Facts.modes(pin.getPin()).contains(PinMode.get(mode.word())))
                .toList();
    }

    private static List<Choice> levels(Pin pin, Configuration module) {
        Optional<Signal> source =
                Optional.ofNullable(pin.getAlarm()).flatMap(alarm -> module.signal(alarm.getSource()));
        return LEVEL.choices().stream()
                .filter(level -> source.isEmpty()
                        || Temp12Facts.limit(source.get(), Level.get(level.word()))
                                .isPresent())
                .toList();
    }

    private static List<Choice> signalsWithLimits(Configuration module) {
        return module.all(Signal.class).stream()
                .filter(signal -> signal.getName() != null
                        && Level.VALUES.stream().anyMatch(level -> Temp12Facts.limit(signal, level)
                                .isPresent()))
                .map(signal -> Choice.plain(signal.getName()))
                .toList();
    }

    private static boolean mayBeAlike(Diff diff, Configuration module) {
        List<Pin> pins = diff.getNumber() == null ? List.of() : Temp12Facts.statedPins(module, diff.getNumber());
        return pins.isEmpty() || Temp12Facts.areAlike(pins.get(0), pins.get(pins.size() - 1));
    }
}
