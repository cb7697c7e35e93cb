package org.boardwright.driver.ipi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boardwright.core.driver.ConverterSteps;
import org.boardwright.core.driver.Drawing;
import org.boardwright.core.driver.Route;
import org.boardwright.core.driver.Setting;
import org.boardwright.core.driver.Value;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.BusConfig;
import org.boardwright.model.BusSpecs;
import org.boardwright.model.Literals;
import org.boardwright.model.elements.AnswerTime;
import org.boardwright.model.elements.LineType;
import org.boardwright.model.elements.ParityKind;
import org.boardwright.model.ipi.IpiSpecs;

/** The settings that only iPiLOG can make, in the order of its screen, and the iPi's own converter. */
final class IpiSteps {
    /** For what a bus on Modbus TCP does not state. */
    private static final Value AS_GATEWAY = Value.of("as the gateway");

    private IpiSteps() {}

    static List<Setting> of(BoardConfig board) {
        BusConfig bus = board.bus();
        String parity = bus.parity() == ParityKind.NONE ? "no" : bus.parity().getLiteral();
        boolean hasParity = bus.hasSpeed() || bus.parity() != ParityKind.NONE;
        List<Setting> steps = new ArrayList<>();
        steps.add(field(
                "baud",
                BusSpecs.BAUD.label(),
                bus.hasSpeed() ? Value.of(bus.baud(), bus.baud() + " baud") : AS_GATEWAY,
                "Baud rate",
                bus.hasSpeed() ? bus.baud() + " bds" : "the gateway's speed"));
        steps.add(field(
                "parity",
                BusSpecs.PARITY.label(),
                hasParity ? Value.of(bus.parity().getLiteral()) : AS_GATEWAY,
                "Communication parity",
                hasParity ? "8b/1a/" + parity + " parity" : "the gateway's parity"));
        String address = Integer.toString(board.address());
        steps.add(field("address", "address", Value.of(address), "iPi slave address", address));
        board.stated().measure(AnswerTime.class).ifPresent(time -> {
            String shown = IpiSpecs.ANSWER_TIME.value().literal(time);
            steps.add(field(
                    "answer_time",
                    IpiSpecs.ANSWER_TIME.label(),
                    new Value(Literals.number(time), shown),
                    "iPi answer time",
                    shown));
        });
        if (bus.line() != LineType.RS232) {
            steps.add(ownConverter(bus));
        }
        return steps;
    }

    private static Setting field(String key, String label, Value value, String field, String entry) {
        String instruction = "In iPiLOG, under COMMUNICATION, Configuration, set \"" + field + "\" to " + entry
                + " with + and -. Page Down sends it; it takes effect at the next power-up.";
        return new Setting(key, label, value, new Route.ByHand("a visit with iPiLOG", instruction));
    }

    private static Setting ownConverter(BusConfig bus) {
        String start = "The iPi's port is RS-232: join it to the line through a converter of its own";
        String needs = "a change at the converter";
        if (bus.line() == LineType.CURRENT_LOOP) {
            return converter("current loop", new Route.ByHand(needs, start + ", such as Entrelec's 84202-23."));
        }
        int pairs = bus.converter().map(BusConfig.Ilph::pairs).orElse(1);
        List<Drawing.Jumper> jumpers = ConverterSteps.amplifierJumpers(bus.line(), pairs);
        String positions = ConverterSteps.positions(jumpers);
        String instruction = start + ". On an ILPH, set the jumpers " + positions
                + (bus.line() == LineType.RS485 ? ", wire M to L (CTRL IN)" : "")
                + ", and terminate with Rt only at an end of the line.";
        return converter(positions, new Route.ByHand(needs, instruction, Optional.of(new Drawing.Jumpers(jumpers))));
    }

    private static Setting converter(String value, Route route) {
        return new Setting("own_converter", "converter at the iPi", Value.of(value), route);
    }
}
