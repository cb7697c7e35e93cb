package org.boardwright.driver.io485;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.ValueSpec;
import org.boardwright.model.elements.AnalogInput;
import org.boardwright.model.elements.AnalogRange;
import org.boardwright.model.elements.Counter;
import org.boardwright.model.elements.InputFilter;
import org.boardwright.model.elements.TemperatureInput;
import org.boardwright.model.elements.Watchdog;
import org.boardwright.model.io485.Io485Facts;
import org.boardwright.model.io485.Io485Specs;
import org.boardwright.model.io485.Io485Type;

/** The settings that only the IO485's keypad can make, in the order and the words of its menu. */
final class KeypadSteps {
    private static final String NEEDS = "a visit to the keypad";

    /** The menu shows 2 for the lowest speed. */
    private static final int FIRST_SPEED_CODE = 2;

    private final List<Setting> steps = new ArrayList<>();

    private KeypadSteps() {}

    static List<Setting> of(BoardConfig board) {
        KeypadSteps menu = new KeypadSteps();
        Configuration stated = board.stated();
        menu.addLine(board);
        stated.measure(Watchdog.class)
                .ifPresent(seconds ->
                        menu.addMeasure("watchdog", "", Io485Specs.WATCHDOG.value(), "timeout uscite", seconds));
        Io485Signals.numbered(stated, TemperatureInput.class).forEach(menu::addOffset);
        Io485Signals.numbered(stated, AnalogInput.class).forEach(menu::addCurrentSelection);
        stated.measure(InputFilter.class)
                .ifPresent(time ->
                        menu.addMeasure("input_filter", "", Io485Specs.INPUT_FILTER.value(), "mS filtro In.1-8", time));
        stated.find(Counter.class).ifPresent(menu::addPulseFilters);
        return List.copyOf(menu.steps);
    }

    private void addLine(BoardConfig board) {
        String address = Integer.toString(board.address());
        add("address", "address", Value.of(address), "Indirizzo 485", "set " + address);
        int baud = board.bus().baud();
        int code = FIRST_SPEED_CODE + Io485Type.TYPE.bauds().indexOf(baud);
        add(
                "baud",
                BusSpecs.BAUD.label(),
                Value.of(baud, baud + " baud"),
                "Velocità 485",
                "set " + code + " (" + baud + " baud)");
    }

    private void addOffset(TemperatureInput probe) {
        int number = probe.getNumber();
        Optional.ofNullable(probe.getOffset())
                .map(Io485Facts::offsetCelsius)
                .ifPresent(celsius -> addMeasure(
                        "temperature." + number + ".offset",
                        "temperature " + number + " " + probe.getName(),
                        Io485Specs.OFFSET,
                        "offset temp." + number,
                        celsius));
    }

    private void addCurrentSelection(AnalogInput input) {
        int number = input.getNumber();
        boolean current = input.getRange() != AnalogRange.VOLTAGE;
        add(
                "analog_in." + number + ".current",
                Io485Specs.ANALOG_IN.label() + " " + number + " " + input.getName(),
                Value.of(current ? "current" : "voltage"),
                "An" + number + " mA selezione",
                current ? "tick it (current input)" : "clear its tick (voltage input)");
    }

    private void addPulseFilters(Counter counter) {
        Optional.ofNullable(counter.getHighFilter())
                .ifPresent(time -> addMeasure(
                        "counter.high_filter",
                        Io485Specs.COUNTER.label(),
                        Io485Specs.HIGH_FILTER,
                        "mS imp.Alto",
                        time.getValue()));
        Optional.ofNullable(counter.getLowFilter())
                .ifPresent(time -> addMeasure(
                        "counter.low_filter",
                        Io485Specs.COUNTER.label(),
                        Io485Specs.LOW_FILTER,
                        "mS imp.Basso",
                        time.getValue()));
    }

    /** @param owner what the value belongs to; empty for a setting of the whole board */
    private void addMeasure(String key, String owner, ValueSpec spec, String entry, BigDecimal number) {
        String plain = Literals.number(number);
        add(key, (owner + " " + spec.label()).strip(), new Value(plain, spec.literal(number)), entry, "set " + plain);
    }

    /** Each step says how to reach the menu, since after a sign-off it may be the only one listed. */
    private void add(String key, String label, Value value, String entry, String action) {
        String instruction =
                "In MENU (hold OK for 2 s), go to \"" + entry + "\", press OK, " + action + ", and press OK to save.";
        steps.add(new Setting(key, label, value, new Route.ByHand(NEEDS, instruction)));
    }
}
