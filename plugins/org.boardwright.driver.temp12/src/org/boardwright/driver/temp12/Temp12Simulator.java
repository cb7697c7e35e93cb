package org.boardwright.driver.temp12;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.boardwright.core.driver.Drift;
import org.boardwright.core.driver.Simulator;
import org.boardwright.model.Configuration;
import org.boardwright.model.Range;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.temp12.Temp12Facts;

/** A /TEMP12 that the vendor's program has set up as the file says. Pins that the file leaves out are unused. */
final class Temp12Simulator implements Simulator {
    private static final int WIDTH = 6;
    private static final Pattern PLAIN_UNIT = Pattern.compile("[\\x01-\\x06%A-Za-z]+");
    private static final String UNUSED = "  --  ;  --  ;";

    private final Configuration module;
    private final Map<PinId, Pin> pins = new EnumMap<>(PinId.class);
    private final Drift drift = new Drift();
    private final StringBuilder request = new StringBuilder();

    /** Of outputs and alarm outputs. */
    private final Map<PinId, Boolean> states = new EnumMap<>(PinId.class);

    Temp12Simulator(Configuration module, Start start) {
        this.module = module;
        module.all(Pin.class).forEach(pin -> pins.put(pin.getPin(), pin));
        pins.values().stream()
                .filter(pin -> pin.getMode() == PinMode.OUTPUT || pin.getMode() == PinMode.ALARM)
                .forEach(pin -> states.put(pin.getPin(), start == Start.COMMISSIONED && pin.getState() == Switch.ON));
    }

    @Override
    public byte[] receive(int value) {
        request.append((char) value);
        if (request.length() < 21) {
            return new byte[0];
        }
        for (Pin pin : pins.values()) {
            char state = request.charAt(1 + pin.getPin().ordinal());
            if (request.charAt(0) == 'B' && pin.getMode() == PinMode.OUTPUT && (state == '0' || state == '1')) {
                states.put(pin.getPin(), state == '1');
            }
        }
        request.setLength(0);
        drift.advance();
        StringBuilder reply = new StringBuilder();
        PinId.VALUES.forEach(id -> reply.append(pins.containsKey(id) ? cells(pins.get(id)) : UNUSED));
        IntStream.rangeClosed(1, 4).forEach(number -> reply.append(diffCells(number)));
        return (reply + "\r\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The digital outputs, without the alarm outputs. */
    Map<PinId, Boolean> outputs() {
        Map<PinId, Boolean> outputs = new TreeMap<>(states);
        outputs.keySet().removeIf(id -> pins.get(id).getMode() == PinMode.ALARM);
        return outputs;
    }

    private String cells(Pin pin) {
        String value =
                switch (pin.getMode()) {
                    case INPUT -> state(drift.isOn(pin.getPin().ordinal()));
                    case OUTPUT -> state(states.get(pin.getPin()));
                    case ALARM -> state(alarm(pin));
                    case DS18B20, ADC -> number(value(pin), pin);
                };
        return cell(inLcdCodes(
                        Objects.requireNonNullElse(pin.getLabel(), pin.getPin().getLiteral())))
                + cell(value);
    }

    private String diffCells(int number) {
        List<Pin> pair = pair(number);
        boolean on = pair.size() == 2 && Temp12Facts.areAlike(pair.get(0), pair.get(1));
        return on ? cell("DIFF" + number) + cell(number(difference(number), pair.get(0))) : UNUSED;
    }

    private boolean alarm(Pin pin) {
        Signal source = module.signal(pin.getAlarm().getSource()).orElseThrow();
        Pin sensor = source instanceof Diff diff ? pair(diff.getNumber()).get(0) : (Pin) source;
        double value = source instanceof Diff diff ? difference(diff.getNumber()) : value(sensor);
        Level level = pin.getAlarm().getLevel();
        double beyond =
                (value - Temp12Facts.limit(source, level).orElseThrow().doubleValue()) * (level == Level.HIGH ? 1 : -1);
        if (Math.abs(beyond) > Temp12Facts.alarmHysteresis(sensor).doubleValue()) {
            states.put(pin.getPin(), beyond > 0);
        }
        return states.get(pin.getPin());
    }

    private List<Pin> pair(int diff) {
        return Temp12Facts.diffPins(diff).stream()
                .filter(pins::containsKey)
                .map(pins::get)
                .toList();
    }

    private double difference(int diff) {
        return value(pair(diff).get(0)) - value(pair(diff).get(1));
    }

    /** Wanders about the middle between the limits; a DS18B20 without any is at room temperature. */
    private double value(Pin pin) {
        Range range = Temp12Facts.scaledRange(pin);
        if (pin.getMode() == PinMode.DS18B20 && pin.getLow() == null && pin.getHigh() == null) {
            return drift.between(20, 24, pin.getPin().ordinal())
                            * Temp12Facts.factor(pin).doubleValue()
                    + Temp12Facts.offset(pin).doubleValue();
        }
        double low = Objects.requireNonNullElse(pin.getLow(), range.min()).doubleValue();
        double high = Objects.requireNonNullElse(pin.getHigh(), range.max()).doubleValue();
        return low + (high - low) * drift.between(0.5, 0.7, pin.getPin().ordinal());
    }

    /** Decimals go first when the cell is full; the unit is there only where it fits. */
    private static String number(double value, Pin pin) {
        for (int decimals = pin.getMode() == PinMode.ADC ? 2 : 1; decimals >= 0; decimals--) {
            String digits = BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString();
            String unit = inLcdCodes(Temp12Facts.unit(pin));
            if (digits.length() <= WIDTH) {
                return (digits + unit).length() <= WIDTH
                                && PLAIN_UNIT.matcher(unit).matches()
                        ? digits + unit
                        : digits;
            }
        }
        return "#".repeat(WIDTH);
    }

    private static String state(boolean on) {
        return on ? "ON  " : "OFF ";
    }

    private static String cell(String text) {
        return " ".repeat(Math.max(0, WIDTH - text.length())) + text.substring(0, Math.min(WIDTH, text.length())) + ";";
    }

    private static String inLcdCodes(String text) {
        return Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .replace("°C", "\3")
                .replace("°F", "\4")
                .replace("°K", "\5")
                .replace('μ', '\1')
                .replace('°', '\2')
                .replace('€', '\6')
                .codePoints()
                .map(code -> code > 0xFF ? '?' : code)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
