package org.boardwright.tables.iolist;

import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boardwright.dsl.values.Choices;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.Names;
import org.boardwright.model.elements.Alarm;
import org.boardwright.model.elements.AnalogInput;
import org.boardwright.model.elements.AnalogOutput;
import org.boardwright.model.elements.AnalogRange;
import org.boardwright.model.elements.BoardsFactory;
import org.boardwright.model.elements.Channel;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Probe;
import org.boardwright.model.elements.Scale;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.SwitchedSignal;
import org.boardwright.model.elements.TemperatureInput;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.temp12.Temp12Facts;
import org.boardwright.tables.BadRow;
import org.boardwright.tables.Cells;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Works out the signal that a row asks for, starting from the one that the terminal has now. */
final class RowSignal {
    private static final MathContext FACTOR_DIGITS = new MathContext(6);

    private final RowValues values;
    private final Configuration board;
    private final Place place;
    private final SignalType type;

    private RowSignal(RowValues values, Configuration board, Place place, SignalType type) {
        this.values = values;
        this.board = board;
        this.place = place;
        this.type = type;
    }

    /** The result is a new object in no model. */
    static Signal wanted(RowValues values, Configuration board, Place place, SignalType type, Optional<Signal> present)
            throws BadRow {
        if (type != SignalType.UNSTATED && !place.kind().fits(type)) {
            throw new BadRow(place + " cannot be " + Spelling.quote(values.cell(ListRole.TYPE)) + "; it takes "
                    + place.kind().typeWords());
        }
        Signal blank = place.blank(type);
        Optional<Signal> kept =
                present.filter(signal -> type == SignalType.UNSTATED || signal.eClass() == blank.eClass());
        if (kept.isEmpty() && type == SignalType.UNSTATED && place.kind().needsType()) {
            throw new BadRow(
                    "the type is missing; " + place + " takes " + place.kind().typeWords());
        }
        Signal signal = kept.map(EcoreUtil::copy).orElse(blank);
        signal.setName(name(values.cell(ListRole.SIGNAL), present));
        new RowSignal(values, board, place, type).fill(signal);
        return signal;
    }

    private static String name(String cell, Optional<Signal> present) throws BadRow {
        Optional<String> now = present.map(Signal::getName);
        if (cell.isEmpty()) {
            return now.orElseThrow(
                    () -> new BadRow("the signal's name is missing; name it, or empty the row's type to pass it over"));
        }
        if (now.filter(cell::equals).isPresent()) {
            return cell;
        }
        String name = Cells.name(cell);
        return now.filter(other -> Names.same(name, other)).orElse(name);
    }

    private void fill(Signal signal) throws BadRow {
        if (signal instanceof Channel channel) {
            fillChannel(channel);
        } else if (signal instanceof Pin pin) {
            fillPin(pin);
        } else if (signal instanceof AnalogInput input) {
            if (type != SignalType.UNSTATED) {
                input.setRange(AnalogRange.get(type.id()));
            }
            input.setScale(values.scale(input.getScale()));
        } else if (signal instanceof TemperatureInput input) {
            input.setOffset(
                    values.quantity(ListRole.OFFSET, temperatureUnit().orElse(Unit.CELSIUS), input.getOffset()));
        } else if (signal instanceof AnalogOutput output) {
            output.setVoltage(values.quantity(ListRole.STATE, Unit.VOLT, output.getVoltage()));
        } else if (signal instanceof Diff diff) {
            String unit = values.cell(ListRole.UNIT);
            diff.setLow(values.number(ListRole.LOW, unit, diff.getLow()));
            diff.setHigh(values.number(ListRole.HIGH, unit, diff.getHigh()));
        } else if (signal instanceof SwitchedSignal output) {
            values.readState(output);
        }
    }

