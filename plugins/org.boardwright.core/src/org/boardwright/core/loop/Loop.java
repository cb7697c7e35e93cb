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
import org.boardwright.model.Names;
import org.boardwright.model.Phrases;
import org.boardwright.model.PlantName;

/**
 * A signal whose wiring can be checked.
 *
 * @param unit that of its live value
 * @param scale as {@link Driver#scale} gives it
 */
public record Loop(
        Terminal terminal, PlantName plantName, Kind kind, String unit, String scale, Optional<InputRange> range) {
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
        for (Terminal terminal : driver.wiredTerminals(board)) {
            Optional<Gauge> gauge = Optional.ofNullable(gauges.get(terminal.signal()));
            kind(gauge.map(Gauge::kind), driver.isOutput(board, terminal)).ifPresent(kind -> {
                boolean analog = kind == Kind.ANALOG || kind == Kind.DRIVEN;
                String scale = analog ? driver.scale(board, terminal) : "";
                loops.add(new Loop(
                        terminal,
                        board.plantName(terminal.signal()),
                        kind,
                        gauge.map(Gauge::unit).orElse(""),
                        scale,
                        InputRange.of(board, terminal.signal(), scale)));
            });
        }
        return loops;
    }

    /** The loop with this signal's name, or else those with this tag. */
    public static List<Loop> called(String name, List<Loop> loops) {
        List<Loop> named =
                loops.stream().filter(loop -> Names.same(loop.signal(), name)).toList();
        return named.isEmpty()
                ? loops.stream()
                        .filter(loop -> !loop.tag().isEmpty() && Names.same(loop.tag(), name))
                        .toList()
                : named;
    }

    public String signal() {
        return terminal.signal();
    }

    /** Empty if it has none. */
    public String tag() {
        return plantName.tag();
    }

    public boolean isOutput() {
        return kind == Kind.SWITCHED || kind == Kind.DRIVEN;
    }

    /** Such as "analog input 1, 4 to 20 mA, 0 to 3.5 m". */
    public String wiring() {
        return Phrases.joined(
                ", ",
                terminal.place(),
                terminal.place().startsWith(terminal.type()) ? "" : terminal.type(),
                kind == Kind.SWITCHED ? "" : terminal.detail());
    }

    /** What the technician does to check it, as whole sentences. */
    public String instruction() {
        return switch (kind) {
            case ANALOG ->
                range.filter(any -> Amount.kelvinIn(any.unit()).isEmpty())
                        .map(input -> "Apply a known value, such as " + input.middle() + ".")
                        .orElse(
                                Amount.kelvinIn(unit).isPresent()
                                        ? "Warm the probe, or apply a known value."
                                        : "Make the value move, or apply a known one.");
            case CONTACT -> "Close and open the contact.";
            case SWITCHED -> "Switch it, and see that the right load answers.";
            case DRIVEN -> "Measure at the load, and compare with the board's output value.";
        };
    }

    CheckedSignal checked() {
        return new CheckedSignal(signal(), tag(), terminal.place(), terminal.type(), scale);
    }

    private static Optional<Kind> kind(Optional<Gauge.Kind> shown, boolean output) {
        if (shown.equals(Optional.of(Gauge.Kind.OUTPUT))) {
            return Optional.of(Kind.SWITCHED);
        }
        return output
                ? Optional.of(Kind.DRIVEN)
                : shown.map(kind -> kind == Gauge.Kind.ANALOG ? Kind.ANALOG : Kind.CONTACT);
    }
}
