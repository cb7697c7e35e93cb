package org.boardwright.dsl.ide.hover;

import org.boardwright.model.elements.AnalogInput;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.Counter;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.InputFilter;
import org.boardwright.model.elements.Numbered;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.TemperatureInput;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.Watchdog;
import org.boardwright.model.io485.Io485Facts;

/** Ranges and wire values of the IO485's statements. */
final class Io485Hovers {
    private Io485Hovers() {}

    static void describe(Statement statement, Facts facts) {
        if (statement instanceof Relay || statement instanceof DigitalInput) {
            facts.add("Numbers", Io485Facts.DIGITAL);
            Facts.within(((Numbered) statement).getNumber(), Io485Facts.DIGITAL)
                    .ifPresent(number -> facts.add(
                            Facts.WIRE,
                            "bit " + (number - 1) + " of the " + (statement instanceof Relay ? "relays'" : "inputs'")
                                    + " byte"));
        } else if (statement instanceof AnalogInput input && input.isSetRange()) {
            facts.range("Range", Io485Facts.inputSpan(input.getRange()), Io485Facts.inputUnit(input.getRange()));
            facts.range(Facts.WIRE, Io485Facts.inputCounts(input.getRange()), Unit.COUNTS.getLiteral());
        } else if (statement instanceof AnalogOutput output) {
            facts.range(Io485Facts.OUTPUT_VOLTS, Unit.VOLT);
            Facts.within(output.getVoltage(), Io485Facts.OUTPUT_VOLTS, Unit.VOLT)
                    .ifPresent(volts -> facts.add(
                            Facts.WIRE, Io485Facts.outputCode(volts) + " of " + Io485Facts.OUTPUT_FULL_SCALE));
        } else if (statement instanceof TemperatureInput) {
            facts.range(Io485Facts.PROBE_CELSIUS, Unit.CELSIUS);
        } else if (statement instanceof Watchdog) {
            facts.range(Io485Facts.WATCHDOG_SECONDS, Unit.SECOND);
        } else if (statement instanceof InputFilter) {
            facts.range(Io485Facts.FILTER_MS, Unit.MILLISECOND);
        } else if (statement instanceof Counter) {
            facts.range("Filters", Io485Facts.FILTER_MS, Unit.MILLISECOND.getLiteral());
        }
    }
}
