package org.boardwright.model.io485;

import static org.boardwright.model.StatementSpec.setting;
import static org.boardwright.model.ValueSpec.choice;
import static org.boardwright.model.ValueSpec.quantity;
import static org.boardwright.model.ValueSpec.whole;
import static org.boardwright.model.elements.BoardsPackage.Literals.ANALOG_INPUT__RANGE;
import static org.boardwright.model.elements.BoardsPackage.Literals.ANALOG_INPUT__SCALE;
import static org.boardwright.model.elements.BoardsPackage.Literals.ANALOG_OUTPUT__VOLTAGE;
import static org.boardwright.model.elements.BoardsPackage.Literals.COUNTER__MODE;
import static org.boardwright.model.elements.BoardsPackage.Literals.FIRMWARE__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.MEASURE__VALUE;
import static org.boardwright.model.elements.BoardsPackage.Literals.PULSE_INPUT__HIGH_FILTER;
import static org.boardwright.model.elements.BoardsPackage.Literals.PULSE_INPUT__LOW_FILTER;
import static org.boardwright.model.elements.BoardsPackage.Literals.TEMPERATURE_INPUT__OFFSET;

import java.util.List;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.Choice;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.SignalSpecs;
import org.boardwright.model.StatementSpec;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.AnalogRange;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.CountMode;
import org.boardwright.model.elements.FirmwareKind;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Unit;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The statements of an IO485. */
public final class Io485Specs {
    private static final String COUNTING = "Filters and counter";
    private static final String ANALOG_INPUTS = "Analog inputs";
    private static final String OUTPUTS = "Outputs";

    public static final StatementSpec FIRMWARE = setting(
            BoardsPackage.Literals.FIRMWARE,
            "firmware",
            choice(
                            FIRMWARE__VALUE,
                            "firmware",
                            "The board's firmware.",
                            Choice.of(FirmwareKind.CURRENT, "From March 2015 on."),
                            Choice.of(
                                    FirmwareKind.LEGACY, "From before March 2015: no analog outputs and no counters."))
                    .byDefault(FirmwareKind.CURRENT));

    public static final StatementSpec WATCHDOG = setting(
            BoardsPackage.Literals.WATCHDOG,
            "watchdog",
            whole(
                    MEASURE__VALUE,
                    "watchdog",
                    Range.of(0, 999),
                    Unit.SECOND,
                    "The relays and analog outputs drop this long after the last request. Set on the keypad."));

    public static final StatementSpec INPUT_FILTER = setting(
                    BoardsPackage.Literals.INPUT_FILTER,
                    "input_filter",
                    filter(
                            MEASURE__VALUE,
                            "input filter",
                            "How long a digital input must be stable before its state is accepted. Set on the keypad."))
            .inGroup(COUNTING);

    public static final ValueSpec HIGH_FILTER = filter(
                    PULSE_INPUT__HIGH_FILTER,
                    "high filter",
                    "How long the counter's input must be high for a pulse to count. Set on the keypad.")
            .after("high_filter");

    public static final ValueSpec LOW_FILTER = filter(
                    PULSE_INPUT__LOW_FILTER,
                    "low filter",
                    "How long the counter's input must be low between two pulses. Set on the keypad.")
            .after("low_filter");

    public static final StatementSpec COUNTER = new StatementSpec(
                    BoardsPackage.Literals.COUNTER,
                    "counter",
                    "counter",
                    "Counts the pulses on input 1. It excludes the encoder.",
                    choice(
                            COUNTER__MODE,
                            "counter mode",
                            "",
                            Choice.of(CountMode.UP, "count up", "Each pulse adds one."),
                            Choice.of(CountMode.DOWN, "count down", "Each pulse takes one away."),
                            Choice.of(CountMode.HOLD, "hold the count", "Pulses are ignored.")),
                    HIGH_FILTER,
                    LOW_FILTER)
            .inGroup(COUNTING)
            .offeredIf(Io485Specs::hasCurrentFirmware);

    public static final StatementSpec ENCODER = new StatementSpec(
                    BoardsPackage.Literals.ENCODER,
                    "encoder",
                    "encoder",
                    "Counts an encoder on inputs 1 and 2. It excludes the counter.")
            .inGroup(COUNTING)
            .offeredIf(Io485Specs::hasCurrentFirmware);

