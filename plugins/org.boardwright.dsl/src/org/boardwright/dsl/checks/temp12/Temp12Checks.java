package org.boardwright.dsl.checks.temp12;

import static org.boardwright.model.elements.BoardsPackage.Literals.ALARM__SOURCE;
import static org.boardwright.model.elements.BoardsPackage.Literals.DIFF__HIGH;
import static org.boardwright.model.elements.BoardsPackage.Literals.DIFF__LOW;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__ALARM;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__FACTOR;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__HIGH;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__LOW;
import static org.boardwright.model.elements.BoardsPackage.Literals.PIN__MODE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.checks.Quantities;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.source.Replacement;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.Range;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.Alarm;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.BoardsFactory;
import org.boardwright.model.elements.Diff;
import org.boardwright.model.elements.Memory;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Quantity;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.SoftReset;
import org.boardwright.model.elements.Storage;
import org.boardwright.model.elements.Temp12;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.temp12.Temp12Facts;
import org.boardwright.model.temp12.Temp12Specs;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;

/** The /TEMP12's pins, DIFF channels and alarms. */
public final class Temp12Checks extends Checks {
    public Temp12Checks(Findings findings) {
        super(findings);
    }

    @Check
    void pin(Pin pin) {
        PinMode mode = pin.getMode();
        if (!Temp12Facts.modes(pin.getPin()).contains(mode)) {
            report(
                    ProblemCode.ADC_PIN,
                    Place.of(pin, PIN__MODE),
                    "pin " + pin.getPin() + " has no ADC; move the sensor to one of C0 to C5");
        }
        checkOptions(pin);
        if (mode == PinMode.ALARM && pin.getAlarm() == null) {
            report(
                    ProblemCode.MISSING_SETTING,
                    Place.of(pin, PIN__MODE),
                    "the alarm has no condition; add 'when', a signal's name, and 'high' or 'low'");
        }
        if (Temp12Facts.isAnalog(mode) && checkScaling(pin)) {
            checkLimits(pin, PIN__LOW, PIN__HIGH, Temp12Facts.scaledRange(pin), Temp12Facts.unit(pin));
        }
    }

    @Check
    void partsFitTogether(Temp12 board) {
        Configuration module = merged(board);
        checkOneReference(module);
        sound(module, Diff.class).forEach(diff -> checkPair(module, diff));
        sound(module, Pin.class).stream()
                .map(Pin::getAlarm)
                .filter(Objects::nonNull)
                .forEach(alarm -> checkSource(module, alarm));
        for (Storage storage : sound(module, Storage.class)) {
            if (storage.getValue() == Memory.RAM && module.isOn(SoftReset.class)) {
                report(
                        ProblemCode.VOLATILE_STORAGE,
                        blame(
                                module,
                                Place.value(storage),
                                module.find(SoftReset.class).orElseThrow()),
                        "with 'soft_reset on', opening the port resets the module and erases a configuration in RAM; use 'storage eeprom'");
            }
        }
    }

    private void checkOptions(Pin pin) {
        Configuration module = findings.stated((Block) pin.eContainer());
        for (ValueSpec option : Temp12Specs.PIN.values()) {
            if (findings.isSound(pin) && option.statedIn(pin).isPresent() && !option.appliesTo(pin, module)) {
                Pin other = BoardsFactory.eINSTANCE.createPin();
                List<String> modes = new ArrayList<>();
                for (PinMode mode : PinMode.VALUES) {
                    other.setMode(mode);
                    if (option.appliesTo(other, module)) {
                        modes.add(mode.getLiteral());
                    }
                }
                report(
                        ProblemCode.MISPLACED_OPTION,
                        Place.of(pin, option.feature() == ALARM__SOURCE ? PIN__ALARM : option.feature()),
                        (option.keyword().isEmpty() ? "a " + option.label() : "'" + option.keyword() + "'") + " is for "
                                + String.join(" and ", modes) + " pins, and this pin is " + pin.getMode()
                                + "; remove it or change the mode");
            }
        }
    }

    private boolean checkScaling(Pin pin) {
        if (Temp12Facts.factor(pin).signum() == 0) {
            Place place = Place.of(pin, PIN__FACTOR);
            report(
                    ProblemCode.ZERO_FACTOR,
                    place,
                    "a factor of zero makes every reading the same; use 1 for no scaling",
                    place.changeTo("1"));
            return false;
        }
        Quantity reference = pin.getReferenceVoltage();
        if (reference == null || pin.getMode() != PinMode.ADC) {
            return true;
        }
        if (reference.getUnit() != Unit.VOLT) {
            return false;
        }
        if (reference.getValue().signum() <= 0 || reference.getValue().compareTo(Temp12Facts.SUPPLY_VOLTS) > 0) {
            report(
                    ProblemCode.OUT_OF_RANGE,
                    Place.of(reference),
                    "a reference of " + Literals.quantity(reference) + " is out of range; use more than 0 and at most "
                            + Temp12Facts.SUPPLY_VOLTS + " V",
                    Quantities.changeNumber(reference, Temp12Facts.SUPPLY_VOLTS));
            return false;
        }
        return true;
    }

