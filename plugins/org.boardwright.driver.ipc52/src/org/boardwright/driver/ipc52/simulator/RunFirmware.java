package org.boardwright.driver.ipc52.simulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** RUN mode: silent until it hears its name. Another name, a byte that is no nibble or a wrong sum ends the frame. */
final class RunFirmware implements Firmware {
    private final CardMemory memory;
    private final Inputs inputs;
    private final boolean checksum;
    private final boolean sumsWholeValues;
    private final List<Integer> frame = new ArrayList<>();
    private boolean addressed;
    private Duration streamPeriod = Duration.ZERO;
    private Duration sinceStreamed = Duration.ZERO;

    RunFirmware(CardMemory memory, Inputs inputs, boolean checksum, boolean sumsWholeValues) {
        this.memory = memory;
        this.inputs = inputs;
        this.checksum = checksum;
        this.sumsWholeValues = sumsWholeValues;
    }

    @Override
    public IntStream receive(int value) {
        if (value >= 128) {
            frame.clear();
            addressed = value == memory.name;
            return addressed ? IntStream.of(value) : IntStream.empty();
        }
        addressed &= frame.isEmpty() ? value >= 16 : value <= 15;
        if (!addressed) {
            return IntStream.empty();
        }
        frame.add(value);
        int code = frame.get(0);
        int count = parameterCount(code);
        if (frame.size() <= 2 * count + (checksum ? 2 : 0)) {
            return IntStream.of(value);
        }
        addressed = false;
        int[] parameters = IntStream.range(0, count).map(this::data).toArray();
        if (checksum && data(count) != (code + sum(parameters)) % 256) {
            return IntStream.of(value);
        }
        write(code, parameters);
        return IntStream.concat(IntStream.of(value), nibbles(answer(code, count == 0 ? 0 : parameters[0])));
    }

    @Override
    public IntStream elapse(Duration quiet) {
        sinceStreamed = sinceStreamed.plus(quiet);
        if (streamPeriod.isZero() || sinceStreamed.compareTo(streamPeriod) < 0) {
            return IntStream.empty();
        }
        sinceStreamed = Duration.ZERO;
        return nibbles(inputs.all());
    }

    private static int parameterCount(int code) {
        return switch (code) {
            case 19, 20, 25, 29, 33, 40, 41, 42 -> 1;
            case 16, 22 -> 3;
            case 17, 18 -> 4;
            default -> 0;
        };
    }

    private IntStream answer(int code, int channel) {
        return switch (channel < 24 ? code : 0) {
            case 21 -> IntStream.of(memory.pbInputs);
            case 24 -> IntStream.of(memory.loggerRate);
            case 28 -> IntStream.of(memory.logLength / 256, memory.logLength % 256);
            case 29 -> IntStream.concat(inputs.log(channel), IntStream.of(0xAA, 0xAA, 0xAA));
            case 31 -> IntStream.concat(IntStream.of(0), memory.configuration());
            case 32 -> inputs.coldJunction();
            case 33 -> inputs.present(channel);
            case 34 -> inputs.all();
            case 40 -> inputs.minimum(channel);
            case 41 -> inputs.maximum(channel);
            default -> IntStream.empty();
        };
    }

    private void write(int code, int[] data) {
        switch (code) {
            case 16 -> System.arraycopy(data, 0, memory.activation, 0, 3);
            case 17 -> CardMemory.store(memory.setpoints, data);
            case 18 -> CardMemory.store(memory.hystereses, data);
            case 19 -> memory.pbOutputs = memory.pbFunction == 1 ? data[0] : memory.pbOutputs;
            case 20 -> memory.outputs = memory.outputFunction == 1 ? data[0] : memory.outputs;
            case 22 -> streamPeriod = Duration.ofMillis(10L * (data[0] * 65_536 + data[1] * 256 + data[2]));
            case 23 -> streamPeriod = Duration.ZERO;
            case 25 -> {
                memory.loggerRate = data[0];
                memory.logLength = 0;
            }
            case 26, 27 -> memory.fahrenheit = code == 27;
            case 35, 36 -> memory.buzzer = code == 36;
            case 37 -> memory.beeps++;
            case 38, 39 -> memory.scanning = code == 39;
            case 42 -> IntStream.of(data[0]).filter(channel -> channel < 24).forEach(inputs::resetExtremes);
            default -> {
                // The other codes only read. An answer leaves in one piece, so command 30 finds none to abort.
            }
        }
    }

    private int data(int index) {
        return frame.get(1 + 2 * index) * 16 + frame.get(2 + 2 * index);
    }

    private int sum(int[] values) {
        return IntStream.of(values)
                .map(value -> sumsWholeValues ? value : value / 16 + value % 16)
                .sum();
    }

    private IntStream nibbles(IntStream answer) {
        int[] values = answer.toArray();
        IntStream sum = checksum && values.length > 0 ? IntStream.of(sum(values) % 256) : IntStream.empty();
        return IntStream.concat(IntStream.of(values), sum).flatMap(value -> IntStream.of(value / 16, value % 16));
    }
}