    public static final StatementSpec INPUT = new StatementSpec(
                    BoardsPackage.Literals.DIGITAL_INPUT,
                    "input",
                    "input",
                    "A digital input, with your name for its signal.")
            .numbered(Io485Facts.DIGITAL)
            .inGroup("Digital inputs");

    public static final StatementSpec RELAY = new StatementSpec(
                    BoardsPackage.Literals.RELAY,
                    "relay",
                    "relay",
                    "A relay, with the state that a download with outputs sets.",
                    SignalSpecs.STATE)
            .numbered(Io485Facts.DIGITAL)
            .inGroup(OUTPUTS);

    public static final StatementSpec ANALOG_IN = new StatementSpec(
                    BoardsPackage.Literals.ANALOG_INPUT,
                    "analog_in",
                    "analog input",
                    "An analog input, with its range.",
                    choice(
                            ANALOG_INPUT__RANGE,
                            "range",
                            "A current input is also selected on the keypad.",
                            range(AnalogRange.VOLTAGE, "A voltage input."),
                            range(AnalogRange.CURRENT, "A current input from zero; selected on the keypad."),
                            range(
                                    AnalogRange.CURRENT_420,
                                    "A current input with a live zero; selected on the keypad.")),
                    SignalSpecs.scale(ANALOG_INPUT__SCALE))
            .numbered(Io485Facts.ANALOG)
            .inGroup(ANALOG_INPUTS);

    /** The manual gives the offsets no limit; one wider than the probe's range is a slip. */
    public static final ValueSpec OFFSET = quantity(
                    TEMPERATURE_INPUT__OFFSET,
                    "offset",
                    List.of(Unit.CELSIUS, Unit.FAHRENHEIT),
                    "A correction that the board adds to the temperature. Set on the keypad.")
            .asTemperatureDifference()
            .within(Range.of(-170, 170))
            .after("offset");

    public static final StatementSpec TEMPERATURE = new StatementSpec(
                    BoardsPackage.Literals.TEMPERATURE_INPUT,
                    "temperature",
                    "temperature input",
                    "A temperature input. The probes measure " + Io485Facts.PROBE_CELSIUS + " °C.",
                    OFFSET)
            .numbered(Io485Facts.ANALOG)
            .inGroup(ANALOG_INPUTS);

    public static final StatementSpec ANALOG_OUT = new StatementSpec(
                    BoardsPackage.Literals.ANALOG_OUTPUT,
                    "analog_out",
                    "analog output",
                    "An analog output, with the voltage that a download with outputs sets.",
                    quantity(
                                    ANALOG_OUTPUT__VOLTAGE,
                                    "voltage",
                                    List.of(Unit.VOLT),
                                    "Written only by a download with outputs. If only one analog output has a voltage, the other goes to 0 V.")
                            .within(Io485Facts.OUTPUT_VOLTS))
            .numbered(Io485Facts.ANALOG)
            .inGroup(OUTPUTS)
            .offeredIf(Io485Specs::hasCurrentFirmware);

    static final BlockSpec ALL = new BlockSpec(
            "An IO485 board: relays, digital and analog inputs, analog outputs, temperatures and a counter.",
            StatementSpec.address(Io485Type.TYPE),
            FIRMWARE,
            WATCHDOG,
            INPUT_FILTER,
            COUNTER,
            ENCODER,
            INPUT,
            RELAY,
            ANALOG_IN,
            TEMPERATURE,
            ANALOG_OUT);

    private Io485Specs() {}

    /** The manual gives the filters no upper limit; this one only catches slips. */
    private static ValueSpec filter(EStructuralFeature feature, String label, String help) {
        return whole(feature, label, Range.of(0, 9999), Unit.MILLISECOND, help);
    }

    private static Choice range(AnalogRange range, String help) {
        return Choice.of(range, Io485Facts.inputSpan(range) + " " + Io485Facts.inputUnit(range), help);
    }

    private static boolean hasCurrentFirmware(Statement statement, Configuration board) {
        return !Io485Facts.isLegacy(board);
    }
}
