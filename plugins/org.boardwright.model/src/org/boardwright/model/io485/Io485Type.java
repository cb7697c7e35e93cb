package org.boardwright.model.io485;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boardwright.model.BlockSpec;
import org.boardwright.model.BoardType;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts;
import org.boardwright.model.Range;
import org.boardwright.model.elements.AnalogInput;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.Firmware;
import org.boardwright.model.elements.FirmwareKind;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.TemperatureInput;
import org.boardwright.model.elements.Unit;

/** The IO485 as a board type. */
public final class Io485Type extends BoardType {
    public static final BoardType TYPE = new Io485Type();

    private Io485Type() {
        super(
                "io485",
                "IO485",
                BoardsPackage.Literals.IO485,
                new LineLimits(
                        List.of(4800, 9600, 19200),
                        List.of(LineType.RS485),
                        List.of(ParityKind.NONE),
                        Optional.of(Range.of(0, 127))));
    }

    @Override
    public String summary() {
        return "inputs, relays and analog I/O";
    }

    @Override
    public BlockSpec spec() {
        return Io485Specs.ALL;
    }

    @Override
    public String unitOf(Signal signal, Configuration board) {
        if (signal instanceof AnalogInput input) {
            return Io485Facts.inputUnit(input.getRange());
        }
        if (signal instanceof TemperatureInput) {
            return Unit.CELSIUS.getLiteral();
        }
        return signal instanceof AnalogOutput ? Unit.VOLT.getLiteral() : "";
    }

    @Override
    public Optional<Range> spanOf(Signal signal) {
        if (signal instanceof AnalogInput input) {
            return Optional.of(Io485Facts.inputSpan(input.getRange()));
        }
        if (signal instanceof TemperatureInput) {
            return Optional.of(Io485Facts.PROBE_CELSIUS);
        }
        return signal instanceof AnalogOutput ? Optional.of(Io485Facts.OUTPUT_VOLTS) : Optional.empty();
    }

    @Override
    public Map<String, String> neverSent(Statement statement) {
        return statement instanceof Firmware firmware && firmware.getValue() == FirmwareKind.LEGACY
                ? Map.of("firmware", firmware.getValue().getLiteral())
                : Map.of();
    }

    @Override
    public String starter() {
        return """
                    line rs485
                    baud 9600
                }

                // The address, the watchdog and the filters are entered on the keypad: 'boardwright plan' lists the steps.
                io485 station1 on line1 {
                    address 1 // 0 to 127, and different for each board on the bus.
                    input_filter 40 ms

                    input 1 tank_full
                    analog_in 1 level current_4_20 scale 0 to 2.5 "m"

                    // With 'on' or 'off' after its name, a download with --outputs switches the relay.
                    relay 1 pump
                }
                """;
    }

    @Override
    public Snippet snippet() {
        return new Snippet("relays", List.of("input 1 <running>", "relay 1 <pump>"));
    }

    @Override
    public String settingsNote() {
        return "The address, the watchdog, filters and offsets are entered on the keypad. The download lists the steps.";
    }

    @Override
    public int addressByte(int address) {
        return Io485Facts.addressByte(address);
    }

    @Override
    public void describe(Statement statement, Configuration board, HoverFacts facts) {
        if (statement instanceof Relay || statement instanceof DigitalInput) {
            HoverFacts.within(((Numbered) statement).getNumber(), Io485Facts.DIGITAL)
                    .ifPresent(number -> facts.add(
                            HoverFacts.WIRE,
                            "bit " + (number - 1) + " of the " + (statement instanceof Relay ? "relays'" : "inputs'")
                                    + " byte"));
        } else if (statement instanceof AnalogInput input && input.isSetRange()) {
            facts.range("Range", Io485Facts.inputSpan(input.getRange()), Io485Facts.inputUnit(input.getRange()));
            facts.range(HoverFacts.WIRE, Io485Facts.inputCounts(input.getRange()), Unit.COUNTS.getLiteral());
        } else if (statement instanceof AnalogOutput output) {
            HoverFacts.within(output.getVoltage(), Io485Facts.OUTPUT_VOLTS, Unit.VOLT)
                    .ifPresent(volts -> facts.add(
                            HoverFacts.WIRE, Io485Facts.outputCode(volts) + " of " + Io485Facts.OUTPUT_FULL_SCALE));
        }
    }
}
