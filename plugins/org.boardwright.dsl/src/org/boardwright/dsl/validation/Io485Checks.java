package org.boardwright.dsl.validation;

import java.util.Arrays;
import java.util.List;
import org.boardwright.dsl.project.ProblemCode;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.Temperatures;
import org.boardwright.model.elements.AnalogInput;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.Encoder;
import org.boardwright.model.elements.Firmware;
import org.boardwright.model.elements.InputFilter;
import org.boardwright.model.elements.Io485;
import org.boardwright.model.elements.PulseInput;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.TemperatureInput;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.Watchdog;
import org.boardwright.model.io485.Io485Facts;
import org.eclipse.xtext.validation.Check;

/** The IO485's inputs, outputs, filters and firmware. */
final class Io485Checks extends Checks {
    private final Quantities quantities;

    Io485Checks(Findings findings) {
        super(findings);
        quantities = new Quantities(findings);
    }

    @Check
    void watchdog(Watchdog watchdog) {
        quantities.checkWhole(watchdog.getValue(), Unit.SECOND, Io485Facts.WATCHDOG_SECONDS, "the watchdog time");
    }

    @Check
    void inputFilter(InputFilter filter) {
        quantities.checkWhole(filter.getValue(), Unit.MILLISECOND, Io485Facts.FILTER_MS, "the input filter");
    }

    @Check
    void pulseFilters(PulseInput input) {
        for (Quantity filter : Arrays.asList(input.getHighFilter(), input.getLowFilter())) {
            if (filter != null && input instanceof Encoder) {
                report(
                        ProblemCode.FILTER_WITHOUT_COUNTER,
                        Place.of(filter),
                        "the pulse filters act on the counter alone; remove them from the encoder");
                return;
            }
            quantities.checkWhole(filter, Unit.MILLISECOND, Io485Facts.FILTER_MS, "a pulse filter");
        }
    }

    @Check
    void input(DigitalInput input) {
        checkNumber(input, Io485Facts.DIGITAL, "input");
    }

    @Check
    void relay(Relay relay) {
        checkNumber(relay, Io485Facts.DIGITAL, "relay");
    }

    @Check
    void analogInput(AnalogInput input) {
        checkNumber(input, Io485Facts.ANALOG, "analog input");
        checkScale(input.getScale());
    }

    @Check
    void temperature(TemperatureInput input) {
        checkNumber(input, Io485Facts.ANALOG, "temperature input");
        Quantity offset = input.getOffset();
        if (offset != null && quantities.checkUnit(offset, List.of(Unit.CELSIUS, Unit.FAHRENHEIT), "the offset")) {
            Range celsius = Io485Facts.OFFSET_CELSIUS;
            Range tenthsOfFahrenheit = new Range(
                    Temperatures.DIFFERENCE.stored(celsius.min(), Unit.CELSIUS),
                    Temperatures.DIFFERENCE.stored(celsius.max(), Unit.CELSIUS));
            quantities.checkRange(
                    offset, Temperatures.DIFFERENCE.within(tenthsOfFahrenheit, offset.getUnit()), "an offset");
        }
    }

    @Check
    void analogOutput(AnalogOutput output) {
        checkNumber(output, Io485Facts.ANALOG, "analog output");
        quantities.checkDecimal(output.getVoltage(), Unit.VOLT, Io485Facts.OUTPUT_VOLTS, "an output voltage");
    }

    @Check
    void firmwareHasWhatIsUsed(Io485 board) {
        Configuration stated = merged(board);
        if (!Io485Facts.isLegacy(stated)) {
            return;
        }
        for (Statement statement : sound(stated, Statement.class)) {
            if (statement instanceof AnalogOutput || statement instanceof PulseInput) {
                String what = statement instanceof AnalogOutput
                        ? "analog outputs"
                        : statement instanceof Encoder ? "encoder" : "counter";
                report(
                        ProblemCode.LEGACY_FIRMWARE,
                        blame(
                                stated,
                                Place.keyword(statement),
                                stated.find(Firmware.class).orElseThrow()),
                        "legacy firmware, from before March 2015, has no command for the " + what
                                + "; leave that out, or use 'firmware current' if the board is newer");
            }
        }
    }
}