    private void fillChannel(Channel channel) throws BadRow {
        if (type == SignalType.TC_J) {
            if (channel.getProbe() != Probe.TC_JDIN && channel.getProbe() != Probe.TC_JUSA) {
                throw new BadRow(
                        "the IPC 52 has two curves for type J, which read differently; write 'J USA' or 'J DIN'");
            }
        } else if (type != SignalType.UNSTATED) {
            channel.setProbe(Probe.get(type.id()));
        }
        Unit understood = SignalCells.adjustUnit(channel, board);
        boolean isTemperature = understood != Unit.COUNTS;
        channel.setAdjust(values.quantity(
                ListRole.OFFSET,
                isTemperature ? temperatureUnit().orElse(understood) : understood,
                channel.getAdjust()));
        channel.setScale(isTemperature ? null : values.scale(channel.getScale()));
        if (values.has(ListRole.STATE)) {
            String state = values.cell(ListRole.STATE);
            if (!state.isEmpty() && !Cells.key(state).equals(SignalCells.IDLE)) {
                throw new BadRow(
                        Spelling.quote(state) + " is not a channel's state; write idle, or leave the cell empty");
            }
            channel.setIdle(!state.isEmpty());
        }
    }

    private Optional<Unit> temperatureUnit() {
        return Choices.findUnit(values.peek(ListRole.UNIT))
                .filter(unit -> unit == Unit.CELSIUS || unit == Unit.FAHRENHEIT);
    }

    private void fillPin(Pin pin) throws BadRow {
        if (type != SignalType.UNSTATED && pin.getMode() != pinMode() || !pin.isSetMode()) {
            // The options of one mode mean nothing in another.
            Stream.of(
                            "state",
                            "alarm",
                            "unit",
                            "factor",
                            "offset",
                            "low",
                            "high",
                            "referenceSource",
                            "referenceVoltage")
                    .forEach(option -> pin.eUnset(pin.eClass().getEStructuralFeature(option)));
            pin.setMode(pinMode());
        }
        pin.setLabel(values.text(ListRole.LABEL, pin.getLabel()));
        if (Temp12Facts.isAnalog(pin.getMode())) {
            fillAnalogPin(pin);
        } else if (pin.getMode() == PinMode.OUTPUT) {
            values.readState(pin);
        } else if (pin.getMode() == PinMode.ALARM) {
            fillAlarm(pin);
        }
    }

    private PinMode pinMode() {
        return switch (type) {
            case DS18B20, TEMPERATURE -> PinMode.DS18B20;
            case INPUT -> PinMode.INPUT;
            case OUTPUT -> PinMode.OUTPUT;
            case ALARM -> PinMode.ALARM;
            default -> PinMode.ADC;
        };
    }

    private void fillAnalogPin(Pin pin) throws BadRow {
        boolean keepsDefaultUnit =
                pin.getUnit() == null && Cells.sameUnit(values.cell(ListRole.UNIT), Temp12Facts.unit(pin));
        if (!keepsDefaultUnit) {
            pin.setUnit(values.text(ListRole.UNIT, pin.getUnit()));
        }
        pin.setFactor(values.number(ListRole.FACTOR, "", pin.getFactor()));
        pin.setOffset(values.number(ListRole.OFFSET, Temp12Facts.unit(pin), pin.getOffset()));
        boolean givesFactor = !values.cell(ListRole.FACTOR).isEmpty()
                || !values.cell(ListRole.OFFSET).isEmpty();
        Scale scale = pin.getMode() == PinMode.ADC && !givesFactor ? values.scale(null) : null;
        if (scale != null) {
            pin.setFactor(
                    scale.getTo().subtract(scale.getFrom()).divide(Temp12Facts.referenceVolts(pin), FACTOR_DIGITS));
            pin.setOffset(scale.getFrom());
            pin.setUnit(scale.getUnit().isEmpty() ? pin.getUnit() : scale.getUnit());
        }
        pin.setLow(values.number(ListRole.LOW, Temp12Facts.unit(pin), pin.getLow()));
        pin.setHigh(values.number(ListRole.HIGH, Temp12Facts.unit(pin), pin.getHigh()));
    }

    private void fillAlarm(Pin pin) throws BadRow {
        String cell = values.cell(ListRole.ALARM);
        Alarm present = pin.getAlarm();
        if (cell.isEmpty() && present != null) {
            return;
        }
        Matcher words = Pattern.compile("(?i)(.+) (high|low)").matcher(cell);
        if (!words.matches()) {
            throw new BadRow(
                    place + " is an alarm, and needs a condition in the column 'alarm'; write it like 'chamber high'");
        }
        String source = Cells.name(words.group(1));
        Alarm alarm = BoardsFactory.eINSTANCE.createAlarm();
        alarm.setSource(present != null && Names.same(present.getSource(), source) ? present.getSource() : source);
        alarm.setLevel(Level.get(Cells.key(words.group(2))));
        pin.setAlarm(alarm);
    }
}
