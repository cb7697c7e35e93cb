package org.boardwright.model.ipc52;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Unit;

/** Conversions to and from tenths of °F, the unit in which the IPC 52 stores temperatures. */
public enum Temperatures {
    /** A point on the scale, such as a set-point. */
    ABSOLUTE(320),
    /** A distance between two points, such as a hysteresis: no 32 °F is added. */
    DIFFERENCE(0);

    private static final BigDecimal TENTHS_PER_KELVIN = BigDecimal.valueOf(18);

    private final BigDecimal zeroCelsius;

    Temperatures(int zeroCelsius) {
        this.zeroCelsius = BigDecimal.valueOf(zeroCelsius);
    }

    /** The stored number, exact so that a range check can precede narrowing. Counts are stored as they are. */
    public BigDecimal stored(BigDecimal value, Unit unit) {
        BigDecimal exact =
                switch (unit) {
                    case CELSIUS -> value.multiply(TENTHS_PER_KELVIN).add(zeroCelsius);
                    case FAHRENHEIT -> value.movePointRight(1);
                    default -> value;
                };
        return exact.setScale(0, RoundingMode.HALF_UP);
    }

    public BigDecimal stored(Quantity quantity) {
        return stored(quantity.getValue(), quantity.getUnit());
    }

    /** The widest range in counts or tenths of a degree that lies within a range of stored numbers. */
    public Range within(Range stored, Unit unit) {
        BigDecimal zero = stored(BigDecimal.ZERO, unit);
        BigDecimal one = stored(BigDecimal.ONE, unit).subtract(zero);
        return new Range(
                stored.min().subtract(zero).divide(one, 1, RoundingMode.CEILING),
                stored.max().subtract(zero).divide(one, 1, RoundingMode.FLOOR));
    }

    /** The nearest tenth of a °C. */
    public BigDecimal celsius(int stored) {
        return BigDecimal.valueOf(stored).subtract(zeroCelsius).divide(TENTHS_PER_KELVIN, 1, RoundingMode.HALF_UP);
    }

    public static BigDecimal fahrenheit(int stored) {
        return BigDecimal.valueOf(stored, 1);
    }

    /** Text that gives exactly this stored number: in °C if preferred and a tenth of a °C gives it, else in °F. */
    public String literal(int stored, TemperatureScale preferred) {
        BigDecimal celsius = celsius(stored);
        return preferred == TemperatureScale.CELSIUS
                        && stored(celsius, Unit.CELSIUS).intValue() == stored
                ? Literals.quantity(celsius, Unit.CELSIUS)
                : Literals.quantity(fahrenheit(stored), Unit.FAHRENHEIT);
    }
}
