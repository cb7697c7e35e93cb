package org.boardwright.driver.temp12;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.core.driver.Outputs;
import org.boardwright.core.driver.Setting;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Memory;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Storage;
import org.boardwright.model.temp12.Temp12Facts;

/** The pins and DIFF channels that the file gives a /TEMP12, in the module's order. */
record Temp12Layout(Configuration module) {
    static String key(Pin pin, String part) {
        return key(pin.getPin(), part);
    }

    static String key(PinId pin, String part) {
        return "pin." + pin.getLiteral() + "." + part;
    }

    static String diffKey(int number) {
        return "diff." + number;
    }

    /** The module's own name for a pin or a DIFF channel. */
    static String channel(Signal signal) {
        return signal instanceof Diff diff
                ? "DIFF" + diff.getNumber()
                : ((Pin) signal).getPin().getLiteral();
    }

    static Setting outputSetting(Pin pin, boolean on) {
        return Outputs.setting(key(pin, "state"), "output " + channel(pin) + " " + pin.getName(), on);
    }

    /** Such as "C0 - C1". */
    static String difference(int number) {
        return Temp12Facts.diffPins(number).stream().map(PinId::getLiteral).collect(Collectors.joining(" - "));
    }

    /** Such as "low 35, high 90"; empty without limits. */
    static String limits(Signal signal) {
        return Stream.of(Level.LOW, Level.HIGH)
                .flatMap(level ->
                        Temp12Facts.limit(signal, level)
                                .map(limit -> level.getLiteral() + " " + Literals.number(limit))
                                .stream())
                .collect(Collectors.joining(", "));
    }

    static String modeTitle(PinMode mode) {
        return switch (mode) {
            case DS18B20 -> "DS18B20 temperature sensor";
            case ADC -> "Sensor input (ADC)";
            case INPUT -> "Digital input";
            case OUTPUT -> "Digital output";
            case ALARM -> "Alarm output";
        };
    }

    List<Pin> pins() {
        return module.all(Pin.class).stream()
                .sorted(Comparator.comparing(Pin::getPin))
                .toList();
    }

    List<Pin> pins(PinMode mode) {
        return pins().stream().filter(pin -> pin.getMode() == mode).toList();
    }

    List<Pin> outputs() {
        return pins(PinMode.OUTPUT);
    }

    Optional<Pin> pin(PinId id) {
        return Temp12Facts.pin(module, id);
    }

    List<Diff> diffs() {
        return module.all(Diff.class).stream()
                .sorted(Comparator.comparing(Diff::getNumber))
                .toList();
    }

    /** Those of a DIFF channel's two pins that the file sets up. */
    List<Pin> pair(int diff) {
        return Temp12Facts.diffPins(diff).stream()
                .flatMap(id -> pin(id).stream())
                .toList();
    }

    /** Whether the file sets up both pins, and so differently that the module cannot have this DIFF channel on. */
    boolean rulesOut(int diff) {
        List<Pin> pair = pair(diff);
        return pair.size() == 2 && !Temp12Facts.areAlike(pair.get(0), pair.get(1));
    }

    /** The pin whose unit and scaling an analog signal has. */
    Pin sensorOf(Signal signal) {
        return signal instanceof Diff diff ? pair(diff.getNumber()).get(0) : (Pin) signal;
    }

    /** Firmware commonly reports a lost DS18B20 as a number beyond the sensor's range, which is no value. */
    boolean isValueOf(Signal signal, Cell.Analog cell) {
        Pin sensor = sensorOf(signal);
        Range range = signal instanceof Diff ? Temp12Facts.diffRange(sensor) : Temp12Facts.scaledRange(sensor);
        BigDecimal excess = range.nearest(cell.value()).subtract(cell.value()).abs();
        return CellText.isUnit(Temp12Facts.unit(sensor), cell.unit())
                && (sensor.getMode() == PinMode.ADC
                        || excess.compareTo(cell.value().ulp()) <= 0);
    }

    Signal sourceOf(Pin alarm) {
        return module.signal(alarm.getAlarm().getSource()).orElseThrow();
    }

    boolean storesInRam() {
        return module.find(Storage.class)
                .filter(storage -> storage.getValue() == Memory.RAM)
                .isPresent();
    }
}
