package org.boardwright.driver.io485;

import java.util.ArrayList;
import java.util.List;
import org.boardwright.core.driver.SignalNames;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.Configuration;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.DigitalInput;
import org.boardwright.model.elements.Relay;
import org.boardwright.model.elements.TemperatureInput;
import org.boardwright.model.io485.Io485Facts;

/** An IO485's state as statements, for imports and backups. */
final class Io485Description {
    private Io485Description() {}

    static List<String> of(BoardConfig board, Snapshot snapshot) {
        Configuration stated = board.stated();
        List<String> lines = new ArrayList<>();
        lines.add("address " + board.address());
        if (Io485Facts.isLegacy(stated)) {
            lines.add("firmware legacy");
        }
        lines.add("");
        lines.add(
                "// The board does not reveal its firmware, watchdog, filters, offsets, counter mode or analog outputs.");
        lines.add("// Its display and its menu show them.");
        Io485Facts.DIGITAL
                .wholeNumbers()
                .forEach(number -> lines.add("input " + number + " "
                        + SignalNames.of(stated.find(DigitalInput.class, number), stated, "input_" + number)));
        lines.add("");
        Io485Facts.DIGITAL
                .wholeNumbers()
                .forEach(number -> lines.add("relay " + number + " "
                        + SignalNames.of(stated.find(Relay.class, number), stated, "relay_" + number) + " "
                        + Literals.onOff(snapshot.relay(number))));
        lines.add("");
        Io485Facts.ANALOG.wholeNumbers().forEach(number -> lines.add(temperature(stated, number, snapshot)));
        Io485Facts.ANALOG
                .wholeNumbers()
                .forEach(number -> lines.add("// analog_in " + number + " read "
                        + snapshot.analog().get(number - 1) + " of " + Io485Facts.INPUT_FULL_SCALE + " counts; \"An"
                        + number + " mA selezione\" in the menu tells current from voltage."));
        return lines;
    }

    private static String temperature(Configuration stated, int number, Snapshot snapshot) {
        return snapshot.temperatures().get(number - 1).isPresent()
                ? "temperature " + number + " "
                        + SignalNames.of(stated.find(TemperatureInput.class, number), stated, "temperature_" + number)
                : "// temperature " + number + " has no working probe.";
    }
}
