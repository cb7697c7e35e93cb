package org.boardwright.model.temp12;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.ReferenceSource;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Unit;

/** The /TEMP12's ranges and defaults. */
public final class Temp12Facts {
    public static final int LABEL_LENGTH = 6;
    public static final Range DIFFS = Range.of(1, 4);
    public static final Range DS18B20_CELSIUS = Range.of(-55, 125);
    public static final BigDecimal DS18B20_STEP = new BigDecimal("0.0625");
    public static final BigDecimal SUPPLY_VOLTS = BigDecimal.valueOf(5);
    public static final BigDecimal INTERNAL_VOLTS = new BigDecimal("1.1");
    public static final int ALARM_HYSTERESIS_STEPS = 2;

    /** The manual does not give the ADC's width; ten bits are taken. */
    private static final BigDecimal ADC_STEPS = BigDecimal.valueOf(1024);

    private Temp12Facts() {}

    /** The modes that a pin takes: only the C pins have an ADC. */
    public static List<PinMode> modes(PinId pin) {
        return PinMode.VALUES.stream()
                .filter(mode -> mode != PinMode.ADC || pin.compareTo(PinId.C0) >= 0)
                .toList();
    }

    public static boolean isAnalog(PinMode mode) {
        return mode == PinMode.DS18B20 || mode == PinMode.ADC;
    }

    /** A DIFF channel is the first pin minus the second. The number must be one of {@link #DIFFS}. */
    public static List<PinId> diffPins(int number) {
        return switch (number) {
            case 1 -> List.of(PinId.C0, PinId.C1);
            case 2 -> List.of(PinId.C0, PinId.C2);
            case 3 -> List.of(PinId.C0, PinId.C3);
            default -> List.of(PinId.C4, PinId.C5);
        };
    }

    public static Optional<Pin> pin(Configuration module, PinId id) {
        return module.all(Pin.class).stream()
                .filter(pin -> pin.isSetPin() && pin.getPin() == id)
                .findFirst();
    }

    /** Those of a DIFF channel's two pins that the file states. */
    public static List<Pin> statedPins(Configuration module, int diff) {
        return diffPins(diff).stream().flatMap(id -> pin(module, id).stream()).toList();
    }

    public static BigDecimal factor(Pin pin) {
        return Objects.requireNonNullElse(pin.getFactor(), BigDecimal.ONE);
    }

    public static BigDecimal offset(Pin pin) {
        return Objects.requireNonNullElse(pin.getOffset(), BigDecimal.ZERO);
    }

    public static String unit(Pin pin) {
        return Objects.requireNonNullElse(
                pin.getUnit(), (pin.getMode() == PinMode.ADC ? Unit.VOLT : Unit.CELSIUS).getLiteral());
    }

    public static BigDecimal referenceVolts(Pin pin) {
        return Optional.ofNullable(pin.getReferenceVoltage())
                .map(Quantity::getValue)
                .orElse(pin.getReferenceSource() == ReferenceSource.INTERNAL ? INTERNAL_VOLTS : SUPPLY_VOLTS);
    }

    /** What an analog pin can measure, in volts or °C. */
    static Range rawRange(Pin pin) {
        return pin.getMode() == PinMode.ADC ? new Range(BigDecimal.ZERO, referenceVolts(pin)) : DS18B20_CELSIUS;
    }

    /** What an analog pin can show, in its own unit. */
    public static Range scaledRange(Pin pin) {
        Range raw = rawRange(pin);
        return Range.between(
                raw.min().multiply(factor(pin)).add(offset(pin)),
                raw.max().multiply(factor(pin)).add(offset(pin)));
    }

    /** What the difference of two pins like this one can be. */
    public static Range diffRange(Pin pin) {
        BigDecimal span = scaledRange(pin).max().subtract(scaledRange(pin).min());
        return new Range(span.negate(), span);
    }

    /** How far an analog pin must pass a limit, in its own unit, before an alarm output follows. */
    public static BigDecimal alarmHysteresis(Pin pin) {
        BigDecimal step = pin.getMode() == PinMode.ADC ? referenceVolts(pin).divide(ADC_STEPS) : DS18B20_STEP;
        return step.multiply(factor(pin).abs()).multiply(BigDecimal.valueOf(ALARM_HYSTERESIS_STEPS));
    }

    /** Whether two pins are set up alike, as a DIFF channel needs. The supply is not 5 V at the REF input. */
    public static boolean areAlike(Pin one, Pin other) {
        return isAnalog(one.getMode())
                && one.getMode() == other.getMode()
                && unit(one).equals(unit(other))
                && factor(one).compareTo(factor(other)) == 0
                && offset(one).compareTo(offset(other)) == 0
                && referenceSource(one).equals(referenceSource(other))
                && referenceVolts(one).compareTo(referenceVolts(other)) == 0;
    }

    /** Empty for the REF input. */
    private static Optional<ReferenceSource> referenceSource(Pin pin) {
        return pin.getReferenceVoltage() != null ? Optional.empty() : Optional.of(pin.getReferenceSource());
    }

    /** The limit of a pin or a DIFF channel that an alarm at this level watches. */
    public static Optional<BigDecimal> limit(Signal signal, Level level) {
        if (signal instanceof Pin pin) {
            return Optional.ofNullable(level == Level.HIGH ? pin.getHigh() : pin.getLow());
        }
        if (signal instanceof Diff diff) {
            return Optional.ofNullable(level == Level.HIGH ? diff.getHigh() : diff.getLow());
        }
        return Optional.empty();
    }
}
