package org.boardwright.driver.temp12;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.Lcd;
import org.boardwright.model.elements.Memory;
import org.boardwright.model.elements.Pin;
import org.boardwright.model.elements.PinId;
import org.boardwright.model.elements.PinMode;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.SoftReset;
import org.boardwright.model.temp12.Temp12Facts;

/** A /TEMP12's state as statements, for imports and backups. */
record Temp12Description(Temp12Layout layout, Temp12Reply reply) {
    List<String> lines() {
        return layout.pins().isEmpty() ? imported() : backedUp();
    }

    /** What the module does not reveal is copied from the file: guesses would become wrong steps by hand in a restore. */
    private List<String> backedUp() {
        Configuration module = layout.module();
        List<String> lines = new ArrayList<>();
        lines.add(
                "// Labels and output states were read. The module does not reveal the rest, which is as the project had it.");
        lines.add("storage " + (layout.storesInRam() ? Memory.RAM : Memory.EEPROM).getLiteral());
        lines.add("soft_reset " + Literals.onOff(module.isOn(SoftReset.class)));
        lines.add("lcd " + Literals.onOff(module.isOn(Lcd.class)));
        lines.add("");
        for (PinId id : PinId.VALUES) {
            layout.pin(id).map(this::copied).or(() -> comment(id)).ifPresent(lines::add);
        }
        layout.diffs().forEach(diff -> lines.add("diff " + diff.getNumber() + " " + diff.getName() + limits(diff)));
        return lines;
    }

    private String copied(Pin pin) {
        StringBuilder line = new StringBuilder("pin " + Temp12Layout.channel(pin) + " " + pin.getName() + " "
                + pin.getMode().getLiteral());
        reply.of(pin)
                .state()
                .filter(on -> pin.getMode() == PinMode.OUTPUT)
                .ifPresent(on -> line.append(" " + Literals.onOff(on)));
        Optional.ofNullable(pin.getAlarm())
                .ifPresent(alarm -> line.append(
                        " when " + alarm.getSource() + " " + alarm.getLevel().getLiteral()));
        if (pin.isSetReferenceSource()) {
            line.append(" vref " + pin.getReferenceSource().getLiteral());
        }
        Optional.ofNullable(pin.getReferenceVoltage())
                .ifPresent(volts -> line.append(" vref " + Literals.quantity(volts)));
        Optional.ofNullable(pin.getUnit()).ifPresent(unit -> line.append(" unit " + Literals.quoted(unit)));
        Optional.ofNullable(pin.getFactor()).ifPresent(factor -> line.append(" factor " + Literals.number(factor)));
        Optional.ofNullable(pin.getOffset()).ifPresent(offset -> line.append(" offset " + Literals.number(offset)));
        return line + limits(pin) + label(pin.getPin());
    }

    private List<String> imported() {
        List<String> lines = new ArrayList<>();
        lines.add("// The module does not reveal its scaling, limits, alarm conditions, storage, LCD or jumper J1.");
        lines.add(
                "// Modes are guesses: each digital pin is written as an input, and a sensor's kind follows from its unit.");
        lines.add("// Correct them from the vendor's program before you follow a plan's steps by hand.");
        for (PinId id : PinId.VALUES) {
            String start = "pin " + id.getLiteral() + " pin_" + id.getLiteral().toLowerCase(Locale.ROOT) + " ";
            guessedMode(id)
                    .map(mode -> start + mode + label(id))
                    .or(() -> comment(id))
                    .ifPresent(lines::add);
        }
        Temp12Facts.DIFFS
                .wholeNumbers()
                .filter(this::isOn)
                .forEach(number -> lines.add("diff " + number + " diff_" + number));
        return lines;
    }

    private Optional<String> guessedMode(PinId id) {
        if (!(reply.pin(id) instanceof Cell.Analog)) {
            return reply.pin(id).state().map(on -> PinMode.INPUT.getLiteral());
        }
        List<PinId> alike = alike(id);
        String unit = alike.stream()
                .map(pin -> ((Cell.Analog) reply.pin(pin)).unit())
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
        boolean adc = unit.isEmpty()
                ? alike.stream().anyMatch(pin -> reply.label(pin).contains("ADC"))
                : !unit.matches("°.?|[CFK]");
        if (adc && Temp12Facts.modes(id).contains(PinMode.ADC)) {
            return Optional.of(unit.isEmpty() || unit.equals("V") ? "adc" : "adc unit " + Literals.quoted(unit));
        }
        if (CellText.isUnit("°C", unit)) {
            return Optional.of("ds18b20");
        }
        String scaling = CellText.isUnit("°F", unit)
                ? " factor 1.8 offset 32"
                : CellText.isUnit("K", unit) ? " offset 273.15" : "";
        return Optional.of("ds18b20 unit " + Literals.quoted(unit) + scaling);
    }

    /** This pin and those that DIFF channels tie to it, which share one set-up. */
    private List<PinId> alike(PinId id) {
        SortedSet<PinId> group = new TreeSet<>(Set.of(id));
        // Twice, since C0 ties three pins together.
        for (int pass = 0; pass < 2; pass++) {
            Temp12Facts.DIFFS
                    .wholeNumbers()
                    .filter(this::isOn)
                    .mapToObj(Temp12Facts::diffPins)
                    .filter(pair -> !Collections.disjoint(pair, group))
                    .forEach(group::addAll);
        }
        return List.copyOf(group);
    }

    private boolean isOn(int diff) {
        return reply.diff(diff) instanceof Cell.Analog
                && Temp12Facts.diffPins(diff).stream().allMatch(pin -> reply.pin(pin) instanceof Cell.Analog);
    }

    private Optional<String> comment(PinId id) {
        return Optional.of(reply.pin(id))
                .filter(cell -> !(cell instanceof Cell.Unused))
                .map(cell -> "// pin " + id.getLiteral() + " is labelled " + Literals.quoted(reply.label(id))
                        + " and is " + kind(cell) + ".");
    }

    private String label(PinId id) {
        String label = reply.label(id);
        if (label.isEmpty() || reply.pin(id) instanceof Cell.Unused) {
            return "";
        }
        boolean expressible = label.length() <= Temp12Facts.LABEL_LENGTH && label.indexOf(CellText.UNKNOWN) < 0;
        return (expressible ? " label " : " // labelled ") + Literals.quoted(label);
    }

    /** No live value, so that two descriptions can agree. */
    private static String kind(Cell cell) {
        if (cell instanceof Cell.Unreadable) {
            return "unreadable";
        }
        return cell instanceof Cell.Analog ? "analog" : "digital";
    }

    private static String limits(Signal signal) {
        String limits = Temp12Layout.limits(signal).replace(",", "");
        return limits.isEmpty() ? "" : " " + limits;
    }
}