    private void checkLimits(Signal signal, EStructuralFeature low, EStructuralFeature high, Range range, String unit) {
        boolean inRange = true;
        for (EStructuralFeature side : List.of(low, high)) {
            if (signal.eGet(side) instanceof BigDecimal limit && !range.contains(limit)) {
                Place place = Place.of(signal, side);
                report(
                        ProblemCode.LIMIT_RANGE,
                        place,
                        "the " + side.getName() + " limit of " + Literals.number(limit) + " is beyond what "
                                + Spelling.quote(signal.getName()) + " can read; use " + (range + " " + unit).strip(),
                        place.changeTo(Literals.unambiguous(range.nearest(limit))));
                inRange = false;
            }
        }
        if (inRange
                && signal.eGet(low) instanceof BigDecimal lower
                && signal.eGet(high) instanceof BigDecimal upper
                && lower.compareTo(upper) > 0) {
            Place one = Place.of(signal, low);
            Place other = Place.of(signal, high);
            report(
                    ProblemCode.CROSSED_LIMITS,
                    one,
                    "the low limit of " + Literals.number(lower) + " is above the high limit of "
                            + Literals.number(upper) + "; swap them",
                    new QuickFix(
                            "Swap the limits",
                            List.of(
                                    new Replacement(one.offset(), one.length(), Literals.unambiguous(upper)),
                                    new Replacement(other.offset(), other.length(), Literals.unambiguous(lower)))));
        }
    }

    /** No fix is offered: only the user knows which voltage is wired. */
    private void checkOneReference(Configuration module) {
        List<Pin> external = sound(module, Pin.class).stream()
                .filter(pin -> pin.getReferenceVoltage() != null)
                .toList();
        for (Pin pin : external) {
            Pin first = external.get(0);
            if (Temp12Facts.referenceVolts(pin).compareTo(Temp12Facts.referenceVolts(first)) != 0) {
                report(
                        ProblemCode.REFERENCE_CLASH,
                        blame(module, Place.of(pin.getReferenceVoltage()), first),
                        "the module has one REF input, but pin " + first.getPin() + " takes it to be "
                                + Literals.quantity(first.getReferenceVoltage()) + " and pin " + pin.getPin() + " "
                                + Literals.quantity(pin.getReferenceVoltage())
                                + "; give both the voltage that is wired to it");
            }
        }
    }

    private void checkPair(Configuration module, Diff diff) {
        List<PinId> ids = Temp12Facts.diffPins(diff.getNumber());
        List<Pin> pins = Temp12Facts.statedPins(module, diff.getNumber());
        String rule = "diff " + diff.getNumber() + " is " + ids.get(0) + " minus " + ids.get(1);
        if (pins.size() < ids.size()) {
            if (!isTemplate(module) && module.all(Pin.class).stream().allMatch(Pin::isSetPin)) {
                report(ProblemCode.DIFF_PINS, Place.keyword(diff), rule + "; state both pins, as ds18b20 or adc");
            }
        } else if (pins.stream().allMatch(findings::isSound)) {
            Pin first = pins.get(0);
            Pin second = pins.get(1);
            if (Temp12Facts.areAlike(first, second)) {
                checkLimits(diff, DIFF__LOW, DIFF__HIGH, Temp12Facts.diffRange(first), Temp12Facts.unit(first));
            } else {
                report(
                        ProblemCode.DIFF_PINS,
                        blame(module, Place.keyword(diff), overrides(module, first, second) ? first : second),
                        rule + "; both must be ds18b20 or both adc, with the same unit, factor, offset and reference");
            }
        }
    }

    private void checkSource(Configuration module, Alarm alarm) {
        String name = Spelling.quote(alarm.getSource());
        Place place = Place.of(alarm, ALARM__SOURCE);
        Optional<Signal> source = module.signal(alarm.getSource());
        if (source.isEmpty() && !isTemplate(module)) {
            reportUnknownSignal(place, alarm.getSource(), module, "signal", module.all(Signal.class));
        }
        source.filter(findings::isSound).ifPresent(signal -> {
            if (signal instanceof Pin pin && !Temp12Facts.isAnalog(pin.getMode())) {
                report(
                        ProblemCode.ALARM_SOURCE,
                        blame(module, place, signal),
                        "an alarm watches " + name
                                + ", which is digital; it needs a ds18b20 pin, an adc pin or a diff");
            } else if (Temp12Facts.limit(signal, alarm.getLevel()).isEmpty()) {
                report(
                        ProblemCode.ALARM_SOURCE,
                        blame(module, place, signal),
                        "an alarm watches the " + alarm.getLevel() + " limit of " + name + ", which has none; add '"
                                + alarm.getLevel() + "' and a value to it");
            }
        });
    }
}
