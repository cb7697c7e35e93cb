package org.boardwright.model.ipc52;

import java.util.List;
import java.util.Optional;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Checksum;
import org.boardwright.model.elements.OutputFunction;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.elements.Unit;

/** The IPC 52's ranges and defaults. */
public final class Ipc52Facts {
    public static final int CHANNEL_COUNT = 24;
    public static final int LINE_COUNT = 8;
    public static final Range CHANNELS = Range.of(0, CHANNEL_COUNT - 1);
    /** Thermostat lines, PB lines and user outputs alike. */
    public static final Range LINES = Range.of(0, LINE_COUNT - 1);

    public static final String LINES_CONNECTOR = "CN3";
    public static final Range RAMP = Range.of(1, 255);
    public static final int RAMP_CYCLE_MS = 1575;
    public static final int LOGGER_STEP_SECONDS = 10;
    public static final Range LOGGER_SECONDS = Range.of(10, 2560);
    /** A sign byte and a 16-bit magnitude: tenths of °F, or counts. */
    public static final Range STORED = Range.of(-65_535, 65_535);

    /** Of adjustments, set-points, hystereses and limits. */
    public static final List<Unit> UNITS = List.of(Unit.CELSIUS, Unit.FAHRENHEIT, Unit.COUNTS);

    /** The temperatures at which a card works. */
    public static final Range AMBIENT_CELSIUS = Range.of(0, 70);

    /** What its cold-junction sensor can measure. */
    public static final Range LM35_CELSIUS = Range.of(-55, 150);

    private Ipc52Facts() {}

    public static int loggerConstant(int seconds) {
        return seconds / LOGGER_STEP_SECONDS - 1;
    }

    public static int loggerSeconds(int constant) {
        return (constant + 1) * LOGGER_STEP_SECONDS;
    }

    public static TemperatureScale unit(Configuration card) {
        return Ipc52Specs.UNIT.choiceIn(card, TemperatureScale.class);
    }

    public static OutputFunction outputFunction(Configuration card) {
        return Ipc52Specs.OUTPUT_LINES.choiceIn(card, OutputFunction.class);
    }

    public static PbFunction pbFunction(Configuration card) {
        return Ipc52Specs.PB_LINES.choiceIn(card, PbFunction.class);
    }

    public static boolean isThermostat(PbFunction function) {
        return function == PbFunction.THERMOSTAT || function == PbFunction.SOFT_START;
    }

    /** Empty where the line names no channel of this card, or follows by number one that the file leaves out. */
    public static Optional<Channel> followedBy(Thermostat line, Configuration card) {
        Integer number = line.getChannelNumber();
        return number != null
                ? card.find(Channel.class, number)
                : card.signal(line.getChannelName())
                        .filter(Channel.class::isInstance)
                        .map(Channel.class::cast);
    }

    /** DSW2 from DIP 1 to DIP 8; true is ON. The speed must be one of the card's. */
    public static List<Boolean> dipSwitches(Configuration card, int baud, boolean setUpMode) {
        int speed = Ipc52Type.TYPE.bauds().indexOf(baud);
        return List.of(
                false,
                false,
                (speed & 4) != 0,
                (speed & 2) != 0,
                (speed & 1) != 0,
                unit(card) == TemperatureScale.FAHRENHEIT,
                card.isOn(Checksum.class),
                setUpMode);
    }
}
