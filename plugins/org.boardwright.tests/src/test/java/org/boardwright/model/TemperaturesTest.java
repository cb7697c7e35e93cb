package org.boardwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.boardwright.dsl.values.Numbers;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.Temperatures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TemperaturesTest {
    @ParameterizedTest
    @CsvSource({
        "ABSOLUTE, 850, CELSIUS, 15620",
        "ABSOLUTE, -40, CELSIUS, -400",
        "ABSOLUTE, 0.1, CELSIUS, 322",
        "ABSOLUTE, 212.3, FAHRENHEIT, 2123",
        "DIFFERENCE, 5, CELSIUS, 90",
        "DIFFERENCE, -1.5, CELSIUS, -27",
        "DIFFERENCE, 0.25, CELSIUS, 5",
        "DIFFERENCE, -0.25, CELSIUS, -5",
        "ABSOLUTE, 4096, COUNTS, 4096"
    })
    void storesTenthsOfFahrenheit(Temperatures kind, BigDecimal value, Unit unit, BigDecimal stored) {
        assertThat(kind.stored(value, unit)).isEqualByComparingTo(stored);
    }

    @Test
    void fallsBackOnFahrenheitWhereNoTenthOfACelsiusFits() {
        assertThat(Temperatures.ABSOLUTE.literal(15620, TemperatureScale.CELSIUS))
                .isEqualTo("850 °C");
        assertThat(Temperatures.ABSOLUTE.literal(15621, TemperatureScale.CELSIUS))
                .isEqualTo("1562.1 °F");
        assertThat(Temperatures.DIFFERENCE.literal(90, TemperatureScale.FAHRENHEIT))
                .isEqualTo("9 °F");
    }

    @ParameterizedTest
    @EnumSource
    void everyStoredNumberComesBackFromItsText(Temperatures kind) {
        assertThat(Ipc52Facts.STORED.wholeNumbers().filter(stored -> {
                    String[] words =
                            kind.literal(stored, TemperatureScale.CELSIUS).split(" ");
                    return kind.stored(Numbers.decimal(words[0]), Unit.get(words[1]))
                                    .intValueExact()
                            != stored;
                }))
                .isEmpty();
    }
}
