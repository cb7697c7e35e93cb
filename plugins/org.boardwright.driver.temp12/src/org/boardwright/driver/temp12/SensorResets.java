package org.boardwright.driver.temp12;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.boardwright.core.driver.Sample;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.temp12.Temp12Facts;

/** A DS18B20 that has just been reset reads exactly 85 °C. That counts as a temperature only if the sensor was near it. */
final class SensorResets {
    static final Sample SUSPECT = new Sample.Missing("85 °C: sensor reset?");

    private static final BigDecimal RESET_CELSIUS = BigDecimal.valueOf(85);
    private static final BigDecimal NEAR_CELSIUS = BigDecimal.valueOf(2);

    private final Temp12Layout layout;
    private final Set<PinId> wereNear = EnumSet.noneOf(PinId.class);

    SensorResets(Temp12Layout layout) {
        this.layout = layout;
    }

    /** Takes each reply in turn, and returns the sensors whose value must not be believed. */
    List<Pin> suspects(Temp12Reply reply) {
        List<Pin> suspects = new ArrayList<>();
        for (Pin pin : layout.pins(PinMode.DS18B20)) {
            boolean wasNear = wereNear.remove(pin.getPin());
            if (reply.of(pin) instanceof Cell.Analog cell && layout.isValueOf(pin, cell)) {
                BigDecimal factor = Temp12Facts.factor(pin);
                BigDecimal distance = RESET_CELSIUS
                        .multiply(factor)
                        .add(Temp12Facts.offset(pin))
                        .subtract(cell.value())
                        .abs();
                if (!wasNear && distance.compareTo(cell.value().ulp()) < 0) {
                    suspects.add(pin);
                } else if (distance.compareTo(NEAR_CELSIUS
                                .multiply(factor.abs())
                                .max(cell.value().ulp()))
                        <= 0) {
                    wereNear.add(pin.getPin());
                }
            }
        }
        return suspects;
    }

    static String warning(Pin sensor) {
        return sensor.getName() + " (" + Temp12Layout.channel(sensor)
                + ") reads exactly 85 °C, as a DS18B20 does after a reset."
                + " Alarm outputs follow that value. If it is not the true temperature, check the sensor's supply and wires.";
    }
}
