package org.boardwright.tables.iolist;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Alarm;
import org.boardwright.model.elements.AnalogInput;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.PbFunction;
import org.boardwright.model.elements.PbLine;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.SwitchedSignal;
import org.boardwright.model.elements.TemperatureInput;
import org.boardwright.model.elements.TemperatureScale;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.io485.Io485Facts;
import org.boardwright.model.ipc52.Ipc52Facts;
import org.boardwright.model.ipc52.ProbeFacts;
import org.boardwright.model.temp12.Temp12Facts;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;

/** What a list says of a signal. */
final class SignalCells {
    static final String IDLE = "idle";

    private final Map<ListRole, String> cells = new EnumMap<>(ListRole.class);
    private final char decimalMark;

    private SignalCells(char decimalMark) {
        this.decimalMark = decimalMark;
    }

    /** The columns from the signal's name on; an empty one may be missing. */
    static Map<ListRole, String> of(Signal signal, Configuration board, char decimalMark) {
        SignalCells row = new SignalCells(decimalMark);
        row.put(ListRole.SIGNAL, signal.getName());
        row.put(ListRole.TYPE, type(signal, board));
        row.put(ListRole.UNIT, ownUnit(signal, board));
        if (signal instanceof SwitchedSignal switched && switched.isSetState()) {
            row.put(ListRole.STATE, switched.getState().getLiteral());
        }
        if (signal instanceof Channel channel) {
            row.putScale(channel.getScale());
            row.put(ListRole.OFFSET, channel.getAdjust(), adjustUnit(channel, board));
            row.put(ListRole.STATE, channel.isIdle() ? IDLE : "");
        } else if (signal instanceof AnalogInput input) {
            row.putScale(input.getScale());
        } else if (signal instanceof TemperatureInput input) {
            row.put(ListRole.OFFSET, input.getOffset(), Unit.CELSIUS);
        } else if (signal instanceof AnalogOutput output) {
            row.put(ListRole.STATE, output.getVoltage(), Unit.VOLT);
        } else if (signal instanceof Diff diff) {
            row.put(ListRole.LOW, diff.getLow());
            row.put(ListRole.HIGH, diff.getHigh());
        } else if (signal instanceof Pin pin) {
            row.putPin(pin);
        }
        return row.cells;
    }

    /** The unit in which the board gives the signal before any scale; empty for one that is on or off. */
    static String ownUnit(Signal signal, Configuration board) {
        if (signal instanceof Channel channel) {
            ProbeFacts probe = ProbeFacts.of(channel.getProbe());
            return probe.isTemperature() ? adjustUnit(channel, board).getLiteral() : probe.unit();
        }
        if (signal instanceof AnalogInput input) {
            return Io485Facts.inputUnit(input.getRange());
        }
        if (signal instanceof Pin pin) {
            return Temp12Facts.isAnalog(pin.getMode()) ? Temp12Facts.unit(pin) : "";
        }
        if (signal instanceof Diff diff) {
            return Temp12Facts.pin(board, Temp12Facts.diffPins(diff.getNumber()).get(0))
                    .map(Temp12Facts::unit)
                    .orElse("");
        }
        if (signal instanceof TemperatureInput) {
            return Unit.CELSIUS.getLiteral();
        }
        return signal instanceof AnalogOutput ? Unit.VOLT.getLiteral() : "";
    }

    /** What a bare number in a channel's offset column counts. */
    static Unit adjustUnit(Channel channel, Configuration card) {
        if (!ProbeFacts.of(channel.getProbe()).isTemperature()) {
            return Unit.COUNTS;
        }
        return Ipc52Facts.unit(card) == TemperatureScale.CELSIUS ? Unit.CELSIUS : Unit.FAHRENHEIT;
    }

    private static String type(Signal signal, Configuration board) {
        if (signal instanceof Channel channel) {
            return channel.getProbe().getLiteral();
        }
        if (signal instanceof AnalogInput input) {
            return input.getRange().getLiteral();
        }
        if (signal instanceof Pin pin) {
            return pin.getMode().getLiteral();
        }
        Map<EClass, SignalType> fixed = Map.of(
                BoardsPackage.Literals.DIFF, SignalType.DIFF,
                BoardsPackage.Literals.RELAY, SignalType.RELAY,
                BoardsPackage.Literals.TEMPERATURE_INPUT, SignalType.TEMPERATURE,
                BoardsPackage.Literals.ANALOG_OUTPUT, SignalType.ANALOG_OUT);
        boolean isOutput = signal instanceof PbLine
                ? Ipc52Facts.pbFunction(board) != PbFunction.INPUTS
                : signal instanceof SwitchedSignal;
        return fixed.getOrDefault(signal.eClass(), isOutput ? SignalType.OUTPUT : SignalType.INPUT)
                .id();
    }

    private void putPin(Pin pin) {
        put(ListRole.FACTOR, pin.getFactor());
        put(ListRole.OFFSET, pin.getOffset());
        put(ListRole.LOW, pin.getLow());
        put(ListRole.HIGH, pin.getHigh());
        put(ListRole.LABEL, Objects.requireNonNullElse(pin.getLabel(), ""));
        Alarm alarm = pin.getAlarm();
        put(
                ListRole.ALARM,
                alarm == null ? "" : alarm.getSource() + " " + alarm.getLevel().getLiteral());
    }

    private void putScale(@Nullable Scale scale) {
        if (scale != null) {
            put(ListRole.FROM, scale.getFrom());
            put(ListRole.TO, scale.getTo());
            put(ListRole.UNIT, Objects.requireNonNullElse(scale.getUnit(), ""));
        }
    }

    private void put(ListRole column, @Nullable Quantity quantity, Unit understood) {
        if (quantity != null) {
            put(
                    column,
                    number(quantity.getValue())
                            + (quantity.getUnit() == understood
                                    ? ""
                                    : " " + quantity.getUnit().getLiteral()));
        }
    }

    private void put(ListRole column, @Nullable BigDecimal number) {
        put(column, number == null ? "" : number(number));
    }

    private void put(ListRole column, String text) {
        cells.put(column, text);
    }

    private String number(BigDecimal number) {
        return decimalMark == '.'
                ? Literals.number(number)
                : Literals.unambiguous(number).replace('.', decimalMark);
    }
}
