package org.boardwright.driver.ipc52.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.LoggerRate;
import org.boardwright.model.elements.OutputFunction;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Ramp;
import org.boardwright.model.elements.Thermostat;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.ipc52.Temperatures;
import org.eclipse.jdt.annotation.Nullable;

/** What a simulated card holds. Temperatures are tenths of °F. */
public final class CardMemory {
    public int name = 128;
    public final int[] types = new int[24];
    public final int[] adjustments = new int[24];
    public final int[] activation = new int[3];
    public final int[] follows = new int[8];
    public final int[] setpoints = new int[8];
    public final int[] hystereses = new int[8];
    public final int[] limits = new int[8];
    public int ramp = 1;
    public int outputFunction;
    public int pbFunction;
    public int loggerRate;
    public int logLength;
    public boolean fahrenheit;

    public int outputs;
    public int pbOutputs;
    public int pbInputs = 0b0101;
    public int coldJunctionOffset;
    public boolean calibrating;
    public final List<String> calibrations = new ArrayList<>();
    public boolean buzzer;
    public int beeps;
    public boolean scanning = true;

    /** A file's settings, taken straight from the model. */
    void commission(BoardConfig board) {
        Configuration card = board.stated();
        name = board.address();
        for (Channel channel : card.all(Channel.class)) {
            int number = channel.getNumber();
            types[number] = ProbeFacts.of(channel.getProbe()).code();
            adjustments[number] = stored(Temperatures.DIFFERENCE, channel.getAdjust());
            activation[number / 8] |= channel.isIdle() || types[number] == 0 ? 0 : 1 << number % 8;
        }
        for (Thermostat line : card.all(Thermostat.class)) {
            int number = line.getNumber();
            follows[number] = Ipc52Facts.followedBy(line, card)
                    .map(Channel::getNumber)
                    .orElse(Objects.requireNonNullElse(line.getChannelNumber(), 0));
            setpoints[number] = stored(Temperatures.ABSOLUTE, line.getSetpoint());
            hystereses[number] = stored(Temperatures.DIFFERENCE, line.getHysteresis());
            limits[number] = stored(Temperatures.ABSOLUTE, line.getLimit());
        }
        ramp = card.find(Ramp.class).map(Ramp::getValue).orElse(1);
        outputFunction = Ipc52Facts.outputFunction(card) == OutputFunction.USER ? 1 : 0;
        pbFunction = switch (Ipc52Facts.pbFunction(card)) {
            case LEDS -> 0;
            case OUTPUTS -> 1;
            case INPUTS -> 2;
            case THERMOSTAT -> 3;
            case SOFT_START -> 4;
        };
        loggerRate = card.measure(LoggerRate.class)
                .map(seconds -> seconds.intValue() / 10 - 1)
                .orElse(0);
        logLength = 120;
    }

    /** The part that commands 31 and 73 share. */
    IntStream configuration() {
        return Stream.of(new int[] {fahrenheit ? 1 : 0}, types, activation).flatMapToInt(IntStream::of);
    }

    boolean isActive(int channel) {
        return types[channel] != 0 && (activation[channel / 8] & 1 << channel % 8) != 0;
    }

    /** Takes line or channel, sign, high and low; what the manual does not allow is ignored. */
    static void store(int[] target, int[] parameters) {
        if (parameters[0] < target.length && parameters[1] <= 1) {
            target[parameters[0]] = (parameters[2] * 256 + parameters[3]) * (parameters[1] == 0 ? 1 : -1);
        }
    }

    private static int stored(Temperatures scale, @Nullable Quantity quantity) {
        return quantity == null ? 0 : scale.stored(quantity).intValue();
    }
}
