package org.boardwright.driver.ipc52.settings;

import java.util.List;
import org.boardwright.model.elements.OutputFunction;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.ipc52.Ipc52Facts;

/** The choices that the card knows by number; each one's code is its place in the list. */
public final class Codes {
    public static final List<TemperatureScale> UNITS = List.of(TemperatureScale.CELSIUS, TemperatureScale.FAHRENHEIT);
    public static final List<OutputFunction> OUTPUT_FUNCTIONS = List.of(OutputFunction.LEDS, OutputFunction.USER);
    public static final List<PbFunction> PB_FUNCTIONS = List.of(
            PbFunction.LEDS, PbFunction.OUTPUTS, PbFunction.INPUTS, PbFunction.THERMOSTAT, PbFunction.SOFT_START);

    private Codes() {}

    public static boolean isThermostat(int pbFunction) {
        return pbFunction < PB_FUNCTIONS.size() && Ipc52Facts.isThermostat(PB_FUNCTIONS.get(pbFunction));
    }
}
