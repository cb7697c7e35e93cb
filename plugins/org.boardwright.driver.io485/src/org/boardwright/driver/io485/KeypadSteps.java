package org.boardwright.driver.io485;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.AnalogInput;
import org.boardwright.model.elements.AnalogRange;
import org.boardwright.model.elements.Counter;
import org.boardwright.model.elements.InputFilter;
import org.boardwright.model.elements.TemperatureInput;
import org.boardwright.model.elements.Unit;
import org.boardwright.model.elements.Watchdog;
import org.boardwright.model.io485.Io485Facts;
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
                .ifPresent(seconds -> menu.addMeasure("watchdog", "watchdog", "timeout uscite", seconds, Unit.SECOND));
        Io485Signals.numbered(stated, TemperatureInput.class).forEach(menu::addOffset);
        Io485Signals.numbered(stated, AnalogInput.class).forEach(menu::addCurrentSelection);
        stated.measure(InputFilter.class)
                .ifPresent(time ->
                        menu.addMeasure("input_filter", "input filter", "mS filtro In.1-8", time, Unit.MILLISECOND));
        stated.find(Counter.class).ifPresent(menu::addPulseFilters);
        return List.copyOf(menu.steps);
    }

    private void addLine(BoardConfig board) {
        String address = Integer.toString(board.address());
        add("address", "address", Value.of(address), "Indirizzo 485", "set " + address);
        int baud = board.bus().baud();
        int code = FIRST_SPEED_CODE + Io485Type.TYPE.bauds().indexOf(baud);
        add("baud", "speed", Value.of(baud, baud + " baud"), "Velocità 485", "set " + code + " (" + baud + " baud)");
    }

    private void addOffset(TemperatureInput probe) {
        int number = probe.getNumber();
        Optional.ofNullable(probe.getOffset())
                .map(Io485Facts::offsetCelsius)
                .ifPresent(celsius -> addMeasure(
                        "temperature." + number + ".offset",
                        "temperature " + number + " " + probe.getName() + " offset",
                        "offset temp." + number,
                        celsius,
                        Unit.CELSIUS));
    }

    private void addCurrentSelection(AnalogInput input) {
        int number = input.getNumber();
        boolean current = input.getRange() != AnalogRange.VOLTAGE;
        add(
                "analog_in." + number + ".current",
                "analog input " + number + " " + input.getName(),
                Value.of(current ? "current" : "voltage"),
                "An" + number + " mA selezione",
                current ? "tick it (current input)" : "clear its tick (voltage input)");
    }

    private void addPulseFilters(Counter counter) {
        Optional.ofNullable(counter.getHighFilter())
                .ifPresent(time -> addMeasure(
                        "counter.high_filter",
                        "counter high filter",
                        "mS imp.Alto",
                        time.getValue(),
                        Unit.MILLISECOND));
        Optional.ofNullable(counter.getLowFilter())
                .ifPresent(time -> addMeasure(
                        "counter.low_filter", "counter low filter", "mS imp.Basso", time.getValue(), Unit.MILLISECOND));
    }

    private void addMeasure(String key, String label, String entry, BigDecimal number, Unit unit) {
        String plain = Literals.number(number);
        add(key, label, new Value(plain, Literals.quantity(number, unit)), entry, "set " + plain);
    }

    /** Each step says how to reach the menu, since after a sign-off it may be the only one listed. */
    private void add(String key, String label, Value value, String entry, String action) {
        String instruction =
                "In MENU (hold OK for 2 s), go to \"" + entry + "\", press OK, " + action + ", and press OK to save.";
        steps.add(new Setting(key, label, value, new Route.ByHand(NEEDS, instruction)));
    }
}
