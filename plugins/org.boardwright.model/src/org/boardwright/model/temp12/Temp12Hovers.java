package org.boardwright.model.temp12;

import java.util.List;
import java.util.stream.Collectors;
import org.boardwright.model.Configuration;
import org.boardwright.model.HoverFacts;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Alarm;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Level;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Statement;
import org.boardwright.model.elements.Switch;
import org.boardwright.model.elements.Unit;

/** Terminals and ranges of the /TEMP12's statements. */
final class Temp12Hovers {
    private Temp12Hovers() {}

    static void describe(Statement statement, Configuration module, HoverFacts facts) {
        if (statement instanceof Pin pin && pin.isSetPin() && pin.isSetMode()) {
            pin(pin, module, facts);
        } else if (statement instanceof Diff diff) {
            HoverFacts.within(diff.getNumber(), Temp12Facts.DIFFS).ifPresent(number -> diff(number, module, facts));
        }
    }

    private static void pin(Pin pin, Configuration module, HoverFacts facts) {
        facts.add("Terminal", pin.getPin().getLiteral());
        if (Temp12Facts.isAnalog(pin.getMode())) {
            facts.range("Range", Temp12Facts.scaledRange(pin), Temp12Facts.unit(pin));
            if (pin.getMode() == PinMode.ADC) {
                facts.add("Reference", Literals.quantity(Temp12Facts.referenceVolts(pin), Unit.VOLT));
            }
        }
        Alarm alarm = pin.getAlarm();
        if (alarm != null && alarm.isSetLevel()) {
            module.signal(alarm.getSource())
                    .flatMap(source -> Temp12Facts.limit(source, alarm.getLevel()))
                    .ifPresent(limit -> facts.add(
                            "On while",
                            alarm.getSource()
                                    + (alarm.getLevel() == Level.HIGH ? " is above " : " is below ")
                                    + Literals.number(limit)));
        }
        if (pin.getMode() == PinMode.OUTPUT) {
            String state = !pin.isSetState() ? "x" : pin.getState() == Switch.ON ? "1" : "0";
            // The request starts with B, and its characters count from 1.
            facts.add(
                    HoverFacts.WIRE,
                    "'" + state + "' as character " + (pin.getPin().ordinal() + 2) + " of a request with outputs");
        }

        facts.add("Set up", "by hand, in the vendor's program");
    }

    private static void diff(int number, Configuration module, HoverFacts facts) {
        List<PinId> pins = Temp12Facts.diffPins(number);
        facts.add(
                "Value",
                pins.stream()
                        .map(id -> id.getLiteral()
                                + Temp12Facts.pin(module, id)
                                        .map(pin -> " (" + pin.getName() + ")")
                                        .orElse(""))
                        .collect(Collectors.joining(" minus ")));
        Temp12Facts.pin(module, pins.get(0))
                .filter(pin -> Temp12Facts.isAnalog(pin.getMode()))
                .ifPresent(pin -> facts.range("Range", Temp12Facts.diffRange(pin), Temp12Facts.unit(pin)));
    }
}
