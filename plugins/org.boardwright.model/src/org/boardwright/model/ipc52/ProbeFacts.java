package org.boardwright.model.ipc52;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Unit;

/**
 * A channel type of the IPC 52.
 *
 * @param group empty for {@code off}, which fits every channel
 * @param range in °C for a temperature, otherwise in counts
 * @param span what the ends of the range stand for, in {@code unit}; {@code scale} replaces these two
 */
public record ProbeFacts(int code, String title, Optional<ChannelGroup> group, Range range, Range span, String unit) {
    private static final String CELSIUS = Unit.CELSIUS.getLiteral();
    private static final int COUNTS_AT_20_MA = 8191;
    private static final Map<Probe, ProbeFacts> BY_PROBE =
            Probe.VALUES.stream().collect(Collectors.toMap(probe -> probe, ProbeFacts::describe));
    private static final Map<Integer, Probe> BY_CODE = Probe.VALUES.stream()
            .collect(Collectors.toMap(probe -> of(probe).code(), probe -> probe, (first, second) -> first));

    public static ProbeFacts of(Probe probe) {
        return Objects.requireNonNull(BY_PROBE.get(probe));
    }

    private static ProbeFacts describe(Probe probe) {
        return switch (probe) {
            case OFF -> new ProbeFacts(0, "off", Optional.empty(), Range.of(0, 0), Range.of(0, 0), "");
            case PT100 -> temperature(1, "PT100", ChannelGroup.RESISTANCE, -70, 400);
            case PT100_WIDE -> temperature(9, "PT100, wide range", ChannelGroup.RESISTANCE, -200, 850);
            case PT1000 -> temperature(10, "PT1000", ChannelGroup.RESISTANCE, -200, 450);
            case TC_JDIN -> temperature(2, "thermocouple J, DIN", ChannelGroup.THERMOCOUPLE, -200, 900);
            case TC_JUSA -> temperature(3, "thermocouple J, USA", ChannelGroup.THERMOCOUPLE, -210, 980);
            case TC_K -> temperature(4, "thermocouple K", ChannelGroup.THERMOCOUPLE, -270, 1372);
            case TC_S -> temperature(5, "thermocouple S", ChannelGroup.THERMOCOUPLE, -50, 1767);
            case TC_T -> temperature(6, "thermocouple T", ChannelGroup.THERMOCOUPLE, -270, 400);
            case MV50 -> bipolar(11, ChannelGroup.THERMOCOUPLE, 59_244, 50, "mV");
            case MV25 -> bipolar(12, ChannelGroup.THERMOCOUPLE, 61_626, 25, "mV");
            case MV85 -> bipolar(13, ChannelGroup.THERMOCOUPLE, 61_675, 85, "mV");
            case VOLTAGE -> bipolar(7, ChannelGroup.SIGNAL, 49_253, 2, "V");
            case CURRENT -> current(0);
            case CURRENT_420 -> current(4);
        };
    }

    /** The card knows one current range, so code 8 gives {@code current}. */
    public static Optional<Probe> byCode(int code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    public boolean isTemperature() {
        return unit.equals(CELSIUS);
    }

    /** Of its adjustment, and of the values of a thermostat line that follows it. */
    public List<Unit> units() {
        return isTemperature() ? List.of(Unit.CELSIUS, Unit.FAHRENHEIT) : List.of(Unit.COUNTS);
    }

    public boolean needsShunt() {
        return code == of(Probe.CURRENT).code();
    }

    private static ProbeFacts temperature(int code, String title, ChannelGroup group, int min, int max) {
        return new ProbeFacts(code, title, Optional.of(group), Range.of(min, max), Range.of(min, max), CELSIUS);
    }

    private static ProbeFacts bipolar(int code, ChannelGroup group, int counts, int fullScale, String unit) {
        return new ProbeFacts(
                code,
                "±" + fullScale + " " + unit,
                Optional.of(group),
                Range.of(-counts, counts),
                Range.of(-fullScale, fullScale),
                unit);
    }

    private static ProbeFacts current(int liveZero) {
        BigDecimal top = BigDecimal.valueOf(COUNTS_AT_20_MA);
        Range counts = new Range(top.multiply(BigDecimal.valueOf(liveZero)).divide(BigDecimal.valueOf(20)), top);
        return new ProbeFacts(
                8, liveZero + " to 20 mA", Optional.of(ChannelGroup.SIGNAL), counts, Range.of(liveZero, 20), "mA");
    }
}
