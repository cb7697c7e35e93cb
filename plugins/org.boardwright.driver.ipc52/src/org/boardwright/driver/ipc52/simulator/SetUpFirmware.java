package org.boardwright.driver.ipc52.simulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** SET-UP mode: every byte is echoed, and a command waits for its parameters for ever. */
final class SetUpFirmware implements Firmware {
    private static final Duration GAIN_CYCLE = Duration.ofSeconds(2);
    private static final List<List<Integer>> TYPES_BY_GROUP =
            List.of(List.of(0, 1, 9, 10), List.of(0, 2, 3, 4, 5, 6, 11, 12, 13), List.of(0, 7, 8));

    private final CardMemory memory;
    private final Inputs inputs;
    private final List<Integer> frame = new ArrayList<>();
    private Optional<Duration> gainCycleLeft = Optional.empty();

    SetUpFirmware(CardMemory memory, Inputs inputs) {
        this.memory = memory;
        this.inputs = inputs;
    }

    @Override
    public IntStream receive(int value) {
        frame.add(value);
        int code = frame.get(0);
        if (frame.size() <= parameterCount(code)) {
            return IntStream.of(value);
        }
        int[] parameters = frame.stream().skip(1).mapToInt(Integer::intValue).toArray();
        frame.clear();
        write(code, parameters);
        return IntStream.concat(IntStream.of(value), answer(code));
    }

    @Override
    public IntStream elapse(Duration quiet) {
        gainCycleLeft = gainCycleLeft.map(left -> left.minus(quiet));
        if (gainCycleLeft.filter(left -> left.toNanos() <= 0).isEmpty()) {
            return IntStream.empty();
        }
        gainCycleLeft = Optional.empty();
        return IntStream.of('$');
    }

    private static int parameterCount(int code) {
        return switch (code) {
            case 'B', 'E', 'F', 'K', 'P', 'V' -> 1;
            case 'C', 'R' -> 2;
            case 'H' -> 3;
            case 'O', 'S', 'T', 'U' -> 4;
            default -> 0;
        };
    }

    private IntStream answer(int code) {
        return switch (code) {
            case 'A' -> IntStream.of(memory.name);
            case 'I' ->
                IntStream.concat(memory.configuration(), IntStream.of(0, memory.outputFunction, memory.pbFunction));
            case 'J' -> inputs.coldJunction();
            case 'L' -> inputs.all();
            case 'Q' ->
                Stream.of(
                                lowHighSign(memory.adjustments),
                                lowHighSign(memory.setpoints),
                                lowHighSign(memory.hystereses),
                                IntStream.of(memory.follows),
                                lowHighSign(memory.limits),
                                IntStream.of(memory.ramp))
                        .flatMapToInt(part -> part);
            default -> IntStream.empty();
        };
    }

    private void write(int code, int[] parameters) {
        int first = parameters.length > 0 ? parameters[0] : 0;
        switch (code) {
            case 'B' -> memory.name = first >= 128 ? first : memory.name;
            case 'C' -> setType(first, parameters[1]);
            case 'D', 'G' -> memory.calibrating = code == 'D';
            case 'E', 'F' -> calibrate(code == 'F', first);
            case 'H' -> setColdJunction(parameters);
            case 'K' -> memory.outputFunction = first == 48 || first == 49 ? first - 48 : memory.outputFunction;
            case 'O' -> CardMemory.store(memory.adjustments, parameters);
            case 'P' -> memory.pbFunction = first >= 48 && first <= 52 ? first - 48 : memory.pbFunction;
            case 'R' -> associate(first, parameters[1]);
            case 'S' -> CardMemory.store(memory.setpoints, parameters);
            case 'T' -> CardMemory.store(memory.hystereses, parameters);
            case 'U' -> CardMemory.store(memory.limits, parameters);
            case 'V' -> memory.ramp = first > 0 ? first : memory.ramp;
            default -> {
                // The other codes only read, or mean nothing.
            }
        }
    }

    private void setType(int channel, int type) {
        if (channel < 24 && TYPES_BY_GROUP.get(channel / 8).contains(type)) {
            memory.types[channel] = type;
        }
    }

    private void associate(int line, int channel) {
        if ((memory.pbFunction == 3 || memory.pbFunction == 4) && line < 8 && channel < 24) {
            memory.follows[line] = channel;
        }
    }

    private void setColdJunction(int[] parameters) {
        if (parameters[0] <= 1) {
            inputs.setColdJunction((parameters[1] * 256 + parameters[2]) * (parameters[0] == 0 ? 1 : -1));
        }
    }

    private void calibrate(boolean gain, int letter) {
        if (memory.calibrating && letter >= '@' && letter <= 'G') {
            memory.calibrations.add((gain ? "gain " : "offset ") + (letter - '@' + 16));
            gainCycleLeft = Optional.of(GAIN_CYCLE).filter(cycle -> gain);
        }
    }

    private static IntStream lowHighSign(int[] values) {
        return IntStream.of(values)
                .flatMap(value -> IntStream.of(
                        Math.abs(value) % 256, Math.abs(value) / 256 % 256, value < 0 ? 1 : Math.abs(value) / 65_536));
    }
}
