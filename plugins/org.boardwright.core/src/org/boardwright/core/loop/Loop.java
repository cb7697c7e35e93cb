package org.boardwright.core.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boardwright.core.driver.Driver;
import org.boardwright.core.driver.Gauge;
import org.boardwright.core.driver.Terminal;
import org.boardwright.core.store.CheckedSignal;
import org.boardwright.model.BoardConfig;

/**
 * A signal whose wiring can be checked.
 *
 * @param unit that of its live value
 * @param scale as {@link Driver#scale} gives it
 */
public record Loop(Terminal terminal, Kind kind, String unit, String scale) {
    public enum Kind {
        /** An input that gives a number. */
        ANALOG,
        /** An input that is on or off. */
        CONTACT,
        /** An output that a loop check switches on and off. */
        SWITCHED,
        /** An output that a loop check cannot switch, such as an analog output or an alarm. */
        DRIVEN
    }

    /** In the order of the I/O list. A channel that is idle or off has no loop. */
    public static List<Loop> of(BoardConfig board, Driver driver) {
        Map<String, Gauge> gauges = driver.gauges(board, true).stream()
                .collect(Collectors.toMap(Gauge::signal, gauge -> gauge, (first, again) -> first));
        List<Loop> loops = new ArrayList<>();
        for (Terminal terminal : driver.terminals(board)) {
            Optional<Gauge> gauge = Optional.ofNullable(gauges.get(terminal.signal()));
            Optional<Gauge.Kind> shown = gauge.map(Gauge::kind);
            String unit = gauge.map(Gauge::unit).orElse("");
            if (shown.equals(Optional.of(Gauge.Kind.OUTPUT))) {
                loops.add(new Loop(terminal, Kind.SWITCHED, "", ""));
            } else if (driver.isOutput(board, terminal)) {
                loops.add(new Loop(terminal, Kind.DRIVEN, unit, driver.scale(board, terminal)));
            } else if (shown.equals(Optional.of(Gauge.Kind.ANALOG))) {
                loops.add(new Loop(terminal, Kind.ANALOG, unit, driver.scale(board, terminal)));
            } else if (shown.isPresent()) {
                loops.add(new Loop(terminal, Kind.CONTACT, "", ""));
            }
        }
        return loops;
    }

    public String signal() {
        return terminal.signal();
    }

    public boolean isOutput() {
        return kind == Kind.SWITCHED || kind == Kind.DRIVEN;
    }

    CheckedSignal checked() {
        return new CheckedSignal(signal(), "", terminal.place(), terminal.type(), scale);
    }
}
