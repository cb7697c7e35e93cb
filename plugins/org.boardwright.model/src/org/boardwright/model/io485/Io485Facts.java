package org.boardwright.model.io485;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.AnalogRange;
import org.boardwright.model.elements.FirmwareKind;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Unit;

/** The IO485's ranges and defaults. */
public final class Io485Facts {
    /** Relays and digital inputs alike. */
    public static final Range DIGITAL = Range.of(1, 8);
    /** Analog inputs, analog outputs and temperatures alike. */
    public static final Range ANALOG = Range.of(1, 2);

    public static final Range PROBE_CELSIUS = Range.of(-50, 120);

    public static final Range OUTPUT_VOLTS = Range.of(0, 10);
    public static final int OUTPUT_FULL_SCALE = 255;
    public static final int INPUT_FULL_SCALE = 4095;

    private Io485Facts() {}

    public static boolean isLegacy(Configuration board) {
        return Io485Specs.FIRMWARE.choiceIn(board, FirmwareKind.class) == FirmwareKind.LEGACY;
    }

    /** The byte that stands for an address in each frame. */
    public static int addressByte(int address) {
        return 100 + address;
    }

    /** A probe's offset as the menu takes it: in tenths of °C, whichever unit the file uses. */
    public static BigDecimal offsetCelsius(Quantity offset) {
        BigDecimal degreesPerKelvin =
                offset.getUnit() == Unit.FAHRENHEIT ? ValueSpec.FAHRENHEIT_PER_KELVIN : BigDecimal.ONE;
        return offset.getValue().divide(degreesPerKelvin, 1, RoundingMode.HALF_UP);
    }

    /** The byte that sets an analog output. */
    public static int outputCode(BigDecimal volts) {
        return volts.multiply(BigDecimal.valueOf(OUTPUT_FULL_SCALE))
                .divide(OUTPUT_VOLTS.max(), 0, RoundingMode.HALF_UP)
                .intValue();
    }

    /** The counts at the two ends of an analog input's range. */
    public static Range inputCounts(AnalogRange range) {
        return Range.of(range == AnalogRange.CURRENT_420 ? INPUT_FULL_SCALE / 5 : 0, INPUT_FULL_SCALE);
    }

    /** What those ends stand for, in {@link #inputUnit}. */
    public static Range inputSpan(AnalogRange range) {
        return switch (range) {
            case VOLTAGE -> Range.of(0, 10);
            case CURRENT -> Range.of(0, 20);
            case CURRENT_420 -> Range.of(4, 20);
        };
    }

    public static String inputUnit(AnalogRange range) {
        return range == AnalogRange.VOLTAGE ? "V" : "mA";
    }
}
