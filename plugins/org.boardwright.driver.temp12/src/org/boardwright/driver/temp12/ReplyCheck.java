package org.boardwright.driver.temp12;

import java.math.BigDecimal;
import java.util.Optional;
import org.boardwright.core.driver.Reading;
import org.boardwright.core.driver.Value;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.temp12.Temp12Facts;

/** Holds a reply against the file. Of the steps by hand, the reading gets only those that the reply contradicts. */
final class ReplyCheck {
    private static final String REDO = "set it in the vendor's program, and transfer the configuration";

    private final Temp12Layout layout;
    private final Temp12Reply reply;
    private final Reading reading = new Reading("", Reading.Trust.UNCHECKED);

    private ReplyCheck(Temp12Layout layout, Temp12Reply reply) {
        this.layout = layout;
        this.reply = reply;
    }

    static Reading of(Temp12Layout layout, Temp12Reply reply) {
        ReplyCheck check = new ReplyCheck(layout, reply);
        layout.pins().forEach(check::checkPin);
        Temp12Facts.DIFFS.wholeNumbers().forEach(check::checkDiff);
        layout.pins(PinMode.ALARM).forEach(check::checkAlarm);
        layout.outputs().forEach(check::readOutput);
        return check.reading;
    }

    private void checkPin(Pin pin) {
        Cell cell = reply.pin(pin.getPin());
        boolean analog = Temp12Facts.isAnalog(pin.getMode());
        if (cell instanceof Cell.Unused) {
            contradict(
                    Temp12Layout.key(pin, "mode"),
                    "unused",
                    REDO + (pin.getMode() == PinMode.DS18B20 ? "; or check the sensor" : ""));
        } else if (analog ? cell instanceof Cell.Digital : cell instanceof Cell.Analog) {
            contradict(Temp12Layout.key(pin, "mode"), analog ? "digital" : "analog", REDO);
        } else if (cell instanceof Cell.Analog number && !CellText.isUnit(Temp12Facts.unit(pin), number.unit())) {
            contradict(Temp12Layout.key(pin, "unit"), Literals.quoted(number.unit()), REDO);
        }
        String wanted = pin.getLabel();
        String label = reply.label(pin.getPin());
        if (wanted != null && CellText.isLabel(wanted, label)) {
            reading.see(Temp12Layout.key(pin, "label"), ProgramSteps.quoted(wanted));
        } else if (wanted != null) {
            reading.see(Temp12Layout.key(pin, "label"), ProgramSteps.quoted(label))
                    .hint(Temp12Layout.key(pin, "label"), REDO);
        }
    }

    private void checkDiff(int number) {
        Cell cell = reply.diff(number);
        String pins = Temp12Layout.difference(number).replace("-", "and");
        if (cell instanceof Cell.Unused
                && layout.module().find(Diff.class, number).isPresent()) {
            contradict(
                    Temp12Layout.diffKey(number),
                    "off",
                    "on the module, " + pins
                            + " are probably not set up alike; if they are, look for a way to turn it on in the vendor's program");
        } else if (cell instanceof Cell.Analog && layout.rulesOut(number)) {
            contradict(Temp12Layout.diffKey(number), "on", "on the module, " + pins + " are set up alike");
        }
    }

    /** Near the limit either state is right: the module has a hysteresis, and the cell drops digits. */
    private void checkAlarm(Pin alarm) {
        Signal source = layout.sourceOf(alarm);
        Pin sensor = layout.sensorOf(source);
        if (!(reply.of(alarm) instanceof Cell.Digital output
                && reply.of(source) instanceof Cell.Analog live
                && layout.isValueOf(source, live))) {
            return;
        }
        Level level = alarm.getAlarm().getLevel();
        BigDecimal limit = Temp12Facts.limit(source, level).orElseThrow();
        BigDecimal above = live.value().subtract(limit);
        boolean clear = above.abs()
                        .compareTo(Temp12Facts.alarmHysteresis(sensor)
                                .add(live.value().ulp()))
                > 0;
        boolean due = above.signum() > 0 == (level == Level.HIGH);
        if (clear && due != output.on()) {
            String side = above.signum() > 0 ? "above" : "below";
            contradict(
                    Temp12Layout.key(alarm, "alarm"),
                    Literals.onOff(output.on()) + " while " + source.getName() + " is " + side + " "
                            + Literals.number(limit),
                    source.getName() + " reads " + live.value().toPlainString()
                            + ", so the module has another condition or limit; " + REDO);
        }
    }

    private void readOutput(Pin pin) {
        String key = Temp12Layout.key(pin, "state");
        Optional<Boolean> state = reply.pin(pin.getPin()).state();
        if (state.isEmpty()) {
            // Seen, so that a cell which the line damaged makes two readings disagree.
            reading.see(key, Value.of("no state"))
                    .block(key, "needs " + Temp12Layout.channel(pin) + " to be set up as a digital output");
        } else if (pin.isSetState()) {
            reading.see(key, Value.of(state.get()));
        } else {
            reading.keep(Temp12Layout.outputSetting(pin, state.get()));
        }
    }

    /** What is shown holds no live value, so that two readings can agree; the hint may. */
    private void contradict(String key, String shown, String hint) {
        reading.see(key, new Value("not as in the file: " + shown, shown)).hint(key, hint);
    }
}
