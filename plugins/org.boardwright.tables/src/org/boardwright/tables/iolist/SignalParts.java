package org.boardwright.tables.iolist;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boardwright.dsl.edit.Part;
import org.boardwright.dsl.edit.StatementText;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Alarm;
import org.boardwright.model.elements.AnalogInput;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.SwitchedSignal;
import org.boardwright.model.elements.TemperatureInput;
import org.eclipse.jdt.annotation.Nullable;

/** Writes a signal in the language, touching only the parts whose meaning changes. */
final class SignalParts {
    private final Map<Part, String> parts = new EnumMap<>(Part.class);

    private SignalParts(Signal signal) {
        parts.put(Part.NAME, signal.getName());
        if (signal instanceof SwitchedSignal switched) {
            parts.put(Part.STATE, switched.isSetState() ? switched.getState().getLiteral() : "");
        }
        if (signal instanceof Channel channel) {
            parts.put(Part.PROBE, channel.getProbe().getLiteral());
            parts.put(Part.ADJUST, quantity(channel.getAdjust()));
            parts.put(Part.SCALE, scale(channel.getScale()));
            parts.put(Part.IDLE, channel.isIdle() ? Part.IDLE.flag() : "");
        } else if (signal instanceof AnalogInput input) {
            parts.put(Part.RANGE, input.getRange().getLiteral());
            parts.put(Part.SCALE, scale(input.getScale()));
        } else if (signal instanceof TemperatureInput input) {
            parts.put(Part.OFFSET, quantity(input.getOffset()));
        } else if (signal instanceof AnalogOutput output) {
            parts.put(Part.VOLTAGE, quantity(output.getVoltage()));
        } else if (signal instanceof Diff diff) {
            parts.put(Part.LOW, number(diff.getLow()));
            parts.put(Part.HIGH, number(diff.getHigh()));
        } else if (signal instanceof Pin pin) {
            putPin(pin);
        }
    }

    /** Empty if the signal that is present already says all this. */
    static Optional<StatementText> statement(Place place, Signal wanted, Optional<Signal> present) {
        Map<Part, String> parts = new SignalParts(wanted).parts;
        Optional<Signal> alike = present.filter(signal -> signal.eClass() == wanted.eClass());
        if (alike.isEmpty()) {
            return Optional.of(
                    StatementText.parse(shortest(place, wanted, parts)).with(parts));
        }
        parts.entrySet().removeAll(new HashMap<>(new SignalParts(alike.get()).parts).entrySet());
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(StatementText.of(alike.get()).with(parts));
    }

    private static String shortest(Place place, Signal signal, Map<Part, String> parts) {
        String direction = signal instanceof SwitchedSignal ? "output" : "input";
        String head = place.kind().isPoint()
                ? direction + " " + place
                : place + (place.kind() == TerminalKind.OPTO ? " " + direction : "");
        return Stream.of(Part.NAME, Part.PROBE, Part.RANGE, Part.MODE)
                .filter(parts::containsKey)
                .map(parts::get)
                .collect(Collectors.joining(" ", head + " ", ""));
    }

    private void putPin(Pin pin) {
        Alarm alarm = pin.getAlarm();
        parts.put(Part.MODE, pin.getMode().getLiteral());
        parts.put(
                Part.WHEN,
                alarm == null ? "" : alarm.getSource() + " " + alarm.getLevel().getLiteral());
        parts.put(
                Part.VREF,
                pin.isSetReferenceSource()
                        ? pin.getReferenceSource().getLiteral()
                        : quantity(pin.getReferenceVoltage()));
        parts.put(Part.UNIT, quoted(pin.getUnit()));
        parts.put(Part.FACTOR, number(pin.getFactor()));
        parts.put(Part.OFFSET, number(pin.getOffset()));
        parts.put(Part.LOW, number(pin.getLow()));
        parts.put(Part.HIGH, number(pin.getHigh()));
        parts.put(Part.LABEL, quoted(pin.getLabel()));
    }

    private static String scale(@Nullable Scale scale) {
        return scale == null
                ? ""
                : (number(scale.getFrom()) + " to " + number(scale.getTo()) + " " + quoted(scale.getUnit())).strip();
    }

    private static String quantity(@Nullable Quantity quantity) {
        return quantity == null
                ? ""
                : Literals.unambiguous(quantity.getValue()) + " "
                        + quantity.getUnit().getLiteral();
    }

    private static String number(@Nullable BigDecimal number) {
        return number == null ? "" : Literals.number(number);
    }

    private static String quoted(@Nullable String text) {
        return text == null ? "" : Literals.quoted(text);
    }
}
